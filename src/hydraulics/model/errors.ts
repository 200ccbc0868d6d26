import { say, type Message } from "../wording/message";
import { remarkText, type RowPlace } from "../wording/remarks";

export type ErrorCode = "invalid-input" | "no-solution";

/** A case that has no result. The message names the cause. */
export class HydraulicsError extends Error {
  override readonly name = "HydraulicsError";
  /** The message as data, without its row. For the add-in's own layers: its shape may change in any release. */
  readonly reason: Message;

  constructor(
    reason: string | Message,
    readonly code: ErrorCode = "invalid-input",
    /** The input at fault, where there is just one. */
    readonly input?: string,
    /** The row at fault, in a table. */
    readonly row?: RowPlace,
  ) {
    const message = typeof reason === "string" ? [reason] : reason;
    super(remarkText({ reason: message, row }));
    this.reason = message;
  }
}

export const invalid = (input: string, reason: string | Message): HydraulicsError =>
  new HydraulicsError(reason, "invalid-input", input);

export const noSolution = (reason: string | Message): HydraulicsError => new HydraulicsError(reason, "no-solution");

/** The result of `work`, or its refusal. Any other exception is a defect, and passes through. */
export function orRefusal<Result>(work: () => Result): Result | HydraulicsError {
  try {
    return work();
  } catch (error) {
    if (error instanceof HydraulicsError) return error;
    throw error;
  }
}

/** Runs `work`, and puts `lead` before the reason of a refusal, which is then one of `input`. */
export function withLead<Result>(input: string, lead: string, work: () => Result): Result {
  const result = orRefusal(work);
  if (result instanceof HydraulicsError) throw new HydraulicsError(say`${lead}: ${result.reason}`, result.code, input);
  return result;
}

/** Runs `work`, and gives a refusal its row. */
export function inRow<Result>(row: RowPlace, work: () => Result): Result {
  const result = orRefusal(work);
  if (result instanceof HydraulicsError) throw new HydraulicsError(result.reason, result.code, result.input, row);
  return result;
}
