// A job's rows as the range of a table argument, and back.
import { isNumeric, type Parameter } from "../hydraulics/model/parameters";
import { columnFor, mayBeBlank, parameterFor, rowTypeOf, type Table } from "../hydraulics/model/table";
import { remarkText } from "../hydraulics/wording/remarks";
import { readEntries } from "../cells/tables/entries";
import { readTable } from "../cells/tables/read-table";
import type { Argument, Cell, Grid } from "../cells/values";
import { bareNumber, cellOfField, fieldOfCell, unitOfField } from "./fields";
import type { Field, Fields, JobRow } from "./job";

interface Placed {
  row: number;
  parameter: Parameter;
  field?: Field;
}

const unitLabel = ({ parameter, field }: Placed): string =>
  isNumeric(parameter) ? unitOfField(parameter.kind, field).label : "";

function columnOf(name: string, placed: Placed[], rowCount: number): Cell[] {
  const first = placed.find(({ field }) => bareNumber(field?.text ?? "") !== undefined) ?? placed[0];
  const unit = first ? unitLabel(first) : "";
  const cells: Cell[] = new Array(rowCount).fill("");
  for (const item of placed) {
    const number = unitLabel(item) === unit ? bareNumber(item.field?.text ?? "") : undefined;
    cells[item.row] = number ?? cellOfField(item.parameter, item.field) ?? "";
  }
  return [unit ? `${name} [${unit}]` : name, ...cells];
}

/** Each column's unit stands in its header. A cell in another unit is text. */
export function gridOfRows(table: Table, rows: JobRow[]): Grid {
  const always = table.columns[0].name;
  const byColumn = new Map<string, Placed[]>([[always, []]]);
  rows.forEach(({ type: typeName, fields }, row) => {
    const type = rowTypeOf(table, typeName);
    for (const parameter of type.parameters) {
      const field = fields[parameter.name];
      const column = columnFor(type, parameter);
      if (column !== always && mayBeBlank(type, parameter) && !field?.text.trim()) continue;
      byColumn.set(column, [...(byColumn.get(column) ?? []), { row, parameter, field }]);
    }
  });
  const columns = [
    ...(table.types ? [[table.types.column, ...rows.map(({ type }) => type)]] : []),
    ...(table.types || rows.some(({ tag }) => tag) ? [["tag", ...rows.map(({ tag }) => tag)]] : []),
    ...[...byColumn].map(([name, placed]) => columnOf(name, placed, rows.length)),
  ];
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}

/** The rows of a range, and what they leave out of it. Throws what a cell function would say of a faulty one. */
export function readRows(table: Table, argument: Argument): { rows: JobRow[]; omissions: string[] } {
  const { rows, notes } = readTable(table, argument);
  const entries = argument && rows.length ? readEntries(table, argument).entries : [];
  return {
    rows: entries.map(({ tag, filled }, i) => {
      const { type } = rows[i];
      const fields: Fields = {};
      for (const { column, cell } of filled) {
        const parameter = parameterFor(type, column.name);
        if (parameter) fields[parameter.name] = fieldOfCell(parameter, cell, column.unit);
      }
      return { type: table.types ? type.id : "", tag, fields };
    }),
    omissions: notes.map((note) => `In the table, ${remarkText(note)}.`),
  };
}
