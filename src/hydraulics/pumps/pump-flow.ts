import type { Curve } from "../../numerics/find-root";
import { scan } from "../../numerics/scan";
import { ATMOSPHERE } from "../constants";
import type { LineRow } from "../line/library";
import { max } from "../math";
import { callable, type ArgumentsOf, type ResultOf } from "../model/callable";
import { withInput, type Inputs, type Values } from "../model/parameters";
import { density, main, output, vapourPressure, viscosity } from "../model/quantities";
import { warn, warningsFrom } from "../model/rules";
import { subject, type LinesChart, type ReportRow, type Subject } from "../model/subject";
import { OTHER_ROOTS } from "../solve/choose-root";
import { amount, say } from "../wording/message";
import type { Warning } from "../wording/remarks";
import { PumpCurve } from "./curve";
import { CURVE_TABLE } from "./curve-table";
import {
  CURVE_ASSUMPTIONS,
  NPSH_MARGIN,
  NPSH_OUTPUTS,
  POINT_CODES,
  POINT_OUTPUTS,
  pointWarnings,
  pumpCount,
  pumpSpeed,
  RATED_OUTPUTS,
  viscousLiquid,
} from "./point";
import { flowsAcross, HEAD_AXES, type CurvePoint, type CurveSolution } from "./pump";
import { blankVapourPressureOfPump } from "./pump-duty";
import { PUMPED_TABLE } from "./pump-row";
import {
  END_PRESSURES,
  PUMPED,
  PUMPED_ASSUMPTION,
  PUMPED_CODES,
  PUMPED_REMARKS,
  PumpedLine,
  SYSTEM,
  SYSTEM_OUTPUTS,
  type PumpedSolution,
} from "./pumped-line";

/** Into which the curve is cut, besides at its points, to look for crossings. */
const STRETCHES = 12;

/** The largest flow at which the curves cross comes first. It is the stable one. */
function crossings(curve: PumpCurve, inputs: Inputs, systemHead: Curve): number[] {
  const { speed, count } = inputs as Values;
  const [s, pumps] = [speed || 1, count || 1];
  const { least, most, lines } = curve;
  const surplus = (Q: number): number => curve.headAt(Q / pumps, s) - systemHead(Q);
  if (surplus(pumps * s * most) > 0)
    throw curve.outside("the line needs so little head that the pump runs off its curve", pumps * s);

  const even = Array.from({ length: STRETCHES }, (_, i) => least + ((most - least) * (i + 1e-6)) / STRETCHES);
  const grid = [...even, ...lines.H.xs].map((Q) => pumps * s * Q).sort((a, b) => a - b);
  // A search judges its target by its size, which 0 does not have.
  const size = max(...lines.H.ys);
  const roots = scan((Q) => size + surplus(Q), size, grid).roots.map(({ x }) => x);
  if (!roots.length && least)
    throw curve.outside("the line needs more head than the pump gives at any of its points", pumps * s);
  return roots.length ? roots.reverse() : [0];
}

const CHART: LinesChart = {
  title: "Pump and system curves",
  ...HEAD_AXES,
  lines(solution) {
    const { curve, line, inputs, values } = solution as PumpedSolution & CurveSolution;
    const pumps = (inputs.count as number) || 1;
    const flows = flowsAcross(curve, pumps * values.s, values.Q);
    const { valuesAt } = line.overFlow(inputs);
    const lines = [
      { title: pumps > 1 ? `${pumps} pumps` : "Pump", y: flows.x.map((Q) => curve.headAt(Q / pumps, values.s)) },
      { title: "System", y: flows.x.map((Q) => valuesAt(Q).Hsystem) },
    ];
    return { ...flows, lines };
  },
};

const INPUTS = {
  curve: CURVE_TABLE,
  table: PUMPED_TABLE,
  ...END_PRESSURES,
  rho: density,
  nu: viscosity,
  pv: vapourPressure,
  speed: pumpSpeed,
  count: pumpCount,
};

const OUTPUTS = {
  Q: main(output("Volume flow", "flow")),
  ...POINT_OUTPUTS,
  ...NPSH_OUTPUTS,
  ...SYSTEM_OUTPUTS,
  ...RATED_OUTPUTS,
  Hshutoff: output("Head at zero flow", "head"),
};

export const PUMP_FLOW: Subject = subject({
  id: "PUMP_FLOW",
  title: "Operating point of a pump",
  method:
    "The crossing of the maker's curve, joined by a monotone cubic and scaled by the affinity laws, with that of the line",
  guide: {
    group: "Pumps and networks",
    summary: "Flow in m³/s at which a pump runs in a line, with its head, its power and its margin of NPSH.",
    use: "Where a given pump runs, alone or beside others like it.",
    example: { p1: ATMOSPHERE, p2: ATMOSPHERE + 5e4 },
    keywords: "duty point system curve crossing intersection parallel VFD speed NPSH margin BEP",
    outputHints: ["Q m3/h", "H", "Wshaft kW", "NPSHmargin"],
    tasks: [
      {
        title: "Find a pump's operating point",
        summary: "Where its curve crosses the line's, and whether it cavitates there.",
        answer: ["Q", "H", "efficiency", "Wshaft", "NPSHa", "NPSHr", "Xbep"],
      },
    ],
    remarks: [
      ...PUMPED_REMARKS,
      "`count` like pumps run in parallel, and share all rows of the line. `Q` is of them all, and the powers are of one.",
      "Of two crossings it gives the larger flow, which is the stable one. Where the line needs more than the curve's highest head, Q is 0.",
      "A crossing outside the curve's points is #N/A: a curve is never extrapolated.",
    ],
    assumptions: [...CURVE_ASSUMPTIONS, PUMPED_ASSUMPTION],
  },
  inputs: INPUTS,
  outputs: OUTPUTS,
  ...PUMPED,
  validity: [
    { ...warn("no-flow", "the line needs more head than the pump gives, so nothing flows", ["Q", "=", 0]), lead: [] },
    warn(
      "no-start",
      "the pump could not start against it, though it would keep running",
      ["Hstatic", ">", "Hshutoff"],
      ["Q", ">", 0],
    ),
    viscousLiquid,
    blankVapourPressureOfPump,
  ],
  warningCodes: [...PUMPED_CODES, ...POINT_CODES, OTHER_ROOTS],
  charts: [CHART],
  calculator(tables) {
    const [curve, line] = [new PumpCurve(tables.curve), new PumpedLine(tables.table)];

    function run(inputs: Inputs): PumpedSolution & CurveSolution {
      const { rho, speed, count } = inputs as Values;
      const { valuesAt, solutionAt } = line.overFlow(inputs);
      const [Q, ...others] = crossings(curve, inputs, (flow) => valuesAt(flow).Hsystem);
      const system = solutionAt(Q);
      const point = curve.pointAt(Q, rho, speed, count);
      const margin = NPSH_MARGIN.compute({ NPSHa: system.values.NPSHa, NPSHr: point.NPSHr });
      const values: Values = { ...system.values, ...point, ...margin, Q, Hshutoff: curve.headAt(0, point.s) };
      const second = others.slice(0, 1).map((other): Warning => ({
        code: OTHER_ROOTS,
        weight: "range",
        reason: say`the curves also cross at Q = ${amount("flow", other)}, where the flow is not stable`,
      }));
      return {
        ...system,
        inputs: withInput(inputs, "Q", Q),
        values,
        curve,
        warnings: () => [
          ...pointWarnings(values, curve),
          ...second,
          ...(Q ? system.warnings() : warningsFrom(SYSTEM.validity, SYSTEM, values)),
        ],
        lacks: (name) => (name === "Hshutoff" ? undefined : curve.lacks(name, values)),
      };
    }
    const rows = tables.table.length;
    return { cost: (100 + tables.curve.length) * (5 + rows), checkCost: 30 * rows, narrowest: line.narrowest, run };
  },
});

/** Where a pump runs. `rows` has one whose component is "PUMP". */
export const pumpFlow = callable<
  ArgumentsOf<Omit<typeof INPUTS, "table" | "curve">> & { curve: CurvePoint[]; rows: LineRow[] },
  ResultOf<typeof OUTPUTS> & { rows: ReportRow["cells"][] }
>(PUMP_FLOW);
