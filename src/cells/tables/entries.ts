// The rows of a table that stand for something, and those that are dropped.
import { inRow, invalid } from "../../hydraulics/model/errors";
import { placeName } from "../../hydraulics/model/settle-rows";
import type { GivenRow, Table } from "../../hydraulics/model/table";
import { readingNote, rowName, type RowPlace, type Warning } from "../../hydraulics/wording/remarks";
import { CellError, cellText, checkLength, ErrorInInput, isText, type Cell } from "../values";
import { isEmpty, type Column, type Heading } from "./header";

export interface Filled {
  column: Column;
  cell: Cell;
}

export interface Entry {
  place: RowPlace;
  /** Its type, as it was written. */
  typeName: string;
  tag: string;
  /** The inputs that are filled in. */
  filled: Filled[];
  /** In a table of groups, the cells that start its own, which all of its entries share. */
  group?: Filled[];
}

/** By column, as they were written. */
export function cellsOfEntry({ filled }: Entry): GivenRow {
  const cells: GivenRow = {};
  for (const { column, cell } of filled)
    cells[column.name] = typeof cell === "number" ? cell : String(cell).replace(/^\s*0+\s*$/, "");
  return cells;
}

/** What starts a row of sums, and what may follow in one that is surely no component. */
const SUM = /^\s*(total|sum)\b/i;
const PLAIN_SUM =
  /^\s*(((sub|grand)[ -]?)?totals?|sum|summe|gesamt|somme)( (of )?(k|all|line|head|length|loss|losses|pipe|fittings|system|pressure|drop|suction|discharge))*[\s:=]*$/i;
const SECTION =
  /^\s*(suction|discharge|delivery|saug|druck|aspiration|refoulement)( ?(side|line|piping|seite|leitung))?[\s:]*$/i;

function entryOf(table: Table, columns: Column[], row: number): Entry {
  const place = { table: table.name, index: NaN, number: row + 1, name: "" };
  const all: Filled[] = [];
  for (const column of columns)
    if (column.name && !isEmpty(column.cells[row])) all.push({ column, cell: column.cells[row] });
  for (const { column, cell } of all) {
    if (cell instanceof CellError) throw new ErrorInInput(cell, column.name, place);
    if (typeof cell === "string" && !isText(cell)) inRow(place, () => checkLength(column.name, cell));
  }
  const text = (name?: string): string => String(all.find(({ column }) => column.name === name)?.cell ?? "").trim();
  const [typeName, tag] = [text(table.types?.column), text("tag")];
  return {
    place: { ...place, name: placeName(text(table.nameColumn), tag || typeName) },
    typeName,
    tag,
    filled: all.filter(({ column }) => column.parameter),
  };
}

export function readEntries(
  table: Table,
  columns: Column[],
  headings: Heading[],
): { entries: Entry[]; notes: Warning[] } {
  const { name, mostRows, types } = table;
  const telling = columns.filter((column) => column.name && column.name !== "tag");
  const [typeCells, tagCells, nameCells] = [types?.column, "tag", table.nameColumn].map(
    (wanted) => columns.find((item) => item.name === wanted)?.cells ?? [],
  );
  const [used, notes]: [number[], Warning[]] = [[], []];
  headings[0].cells.forEach((_, row) => {
    const held = headings.map(({ cells }) => cells[row]).filter((cell) => !isEmpty(cell));
    if (!held.length) return;
    const label = [typeCells[row], tagCells[row], held[0]].find((cell) => !isEmpty(cell ?? null)) ?? null;
    const own = String(isEmpty(typeCells[row] ?? null) ? tagCells[row] : typeCells[row]);
    const count = telling.filter(({ cells }) => !isEmpty(cells[row])).length;
    const isSum =
      SUM.test(own) ||
      PLAIN_SUM.test(own) ||
      (isEmpty(typeCells[row] ?? null) && /^\s*(total|sum)[\s:]*$/i.test(String(nameCells[row])));
    if (count && !isSum && !(count === 1 && SECTION.test(own))) used.push(row);
    else if (!PLAIN_SUM.test(String(label)) && notes.length < mostRows) {
      const place = rowName({
        table: name,
        number: row + 1,
        name: isText(label) ? label.trim() : cellText(label).slice(0, 20),
      });
      notes.push(
        readingNote(
          "dropped-row",
          `${place} was left out, ${isSum ? "as a row of sums" : `since it has no ${types?.column ?? "values"}`}`,
        ),
      );
    }
  });
  if (used.length > mostRows) {
    throw invalid(name, `${name} has ${used.length} rows, and the limit is ${mostRows.toLocaleString("en")}`);
  }
  return { entries: used.map((row) => entryOf(table, columns, row)), notes };
}
