import { componentOf, type JobRow } from "../../cells/job/job";

const inletName = ({ component }: JobRow): string => componentOf(component)?.ends[0] ?? "";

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
