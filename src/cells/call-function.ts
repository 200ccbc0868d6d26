import { CALCULATORS } from "../hydraulics/catalogue";
import { LINE, type Line } from "../hydraulics/line/line";
import { LINE_FLOW, lineFlowOf } from "../hydraulics/line/line-flow";
import type { ChoiceInput } from "../hydraulics/model/calculator";
import { HydraulicsError } from "../hydraulics/model/errors";
import { readChoice } from "./arguments/read-choice";
import type { Call } from "./call";
import { readLine } from "./line-table/read-line";
import { callPipeId } from "./pipe-id-call";
import { lineSpill } from "./results/line-spill";
import { spill } from "./results/spill";
import { byName, SIGNATURES } from "./signatures";
import { bindSolve, callSolve } from "./solve-call";
import { CellError, toCellError, type Argument, type Result } from "./values";

const BY_ID = new Map(CALCULATORS.map((calculator) => [calculator.id, calculator]));
const BASIS = LINE_FLOW.parameters.find(({ name }) => name === "basis") as ChoiceInput & { name: string };

/** Matches the arguments of any function but PIPE_ID to its calculator. */
export function bindCall(id: string, args: Argument[]): Call {
  if (id === "SOLVE") return bindSolve(args);
  const named = byName(id, args);
  const output = named.output ?? [[null]];
  const calculator = BY_ID.get(id);
  if (calculator) return { calculator, arguments: named, output };
  const line: Line = readLine(named.table ?? null);
  return {
    calculator: id === LINE.id ? line : lineFlowOf(line, readChoice(BASIS, named.basis ?? null)),
    arguments: named,
    output,
    table: (...facts) => lineSpill(line, ...facts),
  };
}

/** What the cell function `id` gives. Every way into HC's functions ends here. */
export function callFunction(id: string, args: Argument[]): Result {
  const signature = SIGNATURES.get(id);
  if (!signature) return [[new CellError("#NAME?", `there is no function HC.${id}`)]];
  try {
    if (id === "SOLVE") return callSolve(args);
    if (args.length > signature.length) {
      throw new HydraulicsError(`${id} takes at most ${signature.length} arguments: ${signature.join(", ")}`);
    }
    return id === "PIPE_ID" ? callPipeId(args) : spill(bindCall(id, args));
  } catch (error) {
    return [[toCellError(error)]];
  }
}
