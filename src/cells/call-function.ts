import { SUBJECTS } from "../hydraulics/catalogue";
import { HydraulicsError } from "../hydraulics/model/errors";
import { functionOf, type CellFunction } from "./cell-function";
import { PIPE_ID_FUNCTION, PIPE_SIZE_FUNCTION } from "./pipe-calls";
import { SOLVE_FUNCTION } from "./solve-call";
import { CellError, toCellError, type Argument, type Result } from "./values";

export const HC_FUNCTIONS = new Map<string, CellFunction>(
  [...SUBJECTS.map(functionOf), PIPE_ID_FUNCTION, PIPE_SIZE_FUNCTION, SOLVE_FUNCTION].map((item) => [item.id, item]),
);

export function functionById(id: string): CellFunction {
  const found = HC_FUNCTIONS.get(id);
  if (!found) throw new HydraulicsError(`there is no function HC.${id}`);
  return found;
}

/** The names of a function's arguments, in order. */
export const signatureOf = (id: string): string[] => functionById(id).arguments.map(({ name }) => name);

/** What the cell function `id` gives. Every way into HC's functions ends here. */
export function callFunction(id: string, args: Argument[]): Result {
  const called = HC_FUNCTIONS.get(id);
  if (!called) return [[new CellError("#NAME?", `there is no function HC.${id}`)]];
  try {
    const specs = called.arguments;
    if (args.length > specs.length && specs.at(-1)?.form !== "repeating") {
      throw new HydraulicsError(`${id} takes at most ${specs.length} arguments: ${signatureOf(id).join(", ")}`);
    }
    return called.call(args);
  } catch (error) {
    return [[toCellError(error)]];
  }
}
