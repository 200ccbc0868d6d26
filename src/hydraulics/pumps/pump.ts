import { LIQUID } from "../fluids/role";
import { callable, type ResultOf } from "../model/callable";
import type { Inputs, Values } from "../model/parameters";
import { density, forwardFlow } from "../model/quantities";
import { codesOf, involves, warningsFrom } from "../model/rules";
import { subject, type Lines, type LinesChart, type Solution } from "../model/subject";
import { PumpCurve } from "./curve";
import { CURVE_TABLE } from "./curve-table";
import { CURVE_ASSUMPTIONS, CURVE_DIP, POINT, POINT_OUTPUTS, pumpSpeed, RATED_OUTPUTS } from "./point";

export interface CurveSolution extends Solution {
  curve: PumpCurve;
}

export interface CurvePoint {
  Q: number;
  H: number;
  /** In %, or a fraction up to 1. */
  efficiency?: number;
  NPSHr?: number;
}

const CHART_POINTS = 60;

/** Flows across a curve, with `Q` among them. `scale` is the flow that one unit of the curve's stands for. */
export function flowsAcross({ least, most }: PumpCurve, scale: number, Q: number): Pick<Lines, "x" | "marked"> {
  const even = Array.from(
    { length: CHART_POINTS + 1 },
    (_, i) => scale * (least + ((most - least) * i) / CHART_POINTS),
  );
  const x = [...new Set([...even, Q])].sort((a, b) => a - b);
  return { x, marked: x.indexOf(Q) };
}

export const HEAD_AXES = { x: { title: "Flow", kind: "flow" }, y: { title: "Head", kind: "head" } } as const;

const CHART: LinesChart = {
  title: "Pump curve",
  ...HEAD_AXES,
  lines(solution) {
    const { curve, inputs, values } = solution as CurveSolution;
    const flows = flowsAcross(curve, values.s, inputs.Q as number);
    return { ...flows, lines: [{ title: "Pump", y: flows.x.map((Q) => curve.headAt(Q, values.s)) }] };
  },
};

const OUTPUTS = { ...POINT_OUTPUTS, Qcurve: RATED_OUTPUTS.Qcurve };

export const PUMP = subject({
  id: "PUMP",
  title: "Pump on its curve",
  method: "The maker's points, joined by the monotone cubic of Fritsch and Butland (1984); the affinity laws",
  guide: {
    group: "Pumps and networks",
    summary: "Head in m of a pump at a flow, read from its curve at any speed, with its efficiency, power and NPSHr.",
    use: "Reads a maker's curve at a flow and a speed.",
    example: { Q: 0.02 },
    keywords: "centrifugal affinity VFD VSD trim power efficiency NPSHr BEP",
    outputHints: ["efficiency", "Wshaft kW", "NPSHr"],
    remarks: [
      "Outside the curve's points the result is #N/A: a curve is never extrapolated.",
      "Its points may also run across, with the titles in the first column.",
    ],
    assumptions: CURVE_ASSUMPTIONS,
  },
  inputs: { Q: forwardFlow, curve: CURVE_TABLE, rho: density, speed: pumpSpeed },
  outputs: OUTPUTS,
  fluid: {
    ...LIQUID,
    properties: ["rho"],
    typedIn: "Density given",
    hint: "",
    doubts: LIQUID.doubts.filter((rule) => !involves(rule, "nu")),
    assumptions: [],
  },
  isOfEquations: true,
  charts: [CHART],
  warningCodes: [...codesOf(POINT.validity), CURVE_DIP],
  calculator(tables) {
    const curve = new PumpCurve(tables.curve);
    function run(inputs: Inputs): CurveSolution {
      const { Q, rho, speed } = inputs as Values;
      const values = curve.pointAt(Q, rho, speed, 1);
      return {
        inputs,
        values,
        curve,
        warnings: () => [...curve.notes, ...warningsFrom(POINT.validity, POINT, values)],
        lacks: (output) => curve.lacks(output, values),
      };
    }
    return { cost: 10, run };
  },
});

/** A pump's head, efficiency, power and NPSHr at a flow. */
export const pump = callable<{ Q: number; curve: CurvePoint[]; rho: number; speed?: number }, ResultOf<typeof OUTPUTS>>(
  PUMP,
);
