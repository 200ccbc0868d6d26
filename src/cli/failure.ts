import { FormulaError } from "../formula/syntax";
import { HydraulicsError } from "../hydraulics/model/errors";

/** Something that the user can put right. */
export class Failure extends Error {}

/** Whether an error's message is all that the user needs. A file or a port that is refused has a `syscall`. */
export const isExpected = (error: unknown): error is Error =>
  error instanceof Failure ||
  error instanceof FormulaError ||
  error instanceof HydraulicsError ||
  (error instanceof Error && "syscall" in error);
