import { callFunction } from "../cells/call-function";
import { CellError, type Argument, type Cell, type Grid, type Result } from "../cells/values";
import { fitForSending } from "./payload";

/** The fields of an error, or of one of Excel's data types, that matter here. */
interface RichValue {
  type?: string;
  code?: string;
  basicType?: string;
  basicValue?: Cell;
}

const isRich = (value: unknown): value is RichValue => typeof value === "object" && value !== null;

function toCell(value: unknown): Cell {
  if (!isRich(value)) return (value ?? null) as Cell;
  const { type, code, basicType, basicValue } = value;
  if (code !== undefined) return new CellError(code);
  if (type === "Error") return new CellError(String(basicValue ?? "#VALUE!"));
  const plain = basicType !== "Error" && basicValue !== undefined && !isRich(basicValue);
  return plain ? basicValue : new CellError("a data type with no plain value");
}

function isPlain(grid: unknown[][]): grid is Grid {
  for (let row = 0; row < grid.length; row++) {
    const cells = grid[row];
    for (let column = 0; column < cells.length; column++) if (isRich(cells[column])) return false;
  }
  return true;
}

function toArgument(value: unknown): Argument {
  if (Array.isArray(value)) {
    if (!value[0]?.length) return null;
    return isPlain(value) ? value : value.map((row: unknown[]) => row.map(toCell));
  }
  // Where Excel has older metadata, the invocation object lands in the first slot that it does not know of.
  const isInvocation = isRich(value) && value.type === undefined && value.code === undefined;
  return value === null || value === undefined || isInvocation ? null : [[toCell(value)]];
}

// CustomFunctions.Error does not exist yet while this script first runs, so it is looked up at each use.
const toExcelError = ({ code, message }: CellError): CustomFunctions.Error =>
  new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message || undefined);

const isOnTheWeb = (): boolean => typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";

/** Desktop Excel has no such limit, so there a result keeps its numbers however large it is. */
function sendable(result: Result): Result {
  if (fitForSending(result) || (!isOnTheWeb() && result.some((row) => row.some((cell) => typeof cell === "number"))))
    return result;
  const cause = result.flat().find((cell) => cell instanceof CellError)?.message;
  return [
    [
      new CellError(
        "#VALUE!",
        `the result is too large for Excel to take${cause ? `, with so many errors. The first is: ${cause}` : ": ask for fewer cases"}`,
      ),
    ],
  ];
}

function answer(id: string, args: unknown[]): unknown[][] {
  const result: unknown[][] = sendable(callFunction(id, args.map(toArgument)));
  for (let row = 0; row < result.length; row++) {
    const cells = result[row];
    for (let column = 0; column < cells.length; column++) {
      if (typeof cells[column] === "object") cells[column] = toExcelError(cells[column] as CellError);
    }
  }
  // Excel shows the message of a thrown error, and may not show that of one inside a matrix.
  if (result.length === 1 && result[0].length === 1 && isRich(result[0][0])) throw result[0][0];
  return result;
}

/** Answers Excel's call of a function. Excel drops stack traces, and they would be most of the cost of a bad case. */
export function respond(id: string, args: unknown[]): unknown[][] {
  const { stackTraceLimit } = Error;
  // Any number, even 0, has V8 walk the stack.
  Reflect.set(Error, "stackTraceLimit", undefined);
  try {
    return answer(id, args);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
