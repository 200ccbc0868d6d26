import { readLine } from "../line-table/read-line";
import type { Argument } from "../values";
import type { JobRow } from "./job";
import { rowsOfTable } from "./line-rows";

/** The rows of a line's table. Throws what HC.LINE would say of a faulty one. */
export function readRows(table: Argument): { rows: JobRow[]; omissions: string[] } {
  const { stages, notes } = readLine(table);
  const ofRows = stages.flatMap(({ place, notes }) =>
    notes.map((note) => ({ ...note, message: `${place}: ${note.message}` })),
  );
  const omissions = [...ofRows, ...notes]
    .filter(({ code }) => code === "unused" || code === "unit")
    .map(({ message }) => `In the table, ${message}.`);
  return { rows: rowsOfTable(table ?? []), omissions };
}
