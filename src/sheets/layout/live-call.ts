// The working area of a live sheet, to the right of what is printed: HC's calls, and all that spills from them.
import { allRows } from "../../cells/results/tables";
import { absolute, cellAddress } from "../../formula/address";
import { arrayLiteral, callText, literal } from "../../formula/write";
import { callOfJob } from "../../jobs/call-of-job";
import type { Context } from "./context";
import { COLUMN, text } from "./page";

export const SPILL_TOP = 1;
/** Room for what later releases append to a spill. */
const SPARE_COLUMNS = 6;

/** What a live call is given: the cell of each input, and the range of each table. */
export type CallCells = Record<string, string>;

export class LiveCall {
  private readonly left: number;
  private readonly anchor: string;

  /** `output` is the argument: a text, or a column of them. */
  constructor(
    private readonly context: Context,
    private readonly output: string | string[],
    width: number,
  ) {
    this.left = context.page.reserve(width + SPARE_COLUMNS);
    this.anchor = absolute(cellAddress(SPILL_TOP, this.left));
  }

  address(row: number, column: number): string {
    return cellAddress(SPILL_TOP + row, this.left + column);
  }

  /** A call that fails spills nothing, and its empty cells must not be read as 0. */
  spilled(row: number, column: number): string {
    return `IF(ISERROR(${this.anchor}),"",IFERROR(${this.address(row, column)},"n/a"))`;
  }

  write(cells: CallCells): void {
    const { output, context } = this;
    const { id, args } = callOfJob(context.job, String(output), {
      parameter: ({ name }) => cells[name],
      table: ({ name }) => cells[name],
      text: literal,
      output: typeof output === "string" ? undefined : arrayLiteral(output.map((name) => [name])),
      omitted: "",
    });
    context.page.put(0, COLUMN.argument, text("Not printed: what HC is given, and what it returns", "aside"));
    context.page.put(SPILL_TOP, this.left, { formula: callText(id, args), style: "plain" });
  }
}

/** The call that gives each output, and the formula that reads one of those by its name. */
export function valuesCall(context: Context): { call: LiveCall; valueNamed(name: string): string } {
  const { subject } = context.outcome;
  const names = allRows(subject).map((row) => (typeof row === "string" ? row : row.name));
  const isList = !subject.reports.some(({ name }) => name === "all");
  const call = isList ? new LiveCall(context, "all", 4) : new LiveCall(context, names, 1);
  return { call, valueNamed: (name) => call.spilled(names.indexOf(name), isList ? 2 : 0) };
}

/** Writes the call that gives the check, or the refusal, in the sheet's units. Gives the formula that reads it. */
export function checkCall(context: Context, cells: CallCells): string {
  const call = new LiveCall(context, `check ${context.page.system}`, 1);
  call.write(cells);
  return `IFERROR(${call.address(0, 0)},"HC gives no result. If cell ${call.address(0, 0)} shows #NAME?, the add-in is missing.")`;
}
