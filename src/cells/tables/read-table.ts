// A range as the rows of a table argument.
import { HydraulicsError, inRow, invalid, orRefusal } from "../../hydraulics/model/errors";
import { isNumeric, smallestDiameter } from "../../hydraulics/model/parameters";
import {
  mayBeBlank,
  parameterFor,
  rowTypeOf,
  settleRows,
  type GivenRow,
  type Row,
  type RowType,
  type Table,
} from "../../hydraulics/model/table";
import { ofRow, type Warning } from "../../hydraulics/wording/remarks";
import { doubtsAbout, guardAgainstBore } from "../arguments/guards";
import { readChoice } from "../arguments/read-choice";
import { readNumber, type Setting } from "../arguments/read-number";
import { isSingle } from "../broadcast";
import { isBlank, type Argument, type Cell } from "../values";
import { readEntries, type Entry } from "./entries";
import type { Column } from "./header";

interface ReadRow {
  row: GivenRow;
  /** The inputs that came with no unit. */
  bare: string[];
  /** The cells for which the row's type has no use. */
  unused: Entry["filled"];
}

/** A table is read once for all of a call's cases, whose densities may differ. */
const settingOf = ({ unit }: Column): Setting => ({ assumed: unit, withoutDensity: true });

/** A blank stands for zero only where the table has a column to leave blank. */
function fillBlanks(type: RowType, row: GivenRow, columns: Column[]): void {
  for (const parameter of type.parameters.filter(isNumeric)) {
    const { name, label } = parameter;
    if (name in row || mayBeBlank(type, parameter)) continue;
    if (!columns.some((column) => column.name === name)) {
      throw invalid(name, `${type.id} needs a column ${name} (${label.toLowerCase()})`);
    }
    row[name] = readNumber(parameter, null).value;
  }
}

function readRow(table: Table, { typeName, tag, filled }: Entry, columns: Column[]): ReadRow {
  const typeColumn = table.types?.column;
  if (typeColumn && !typeName) throw invalid(typeColumn, `${typeColumn} is blank, but the row has dimensions`);
  const type = rowTypeOf(table, typeName);
  const read: ReadRow = { row: { tag, ...(typeColumn && { [typeColumn]: type.id }) }, bare: [], unused: [] };
  for (const { column, cell } of filled) {
    const parameter = parameterFor(type, column.name);
    if (!parameter) {
      read.unused.push({ column, cell });
      continue;
    }
    const { name } = parameter;
    const { value, bare } = isNumeric(parameter)
      ? readNumber({ ...parameter, name: column.name }, cell, settingOf(column))
      : { value: readChoice(parameter, [[cell]]), bare: false };
    if (name in read.row && read.row[name] !== value) throw invalid(name, `two columns give ${name}, and they differ`);
    if (value !== 0) read.row[name] = value;
    if (bare) read.bare.push(name);
  }
  fillBlanks(type, read.row, columns);
  return read;
}

function isHarmless({ type, inputs }: Row, column: Column, cell: Cell): boolean {
  const { parameter } = column;
  const reading =
    parameter && isNumeric(parameter) ? orRefusal(() => readNumber(parameter, cell, settingOf(column))) : undefined;
  return (
    type.isHarmless?.(column.name, reading instanceof HydraulicsError ? undefined : reading?.value, inputs) ?? false
  );
}

const passedOverNote = (reason: string): Warning => ({ code: "unused", weight: "note", reason: [reason] });

/** What can be judged only once the row's blanks are filled. */
function review(row: Row, { bare, unused }: ReadRow): Warning[] {
  const { type, inputs, place } = row;
  const bore = smallestDiameter(type.parameters, inputs);
  const bareOnes = type.parameters.filter(isNumeric).filter(({ name }) => bare.includes(name));
  for (const parameter of bareOnes) guardAgainstBore(parameter, inputs[parameter.name] as number, bore);
  return [
    ...bareOnes.flatMap((parameter) => doubtsAbout(parameter, inputs[parameter.name] as number, bore)),
    ...unused
      .filter(({ column, cell }) => !isHarmless(row, column, cell))
      .map(({ column }) => passedOverNote(`${column.name} was passed over, since ${type.id} has none`)),
  ].map((warning) => ofRow(place, warning));
}

/** The rows, and what is doubtful about how they were read. */
export function readTable(table: Table, argument: Argument): { rows: Row[]; notes: Warning[] } {
  const grid = argument ?? [[null]];
  if (table.optional && isSingle(grid) && isBlank(grid[0][0])) return { rows: [], notes: [] };
  const { entries, columns, passedOver } = readEntries(table, grid);
  const read = entries.map((entry) => inRow(entry.place, () => readRow(table, entry, columns)));
  const rows = settleRows(
    table,
    read.map(({ row }) => row),
    entries.map(({ place }) => place.number),
  );
  const ofRows = rows.flatMap((row, i) => inRow(row.place, () => review(row, read[i])));
  return { rows, notes: [...ofRows, ...passedOver.map((title) => passedOverNote(`column ${title} was passed over`))] };
}
