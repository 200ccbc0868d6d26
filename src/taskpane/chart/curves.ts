import { componentOf, type Job } from "../../cells/job/job";
import type { Outcome } from "../../cells/job/outcome";
import { lineOf, type Line } from "../../hydraulics/line/line";
import type { RowResult } from "../../hydraulics/line/profile";
import type { Warning } from "../../hydraulics/model/calculator";
import { attempt, HydraulicsError } from "../../hydraulics/model/errors";
import { unitIn, type UnitSystem } from "../../units/kinds";
import { formatQuantity, inUnits } from "../format";

export interface Curve {
  xTitle: string;
  yTitle: string;
  /** Rising. */
  x: number[];
  y: (number | null)[];
  /** By point, whether it is shaded. */
  shaded: boolean[];
  /** The points that are marked. */
  marked: number[];
  /** Whether x counts rows. */
  counts?: boolean;
  description: string;
}

const USUAL_FLOW = 0.005;
/** Remarks on the entries, which hold at any flow and say nothing of the model's range. */
const REMARKS = ["no-vapour-pressure", "no-inlet-pressure", "zero", "rise", "diameter-step", "joint"];
const isOutside = (warnings: Warning[]): boolean => warnings.some(({ code }) => !REMARKS.includes(code));

/** Loss against flow, from rest to twice the operating point. */
export function lossCurve(job: Job, { calculator, inputs, values }: Outcome, system: UnitSystem): Curve {
  const forward = componentOf(job.subject) ?? lineOf((calculator as Line).stages);
  const Q = inputs.Q as number;
  const half = forward.cost > 50 ? 10 : 60;
  const flows = Array.from({ length: 2 * half + 1 }, (_, i) => ((Q || USUAL_FLOW) * i) / half).sort((a, b) => a - b);
  const points = flows.map((flow) => {
    const at = { ...inputs, Q: flow };
    const found = attempt(() => forward.run(at));
    return found instanceof HydraulicsError
      ? { y: null, shaded: true }
      : { y: inUnits(found.dP, "pressureDifference", system), shaded: isOutside(forward.warnings(at, found)) };
  });
  return {
    xTitle: `Flow, ${unitIn(system, "flow").label}`,
    yTitle: `Loss, ${unitIn(system, "pressureDifference").label}`,
    x: flows.map((flow) => inUnits(flow, "flow", system)),
    y: points.map(({ y }) => y),
    shaded: points.map(({ shaded }) => shaded),
    marked: [Q ? half : 0],
    description: `Loss against flow. The operating point is ${formatQuantity(values.dP, "pressureDifference", system)} at ${formatQuantity(Q, "flow", system)}.`,
  };
}

/** The static pressure at the inlet and after each row. Without p1 it is relative to the inlet. */
export function pressureCurve(rows: RowResult[], p1: number, system: UnitSystem): Curve {
  const kind = p1 ? "pressure" : "pressureDifference";
  const pressures = [0, ...rows.map(({ pressureChange }) => pressureChange)].map((change) => p1 + change);
  const x = pressures.map((_, i) => i);
  return {
    xTitle: "After row",
    yTitle: `${p1 ? "Pressure" : "Change from the inlet"}, ${unitIn(system, kind).label}`,
    x,
    y: pressures.map((p) => inUnits(p, kind, system)),
    shaded: [],
    marked: x.length > 40 ? [] : x,
    counts: true,
    description: `Pressure along the line. The lowest is ${formatQuantity(Math.min(...pressures), kind, system)}.`,
  };
}
