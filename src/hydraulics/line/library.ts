import type { OutputSpec } from "../model/calculator";
import { checkInput, checkInputs, resultOf, type ResultOf } from "../model/callable";
import type { LossName } from "../model/measures";
import { assemble } from "./assemble";
import { lineOf, type Line } from "./line";
import { LINE_FLOW, lineFlowOf } from "./line-flow";
import { profile, type RowResult } from "./profile";
import type { LineRow } from "./stage";

interface LineInputs {
  /** In the order of flow. */
  rows: LineRow[];
  rho: number;
  nu: number;
  p1?: number;
  pv?: number;
}

export type LineResult = ResultOf<Record<LossName | "dHstatic", OutputSpec>> & { p2?: number; rows: RowResult[] };

function calculateLine<Result extends LineResult>(model: Line, given: object): Result {
  const inputs = checkInputs(model, given);
  const values = model.run(inputs);
  return { ...resultOf(model, inputs, values), rows: profile(model.stages, inputs, values.dP) } as unknown as Result;
}

/** The loss of components in series, and the pressure along them. */
export const line = ({ rows, ...given }: LineInputs & { Q: number }): LineResult =>
  calculateLine(lineOf(assemble(rows)), given);

/** The flow at which a line's loss, or its static pressure difference, is `dP`. */
export function lineFlow({
  rows,
  ...given
}: LineInputs & { dP: number; basis: "loss" | "static" }): LineResult & { Q: number } {
  checkInput(LINE_FLOW.parameters[1], given.basis);
  return calculateLine(lineFlowOf(lineOf(assemble(rows)), given.basis), given);
}
