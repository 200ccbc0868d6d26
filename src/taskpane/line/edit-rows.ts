import type { Component } from "../../hydraulics/components/component";
import type { ComponentRow } from "../../hydraulics/line/row-types";
import { rowTypeOf, type RowType, type Table } from "../../hydraulics/model/table";
import type { JobRow } from "../../jobs/job";

/** A pump has none. */
export const modelOf = (table: Table, { type }: JobRow): Component | undefined =>
  (rowTypeOf(table, type) as Partial<ComponentRow>).model;

/** The first row states the line's inlet diameter, so a row that comes to the top takes it over. */
function keepingInlet(table: Table, before: JobRow[], after: JobRow[]): JobRow[] {
  const inletName = (row: JobRow): string => modelOf(table, row)?.ends[0] ?? "d";
  const [oldFirst, newFirst] = [before[0], after[0]];
  if (!newFirst || newFirst === oldFirst || newFirst.fields[inletName(newFirst)]?.text.trim()) return after;
  const { [inletName(oldFirst)]: inlet, ...others } = oldFirst.fields;
  return after.map((row) => {
    if (row === newFirst) return { ...row, fields: { ...row.fields, [inletName(row)]: inlet } };
    return row === oldFirst ? { ...row, fields: others } : row;
  });
}

export const withoutRow = (table: Table, rows: JobRow[], index: number): JobRow[] =>
  keepingInlet(
    table,
    rows,
    rows.filter((_, i) => i !== index),
  );

export const withRowsSwapped = (table: Table, rows: JobRow[], a: number, b: number): JobRow[] =>
  keepingInlet(
    table,
    rows,
    rows.map((row, i) => (i === a ? rows[b] : i === b ? rows[a] : row)),
  );

/** A row with nothing in it but the wall of the pipe before it, or else steel as an example. */
export function newRow({ id, parameters }: RowType, before: JobRow[]): JobRow {
  const wall = before.findLast(({ fields }) => fields.roughness?.text.trim())?.fields.roughness;
  const hasWall = parameters.some(({ name, optional }) => name === "roughness" && !optional);
  return {
    type: id,
    tag: "",
    fields: hasWall ? { roughness: wall ?? { text: "steel", unit: "mm", example: true } } : {},
  };
}
