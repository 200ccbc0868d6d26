import { MOST_ROWS } from "../../hydraulics/line/assemble";
import { placeOf } from "../../hydraulics/line/stage";
import { invalid } from "../../hydraulics/model/errors";
import { MOST_CELLS } from "../broadcast";
import { CellError, checkLength, ErrorInInput, isBlank, type Cell, type Grid } from "../values";
import { COLUMN_PARAMETERS, readHeader, type Column } from "./header";

/** A row of the table that stands for a component. */
export interface Entry {
  /** Counted from under the header, blank rows included. */
  number: number;
  component: string;
  tag: string;
  /** The dimensions that are filled in. */
  filled: { column: Column; cell: Cell }[];
}

export interface Entries {
  entries: Entry[];
  columns: Column[];
  passedOver: string[];
}

/** People also write a dash where nothing applies. */
const isEmpty = (cell: Cell): boolean => isBlank(cell) || (typeof cell === "string" && /^[-–—]$/.test(cell.trim()));

/** A row of sums has "Total" for its component, or as its tag and no component. */
function isTotal(cells: Cell[], columns: Column[]): boolean {
  const [component, tag] = ["component", "tag"].map(
    (name) => cells[columns.find((item) => item.name === name)?.index ?? -1],
  );
  return /^\s*(total|sum)\b/i.test(String(isEmpty(component) ? tag : component));
}

function entryOf(cells: Cell[], number: number, columns: Column[]): Entry {
  for (const { index, name } of columns) {
    const cell = cells[index];
    if (cell instanceof CellError) throw new ErrorInInput(cell, `${placeOf(number)}: ${name}`);
    checkLength(`${placeOf(number)}: ${name}`, cell);
  }
  const all = columns.map((column) => ({ column, cell: cells[column.index] })).filter(({ cell }) => !isEmpty(cell));
  const text = (name: string): string => String(all.find(({ column }) => column.name === name)?.cell ?? "").trim();
  const filled = all.filter(({ column }) => COLUMN_PARAMETERS.has(column.name));
  return { number, component: text("component"), tag: text("tag"), filled };
}

export function readEntries(table: Grid): Entries {
  if (table.length * table[0].length > MOST_CELLS) throw invalid("table", "table has more than 200,000 cells");
  if (table[0][0] instanceof CellError && table.length === 1) throw new ErrorInInput(table[0][0], "table");
  const { body, columns, passedOver } = readHeader(table);
  const telling = columns.filter(({ name }) => name !== "tag");
  const used = body.flatMap((cells, i) =>
    telling.some(({ index }) => !isEmpty(cells[index])) && !isTotal(cells, columns) ? [i] : [],
  );
  if (used.length > MOST_ROWS) throw invalid("table", `table has ${used.length} rows, and the limit is 1,000`);
  return { entries: used.map((i) => entryOf(body[i], i + 1, columns)), columns, passedOver };
}
