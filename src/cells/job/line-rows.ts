// A job's rows as the table of HC.LINE, and back.
import { componentById } from "../../hydraulics/catalogue";
import { dimensionsOf, mayBeInherited, parameterFor, ROW_PARAMETERS } from "../../hydraulics/line/stage";
import { isNumeric, type Parameter } from "../../hydraulics/model/calculator";
import type { Component } from "../../hydraulics/model/component";
import { readEntries } from "../line-table/entries";
import type { Cell, Grid } from "../values";
import { bareNumber, cellOfField, fieldOfCell, unitOfField } from "./fields";
import type { Field, Fields, JobRow } from "./job";

export const rowParameters = (model: Component): Parameter[] => [...dimensionsOf(model), ...ROW_PARAMETERS];

export const columnFor = (model: Component, { name }: Parameter): string => (name === model.ends[0] ? "d" : name);

interface Placed {
  row: number;
  parameter: Parameter;
  field?: Field;
}

const unitLabel = ({ parameter, field }: Placed): string =>
  isNumeric(parameter) ? unitOfField(parameter.kind, field).label : "";

function columnOf(name: string, placed: Placed[], rowCount: number): Cell[] {
  const unit = unitLabel(placed.find(({ field }) => bareNumber(field?.text ?? "") !== undefined) ?? placed[0]);
  const cells: Cell[] = new Array(rowCount).fill("");
  for (const item of placed) {
    const number = unitLabel(item) === unit ? bareNumber(item.field?.text ?? "") : undefined;
    cells[item.row] = number ?? cellOfField(item.parameter, item.field) ?? "";
  }
  return [unit ? `${name} [${unit}]` : name, ...cells];
}

/** Each column's unit stands in its header. A cell in another unit is text. */
export function tableOfRows(rows: JobRow[]): Grid {
  const byColumn = new Map<string, Placed[]>([["d", []]]);
  rows.forEach(({ component, fields }, row) => {
    const model = componentById(component);
    for (const parameter of rowParameters(model)) {
      const field = fields[parameter.name];
      const column = columnFor(model, parameter);
      const needed = column === "d" || !(parameter.optional || mayBeInherited(model, parameter.name));
      if (needed || field?.text.trim())
        byColumn.set(column, [...(byColumn.get(column) ?? []), { row, parameter, field }]);
    }
  });
  const columns = [
    ["component", ...rows.map(({ component }) => component)],
    ["tag", ...rows.map(({ tag }) => tag)],
    ...[...byColumn].map(([name, placed]) => (placed.length ? columnOf(name, placed, rows.length) : [name])),
  ];
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}

/** Takes a table that `readLine` accepts. */
export function rowsOfTable(table: Grid): JobRow[] {
  return readEntries(table).entries.map(({ component, tag, filled }) => {
    const model = componentById(component);
    const fields: Fields = {};
    for (const { column, cell } of filled) {
      const parameter = parameterFor(model, column.name);
      if (parameter) fields[parameter.name] = fieldOfCell(parameter, cell, column.unit);
    }
    return { component: model.id, tag, fields };
  });
}
