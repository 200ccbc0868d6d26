// An EPANET input file at time zero, as the arguments of NETWORK.
import type { Outcome } from "../cells/case-runner";
import type { Argument, Grid } from "../cells/values";
import { HydraulicsError, orRefusal } from "../hydraulics/model/errors";
import type { NetworkNode } from "../hydraulics/network/layout";
import { NETWORK } from "../hydraulics/network/network";
import type { NetworkSolution } from "../hydraulics/network/picked";
import { SteadyState } from "../hydraulics/network/steady-state";
import { outcomeOfCall } from "../jobs/implied";
import { findUnit, type UnitSystem } from "../units/kinds";
import type { Unit } from "../units/unit";
import { applyControls, type PressureControl } from "./controls";
import { readLinks, type InpLink } from "./inp-links";
import { readNodes, type InpNode } from "./inp-nodes";
import { curvesGrid, linksGrid, nodesGrid } from "./inp-tables";
import { readOptions, type Options } from "./options";
import { byId, linesIn, readSections, unknownSections, type Sections } from "./sections";

export interface ImportedNetwork {
  tables: { links: Grid; nodes: Grid; curves: Grid | null };
  rho: number;
  nu: number;
  pv?: number;
  system: UnitSystem;
  /** What the file has that HC passes over, or works out in another way. */
  remarks: string[];
}

export const networkArguments = ({ tables, rho, nu, pv }: ImportedNetwork, output?: string): Argument[] => [
  tables.links,
  tables.nodes,
  [[`${rho} kg/m³`]],
  [[`${nu} m²/s`]],
  output ? [[output]] : null,
  null,
  pv ? [[`${pv} Pa`]] : null,
  tables.curves,
];

/** Throws a HydraulicsError where the network has no answer. */
export const solveImported = (network: ImportedNetwork): Outcome =>
  outcomeOfCall(NETWORK.id, networkArguments(network));

const NOT_AT_TIME_ZERO = ["RULES", "ENERGY", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "ROUGHNESS"];
const MOST_ROUNDS = 10;

function remarksOn(sections: Sections, { headLoss, isUS }: Options, nodes: InpNode[], links: InpLink[]): string[] {
  const listed = (names: string[]): string =>
    names
      .slice(0, 10)
      .map((name) => `[${name}]`)
      .join(", ");
  const idle = NOT_AT_TIME_ZERO.filter((name) => sections.has(name));
  const unknown = unknownSections(sections);
  return [
    "Demands, tank levels, pump speeds and controls were taken at time zero.",
    idle.length > 0 && `Passed over, since they change no flow at time zero: ${listed(idle)}.`,
    unknown.length > 0 && `Passed over, since EPANET has no such sections: ${listed(unknown)}.`,
    headLoss === "D-W" &&
      "HC solves Colebrook's equation, which EPANET approximates. A pipe's loss may differ by 3 %, and by 16 % between Re 2000 and 4000.",
    headLoss === "C-M" && "Each pipe's Chezy-Manning loss became a K.",
    !isUS &&
      links.some(({ power }) => power) &&
      "A pump's POWER was taken in kW, as EPANET's manual has it. EPANET 2.3.5 makes a third more of it.",
    nodes.some(({ emitter }) => emitter) &&
      "An emitter passes nothing below the atmosphere's pressure, where EPANET's draws liquid in.",
  ].filter((remark) => remark !== false);
}

/** Gives whether any of them changed a link. */
function applyOnPressure(controls: PressureControl[], steady: SteadyState): boolean {
  const changed = controls.filter(({ node: { id }, act }) => {
    const node = steady.layout.nodeNames.get(id) as NetworkNode;
    return act(steady.of(node).H - node.z);
  });
  return changed.length > 0;
}

function pumpsPastTheirPoints(
  sections: Sections,
  links: InpLink[],
  { flowFactor, flowUnit }: Options,
  steady: SteadyState,
): InpLink[] {
  const curves = byId(linesIn(sections, "CURVES"));
  const unit = flowFactor * (findUnit("flow", flowUnit) as Unit).factor;
  const flows = [...steady.links.values()].map(({ Q }) => Q);
  return links.filter(({ curve = "", setting = 1 }, i) => {
    const lines = curves.get(curve) ?? [];
    return lines.length > 1 && flows[i] > setting * unit * lines[lines.length - 1].value(1, "the flow");
  });
}

/** Throws a HydraulicsError that names the line at fault. A network that has no answer is still read. */
export function readInp(bytes: Uint8Array): ImportedNetwork {
  const sections = readSections(bytes);
  const leak = linesIn(sections, "LEAKAGE").find(({ words }) => words.slice(1).some(Number));
  if (leak) throw leak.fault("HC has no leakage along pipes: give it as emitters");
  const options = readOptions(sections);
  const nodesById = readNodes(sections, options);
  const linksById = readLinks(sections, nodesById, options);
  const onPressure = applyControls(sections, nodesById, linksById, options);
  const [nodes, links] = [[...nodesById.values()], [...linksById.values()]];
  const network: ImportedNetwork = {
    tables: {
      links: linksGrid(links, options),
      nodes: nodesGrid(nodes, options),
      curves: curvesGrid(sections, links, options),
    },
    rho: options.rho,
    nu: options.nu,
    system: options.isUS ? "US" : "metric",
    remarks: remarksOn(sections, options, nodes, links),
  };

  const steadyState = (): SteadyState | HydraulicsError =>
    orRefusal(() => (solveImported(network).solution as NetworkSolution).steady);
  const first = steadyState();
  const runsOff = first instanceof HydraulicsError && first.input === "curve" && first.code === "no-solution";
  if (runsOff) network.tables.curves = curvesGrid(sections, links, options, () => true);

  let steady = runsOff ? steadyState() : first;
  for (let round = 0; !(steady instanceof HydraulicsError) && applyOnPressure(onPressure, steady); round++) {
    if (round === MOST_ROUNDS)
      throw new HydraulicsError("the controls on junctions' pressures keep undoing each other");
    network.tables.links = linksGrid(links, options);
    steady = steadyState();
  }
  if (!runsOff) return network;

  const beyond = steady instanceof HydraulicsError ? [] : pumpsPastTheirPoints(sections, links, options, steady);
  network.tables.curves = curvesGrid(sections, links, options, (id) => beyond.some(({ curve }) => curve === id));
  for (const { id, curve } of beyond) {
    network.remarks.push(
      `The pump "${id}" runs past the last point of its curve. EPANET carries "${curve}" on to zero head, so it was given a point there, which no maker vouches for.`,
    );
  }
  return network;
}
