export type ErrorCode = "invalid-input" | "no-solution";

/** A case that has no result. The message names the cause. */
export class HydraulicsError extends Error {
  override readonly name = "HydraulicsError";

  constructor(
    message: string,
    readonly code: ErrorCode = "invalid-input",
    /** The input at fault, where there is just one. */
    readonly input?: string,
  ) {
    super(message);
  }
}

export const invalid = (input: string, message: string): HydraulicsError =>
  new HydraulicsError(message, "invalid-input", input);

export const noSolution = (message: string): HydraulicsError => new HydraulicsError(message, "no-solution");

/** Runs `work`, and puts `place` before the message of a refusal. */
export function at<Result>(place: string, work: () => Result, input?: string): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof HydraulicsError)) throw error;
    throw new HydraulicsError(`${place}: ${error.message}`, error.code, input ?? error.input);
  }
}

/** The result of `work`, or its refusal. Any other exception is a defect, and passes through. */
export function attempt<Result>(work: () => Result): Result | HydraulicsError {
  try {
    return work();
  } catch (error) {
    if (error instanceof HydraulicsError) return error;
    throw error;
  }
}
