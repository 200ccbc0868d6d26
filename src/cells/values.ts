import { HydraulicsError } from "../hydraulics/model/errors";
import type { RowPlace } from "../hydraulics/wording/remarks";

export class CellError {
  constructor(
    /** As Excel shows it: "#N/A". */
    readonly code: string,
    readonly message = "",
  ) {}
}

/** What a cell holds. */
export type Cell = number | string | boolean | null | CellError;
export type Grid = Cell[][];
/** What a function gives: never null, and never a number that is not finite. */
export type Result = (number | string | CellError)[][];
/** Null is an argument that was left out. */
export type Argument = Grid | null;

export const LONGEST_TEXT = 200;

/** Excel hands over an empty cell as 0 on the desktop and as null on the web, so both must mean the same. */
export const isBlank = (cell: Cell): boolean => !cell || (typeof cell === "string" && !cell.trim());

export const isText = (cell: Cell): cell is string => typeof cell === "string" && cell.length <= LONGEST_TEXT;

/** Starts the cell of a solver's unknown. */
export const MARK = /^\s*[?？]/;
export const isMark = (cell: Cell): boolean => typeof cell === "string" && MARK.test(cell);

/** Of a text that lists names and numbers. */
export const LONGEST_LIST = 1000;

export function checkLength(name: string, cell: Cell, longest = LONGEST_TEXT): void {
  if (typeof cell !== "string" || cell.length <= longest) return;
  throw new HydraulicsError(`${name} is a text of more than ${longest} characters`, "invalid-input", name);
}

/** A cell as a message quotes it. */
export const quoted = (cell: Cell): string => (typeof cell === "string" ? `"${cell}"` : String(cell).toUpperCase());

/** As a cell shows it, with ten digits, which is as far as the solvers go. */
export function cellText(cell: Cell): string {
  if (cell instanceof CellError) return cell.code;
  return String(typeof cell === "number" ? Number(cell.toPrecision(10)) : (cell ?? ""));
}

const RETURNABLE = ["#VALUE!", "#N/A", "#NUM!", "#DIV/0!", "#NULL!"];

/** An error in an input stays that error, if a function may return it. */
export const passOn = ({ code, message }: CellError, name: string): CellError =>
  new CellError(RETURNABLE.includes(code) ? code : "#VALUE!", `${name} is ${code}${message && `: ${message}`}`);

/** Carries an input's error out of the reading of a call. */
export class ErrorInInput extends HydraulicsError {
  readonly cell: CellError;

  constructor(error: CellError, name: string, row?: RowPlace) {
    const { code, message } = passOn(error, name);
    super(message, "invalid-input", name, row);
    this.cell = new CellError(code, this.message);
  }
}

/** Any exception other than a refusal is a defect, and is thrown again. */
export function toCellError(error: unknown): CellError {
  if (error instanceof ErrorInInput) return error.cell;
  if (!(error instanceof HydraulicsError)) throw error;
  return new CellError(error.code === "no-solution" ? "#N/A" : "#VALUE!", error.message);
}
