import { g } from "../constants";
import { circleArea } from "../correlations/pipe-flow";
import type { Inputs, Values, Warning } from "../model/calculator";
import { reynoldsName } from "../model/component";
import { at } from "../model/errors";
import { describe } from "../model/kinds";
import { inletOf, outletOf, type Stage } from "./stage";

/** One row of a line at one flow. */
export interface RowResult {
  component: string;
  tag: string;
  /** The velocity that K refers to, m/s. */
  V: number;
  Re: number;
  /** Of all of the row's items together, as is dP. */
  K: number;
  dP: number;
  /** The row's part of the line's loss, from 0 to 1. NaN where nothing is lost. */
  share: number;
  /** The static pressure at the row's outlet, less that at the line's inlet, Pa. */
  pressureChange: number;
  warnings: Warning[];
}

export const inletVelocity = (stage: Stage, Q: number): number =>
  stage.model.vessel === "inlet" ? 0 : Q / circleArea(inletOf(stage));

export const outletVelocity = (stage: Stage, Q: number): number =>
  stage.model.vessel === "outlet" ? 0 : Q / circleArea(outletOf(stage));

/** The values of one of the row's items. */
export function runStage({ model, inputs, place }: Stage, Q: number, rho: number, nu: number): Values {
  inputs.Q = Q;
  inputs.rho = rho;
  inputs.nu = nu;
  return at(place, () => model.run(inputs));
}

export const FLASHING = "the liquid reaches its vapour pressure and may cavitate, so the result is unreliable";

function flashing(where: string, p: number, pv: number): Warning[] {
  if (p > pv) return [];
  const limit = `pv = ${describe("pressure", pv)}`;
  return [
    { code: "vapour-pressure", message: `${where} = ${describe("pressure", p)} is not above ${limit}: ${FLASHING}` },
  ];
}

/** Walks the line, carrying the total pressure from row to row. */
export function profile(stages: Stage[], inputs: Inputs, totalLoss: number): RowResult[] {
  const { Q, rho, nu, p1, pv } = inputs as Values;
  const velocityPressure = (V: number): number => (rho * V ** 2) / 2;
  let total = velocityPressure(inletVelocity(stages[0], Q));
  return stages.map((stage) => {
    const { model, n, dz, tag } = stage;
    const values = runStage(stage, Q, rho, nu);
    const dP = n * values.dP;
    const entering = total;
    total -= dP + rho * g * dz;
    const pressureChange = total - velocityPressure(outletVelocity(stage, Q));
    const warnings = [...stage.notes, ...model.warnings(stage.inputs, values)];
    if (p1 && model.jet) {
      // The jet of the last item that the liquid passes, at the level where it leaves the row.
      const feeding = Q > 0 ? total + values.dP : entering - values.dP;
      warnings.push(...flashing("the vena contracta pressure", p1 + feeding - velocityPressure(values[model.jet]), pv));
    }
    if (p1) warnings.push(...flashing("the outlet pressure", p1 + pressureChange, pv));
    const [V, Re] = [values[model.K.on], values[reynoldsName(model)]];
    return { component: model.id, tag, V, Re, K: n * values.K, dP, share: dP / totalLoss, pressureChange, warnings };
  });
}
