import { MOST_CELLS } from "../cells/broadcast";
import type { Grid } from "../cells/values";
import { HydraulicsError } from "../hydraulics/model/errors";
import type { Table } from "../hydraulics/model/table";
import { withRange } from "./carry-notes";
import type { Job } from "./job";
import { followingMarks } from "./row-goal";

const LONGEST_PASTE = 2_000_000;
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r?\n|$)/g;

/** The cells that a spreadsheet puts on the clipboard. Numbers stay text, as their reader's settings wrote them. */
export function pastedGrid(text: string): Grid {
  if (text.length > LONGEST_PASTE)
    throw new HydraulicsError("that is too much to paste: the limit is 2,000,000 characters");
  const rows: Grid = [[]];
  for (const [, inQuotes, plain, end] of text.replace(/\s+$/, "").matchAll(CELL)) {
    const cell = inQuotes?.replaceAll('""', '"') ?? plain;
    rows[rows.length - 1].push(/^-?[1-9]\d*$/.test(cell) ? Number(cell) : cell);
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (rows.length * width > MOST_CELLS)
    throw new HydraulicsError("that is too much to paste: the limit is 200,000 cells");
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
}

/** The job with pasted rows after those that were typed. An example's rows give way to them. */
export function withPasted(job: Job, table: Table, text: string): Job {
  const pasted = withRange(job, table, pastedGrid(text));
  // Rows with no type are the points of one whole, which the pasted ones replace.
  const kept = table.types ? job.tables[table.name].filter(({ example }) => !example) : [];
  const rows = [...kept, ...pasted.tables[table.name]];
  if (rows.length > table.mostRows)
    throw new HydraulicsError(`that would make ${rows.length} rows, and the limit is ${table.mostRows}`);
  const notes = [...(job.notes ?? []), ...(pasted.notes ?? [])];
  return followingMarks({
    ...pasted,
    notes: notes.length ? notes : undefined,
    tables: { ...job.tables, [table.name]: rows },
  });
}
