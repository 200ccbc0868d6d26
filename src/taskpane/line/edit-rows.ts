import { fieldsShowing } from "../../jobs/fields";
import type { JobRow } from "../../jobs/job";
import { componentNamed } from "../../hydraulics/components/all";
import { dimensionsOf, type ComponentRow } from "../../hydraulics/line/table";
import type { UnitSystem } from "../../units/kinds";

const inletName = ({ type }: JobRow): string => componentNamed(type).ends[0];

/** The first row states the line's inlet diameter, so a row that comes to the top takes it over. */
function keepingInlet(before: JobRow[], after: JobRow[]): JobRow[] {
  const [oldFirst, newFirst] = [before[0], after[0]];
  if (!newFirst || newFirst === oldFirst || newFirst.fields[inletName(newFirst)]?.text.trim()) return after;
  const { [inletName(oldFirst)]: inlet, ...others } = oldFirst.fields;
  return after.map((row) => {
    if (row === newFirst) return { ...row, fields: { ...row.fields, [inletName(row)]: inlet } };
    return row === oldFirst ? { ...row, fields: others } : row;
  });
}

export const withoutRow = (rows: JobRow[], index: number): JobRow[] =>
  keepingInlet(
    rows,
    rows.filter((_, i) => i !== index),
  );

export const withRowsSwapped = (rows: JobRow[], a: number, b: number): JobRow[] =>
  keepingInlet(
    rows,
    rows.map((row, i) => (i === a ? rows[b] : i === b ? rows[a] : row)),
  );

/** A component's example, scaled to follow a pipe of the diameter `inlet`, where there is one. */
export function newRow({ model, copies = {} }: ComponentRow, system: UnitSystem, inlet?: number): JobRow {
  const { example } = model.guide;
  const scale = inlet ? inlet / Number(example[model.ends[0]]) : 1;
  const own = dimensionsOf(model).filter(
    ({ name }) => name in example && !(copies[name] && (inlet || name !== model.ends[0])),
  );
  const scaled = own.map(({ name, kind }) => {
    const value = example[name];
    return [
      name,
      ["diameter", "edgeRadius", "size"].includes(kind) ? Number((Number(value) * scale).toPrecision(3)) : value,
    ];
  });
  return { type: model.id, tag: "", fields: fieldsShowing(own, Object.fromEntries(scaled), system) };
}
