import { gridOf } from "../broadcast";
import { areaAddress } from "../formula/address";
import { allRows } from "../results/all-table";
import { LINE_COLUMNS } from "../results/line-spill";
import { isLine, type Job } from "./job";
import { formulaOf } from "./job-formula";
import { tableOfRows } from "./line-rows";
import { outcomeOf } from "./outcome";

/** Cells to write. An empty one is room for a spill. A formula has no "=", and a string is text. */
export type Block = { value?: number | string; formula?: string }[][];

function spillShape(job: Job, output: string): [rows: number, columns: number] {
  if (!/^all\b/.test(output)) return [1, 1];
  return isLine(job) ? [job.rows.length + 2, LINE_COLUMNS.length] : [allRows(outcomeOf(job).calculator).length, 4];
}

/** What inserting a job at a cell writes: its formula, under the table where it is a line. */
export function blockOf(job: Job, output: string, top: number, left: number): Block {
  const [rows, columns] = spillShape(job, output);
  if (!isLine(job))
    return gridOf([rows, columns], (r, c) => (r + c ? {} : { formula: formulaOf(job, output).slice(1) }));
  const table = tableOfRows(job.rows) as (number | string)[][];
  const address = areaAddress({ top, left, bottom: top + table.length - 1, right: left + table[0].length - 1 });
  const formula = { formula: formulaOf(job, output, address).slice(1) };
  const resultRow = rows > 1 ? [formula] : [{ value: output }, formula];
  const cells = [...table.map((row) => row.map((value) => ({ value }))), [], resultRow];
  return gridOf([table.length + 1 + rows, Math.max(table[0].length, columns)], (r, c) => cells[r]?.[c] ?? {});
}
