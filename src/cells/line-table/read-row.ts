import { componentById } from "../../hydraulics/catalogue";
import { dimensionsOf, mayBeInherited, parameterFor, type LineRow } from "../../hydraulics/line/stage";
import { isNumeric } from "../../hydraulics/model/calculator";
import type { Component } from "../../hydraulics/model/component";
import { invalid } from "../../hydraulics/model/errors";
import { readChoice } from "../arguments/read-choice";
import { readNumber } from "../arguments/read-number";
import type { Entry } from "./entries";
import type { Column } from "./header";

export interface ReadRow {
  row: LineRow;
  /** The dimensions that came with no unit. */
  bare: string[];
  /** The cells for which the component has no use. */
  unused: Entry["filled"];
}

/** A blank stands for zero only where the table has a column to leave blank. */
function fillBlanks(model: Component, row: LineRow, columns: Column[]): void {
  for (const parameter of dimensionsOf(model).filter(isNumeric)) {
    const { name, optional, label } = parameter;
    if (name in row || optional || mayBeInherited(model, name)) continue;
    if (!columns.some((column) => column.name === name)) {
      throw invalid(name, `${model.id} needs a column ${name} (${label.toLowerCase()})`);
    }
    row[name] = readNumber(parameter, null).value;
  }
}

export function readRow({ component, tag, filled }: Entry, columns: Column[]): ReadRow {
  if (!component) throw invalid("component", "component is blank, but the row has dimensions");
  const model = componentById(component);
  const read: ReadRow = { row: { component: model.id, tag }, bare: [], unused: [] };
  for (const { column, cell } of filled) {
    const parameter = parameterFor(model, column.name);
    if (!parameter) {
      read.unused.push({ column, cell });
      continue;
    }
    const { name } = parameter;
    const { value, bare } = isNumeric(parameter)
      ? readNumber({ ...parameter, name: column.name }, cell, column.unit)
      : { value: readChoice(parameter, [[cell]]), bare: false };
    if (name in read.row && read.row[name] !== value) throw invalid(name, `two columns give ${name}, and they differ`);
    if (value !== 0) read.row[name] = value;
    if (bare) read.bare.push(name);
  }
  fillBlanks(model, read.row, columns);
  return read;
}
