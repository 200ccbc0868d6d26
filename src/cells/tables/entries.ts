import { inRow, invalid } from "../../hydraulics/model/errors";
import type { Table } from "../../hydraulics/model/table";
import type { RowPlace } from "../../hydraulics/wording/remarks";
import { MOST_CELLS } from "../broadcast";
import { CellError, checkLength, ErrorInInput, isBlank, type Cell, type Grid } from "../values";
import { readHeader, type Column, type Header } from "./header";

/** A row of the table that stands for something. */
export interface Entry {
  place: RowPlace;
  /** Its type, as it was written. */
  typeName: string;
  tag: string;
  /** The inputs that are filled in. */
  filled: { column: Column; cell: Cell }[];
}

export interface Entries extends Omit<Header, "body"> {
  entries: Entry[];
}

/** People also write a dash where nothing applies. */
const isEmpty = (cell: Cell): boolean => isBlank(cell) || (typeof cell === "string" && /^[-–—]$/.test(cell.trim()));

/** A row of sums has "Total" for its type, or as its tag and no type. */
function isTotal({ types }: Table, cells: Cell[], columns: Column[]): boolean {
  const [type, tag] = [types?.column, "tag"].map(
    (name) => cells[columns.find((item) => item.name === name)?.index ?? -1],
  );
  return /^\s*(total|sum)\b/i.test(String(isEmpty(type) ? tag : type));
}

function entryOf(table: Table, cells: Cell[], place: RowPlace, columns: Column[]): Entry {
  for (const { index, name } of columns) {
    const cell = cells[index];
    if (cell instanceof CellError) throw new ErrorInInput(cell, name, place);
    inRow(place, () => checkLength(name, cell));
  }
  const all = columns.map((column) => ({ column, cell: cells[column.index] })).filter(({ cell }) => !isEmpty(cell));
  const text = (name?: string): string => String(all.find(({ column }) => column.name === name)?.cell ?? "").trim();
  const [typeName, tag] = [text(table.types?.column), text("tag")];
  return {
    place: { ...place, name: tag || typeName },
    typeName,
    tag,
    filled: all.filter(({ column }) => column.parameter),
  };
}

export function readEntries(table: Table, grid: Grid): Entries {
  const { name, mostRows } = table;
  if (grid.length * grid[0].length > MOST_CELLS) throw invalid(name, `${name} has more than 200,000 cells`);
  if (grid[0][0] instanceof CellError && grid.length === 1) throw new ErrorInInput(grid[0][0], name);
  const { body, columns, passedOver } = readHeader(table, grid);
  const telling = columns.filter((column) => column.name !== "tag");
  const used = body.flatMap((cells, i) =>
    telling.some(({ index }) => !isEmpty(cells[index])) && !isTotal(table, cells, columns) ? [i] : [],
  );
  if (used.length > mostRows) {
    throw invalid(name, `${name} has ${used.length} rows, and the limit is ${mostRows.toLocaleString("en")}`);
  }
  const entries = used.map((i, index) =>
    entryOf(table, body[i], { table: name, index, number: i + 1, name: "" }, columns),
  );
  return { entries, columns, passedOver };
}
