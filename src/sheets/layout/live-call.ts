// The working area of a live sheet, to the right of what is printed: one HC call, and all that spills from it.
import { absolute, cellAddress } from "../../cells/formula/address";
import { callText, literal } from "../../cells/formula/write";
import { arrange } from "../../cells/job/arrange";
import { allRows } from "../../cells/results/all-table";
import type { Fault } from "../formulas/checks";
import type { Context } from "./context";
import { COLUMN, text } from "./page";

const TOP = 1;
const LEFT = 10;
const VALUE_COLUMN = 2;
/** Where a line's table stands, clear of the spill. */
export const TABLE_CORNER = { row: TOP, column: LEFT + 12 };

const ANCHOR = absolute(cellAddress(TOP, LEFT));

/** A call that fails spills nothing, and its empty cells must not be read as 0. */
export const spilled = (row: number, column: number): string =>
  `IF(ISERROR(${ANCHOR}),"",IFERROR(${cellAddress(TOP + row, LEFT + column)},"n/a"))`;

/** A row of a component's "all". */
export const spilledValue = ({ outcome }: Context, name: string): string =>
  spilled(
    allRows(outcome.calculator).findIndex((row) => (typeof row === "string" ? row : row.name) === name),
    VALUE_COLUMN,
  );

/** A solver's unknown leads its "all". */
export const solvedCell = (): string => spilled(0, VALUE_COLUMN);

export const NO_RESULT: Fault = {
  when: `ISERROR(${ANCHOR})`,
  says: literal(`HC gives no result: see cell ${cellAddress(TOP, LEFT)}. If it shows #NAME?, the add-in is missing.`),
};

export function writeLiveCall({ page, job }: Context, cells: Record<string, string>, tableAddress = ""): void {
  const { id, args } = arrange(job, "all", {
    parameter: ({ name }) => cells[name],
    text: literal,
    table: () => tableAddress,
    omitted: "",
  });
  page.put(0, COLUMN.argument, text("Not printed: what HC is given, and what it returns", "aside"));
  page.put(TOP, LEFT, { formula: callText(id, args), style: "plain" });
}
