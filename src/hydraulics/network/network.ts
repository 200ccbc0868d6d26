import { LIQUID } from "../fluids/role";
import { HydraulicsError, orRefusal } from "../model/errors";
import { textInput, type Inputs, type Values } from "../model/parameters";
import { density, vapourPressure, viscosity } from "../model/quantities";
import { subject, type Calculator, type Solution } from "../model/subject";
import type { Tables } from "../model/table";
import { NETWORK_CODES } from "./checks";
import { Layout } from "./layout";
import type { Liquid } from "./link-law";
import { LINK_OUTPUTS, PUMP_OUTPUTS } from "./link-values";
import { NODE_OUTPUTS, picker, WHOLE_OUTPUTS } from "./picked";
import { NETWORK_REPORTS } from "./reports";
import { SteadyState } from "./steady-state";
import { CURVES_TABLE, LINKS_TABLE, NODES_TABLE } from "./tables";

/** The work of a row in a solution, and in its check, in evaluations of one component. */
const [ROW_COST, ROW_CHECK_COST] = [40, 20];

function calculator(tables: Tables): Calculator {
  const layout = new Layout(tables);
  let last: { liquid: Liquid; pick: ReturnType<typeof picker> | HydraulicsError } | undefined;
  function run(inputs: Inputs): Solution {
    const { rho, nu, pv } = inputs as Values;
    if (last?.liquid.rho !== rho || last.liquid.nu !== nu || last.liquid.pv !== pv) {
      const liquid = { rho, nu, pv };
      last = { liquid, pick: orRefusal(() => picker(new SteadyState(layout, liquid))) };
    }
    if (last.pick instanceof HydraulicsError) throw last.pick;
    return last.pick(inputs);
  }
  const rows = tables.links.length;
  return { cost: 200 + ROW_COST * rows, checkCost: ROW_CHECK_COST * rows, run };
}

export const NETWORK = subject({
  id: "NETWORK",
  title: "Network",
  method: "The gradient method of Todini and Pilati (1988), with each component by its own method",
  guide: {
    group: "Pumps and networks",
    summary: "Flows and pressures in a network of pipes, pumps, valves and tanks, and the plates that balance it.",
    use: "Branches, loops and several tanks, with pumps, control valves and sprinklers.",
    example: {},
    keywords:
      "branch parallel loop ring main Hardy Cross EPANET inp manifold header balancing sprinkler PRV PSV FCV split",
    outputHints: ["nodes metric", "Q m3/h", "p barg", "d0 mm"],
    tasks: [
      {
        title: "Solve or balance a network",
        summary: "The split between branches, the pressures, and the plates that balance them.",
        answer: ["Qlargest", "pLowest", "pHighest", "Vhighest"],
      },
    ],
    remarks: [
      "Any row of a line may be in a link, and so may `PUMP` (with `curve`, and its speed under `set`), `PRV`, `PSV` and `FCV` (with `set`, and `K` or `Kv` when open).",
      'A plate or a valve with `"?"` for its `d0` or `Kv`, and a flow under `set`, is sized so that its link carries that flow.',
      "`of` names a link or a node, and may be a range. Many cells that ask about one network solve it once.",
      "The limits are 10,000 links, 30,000 rows and 200 pressure valves.",
    ],
    assumptions: [
      "A node has one total head, and its pressure is that of liquid at rest there. A junction loses nothing: a tee is a row of its link.",
      "Levels come from the nodes. A row's dz only places it, for the check of cavitation.",
      "Where liquid runs backwards, an entrance becomes an exit, a contraction an expansion, and a shaped orifice a sharp one. That is HC's own assumption, and the check says where a result rests on it.",
      "A pump's curve is joined and scaled as in PUMP, and is never extrapolated.",
    ],
  },
  inputs: {
    links: LINKS_TABLE,
    nodes: NODES_TABLE,
    rho: density,
    nu: viscosity,
    of: {
      ...textInput("Link or node"),
      description: "The name of the link or the node that output asks about, or a range of names.",
    },
    pv: vapourPressure,
    curves: CURVES_TABLE,
  },
  outputs: { ...WHOLE_OUTPUTS, ...LINK_OUTPUTS, ...NODE_OUTPUTS, ...PUMP_OUTPUTS },
  fluid: LIQUID,
  isOfEquations: true,
  reports: NETWORK_REPORTS,
  defaultReport: "links",
  picker: "of",
  warningCodes: NETWORK_CODES,
  calculator,
});
