// The form of a table argument.
import type { VNode } from "preact";
import { LONGEST_TEXT } from "../../cells/values";
import type { HydraulicsError } from "../../hydraulics/model/errors";
import { rowTypeOf, type Inherited, type Table } from "../../hydraulics/model/table";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { withRange, withRowField } from "../../jobs/carry-notes";
import type { Job, JobRow } from "../../jobs/job";
import { followingMarks } from "../../jobs/row-goal";
import { TaskButton } from "../controls/basics";
import { FieldRow } from "../controls/field-row";
import { usePane, type WorkbookAccess } from "../pane-context";
import { loadedNotice } from "./job-actions";

interface Rows {
  rows: JobRow[];
  setRows(rows: JobRow[]): void;
  changeRow(index: number, row: JobRow): void;
  /** Puts `rest` in the rows' place, and offers to undo that. */
  remove(index: number, rest: JobRow[]): void;
}

export function useRows({ name }: Table): Rows {
  const { job, edit, replace } = usePane();
  const rows = job.tables[name];
  const withRows = (next: JobRow[]): Job => followingMarks({ ...job, tables: { ...job.tables, [name]: next } });
  const setRows = (next: JobRow[]): void => edit(withRows(next));
  return {
    rows,
    setRows,
    changeRow: (index, row) => setRows(rows.map((old, i) => (i === index ? row : old))),
    remove: (index, rest) => replace(withRows(rest), { tone: "success", text: `Removed row ${index + 1}.` }),
  };
}

export function useRowFault({ name }: Table, index: number): HydraulicsError | undefined {
  const { refusal } = usePane();
  return refusal?.row?.table === name && refusal.row.number === index + 1 ? refusal : undefined;
}

export interface RowProps {
  table: Table;
  row: JobRow;
  index: number;
  onChange(row: JobRow): void;
  /** Whether it has the field of this name. By default it has all. */
  shows?(name: string): boolean;
}

export function RowFields({ table, row, index, onChange, shows = () => true }: RowProps): VNode {
  const { parameters: all, copies } = rowTypeOf(table, row.type);
  const parameters = all.filter(({ name }) => shows(name));
  const fault = useRowFault(table, index);
  const copyOf = (source?: string | Inherited): string | undefined =>
    typeof source === "object" ? (index ? `from ${source.from}` : undefined) : source && `as ${symbolOf(source)}`;
  return (
    <>
      {parameters.map((parameter) => (
        <FieldRow
          key={parameter.name}
          parameter={parameter}
          field={row.fields[parameter.name]}
          linkable={false}
          takesMark={table.takesMarks}
          blankMeans={copyOf(copies?.[parameter.name])}
          fault={fault?.input === parameter.name ? fault : undefined}
          onChange={(field) => onChange(withRowField(row, parameter.name, field))}
        />
      ))}
    </>
  );
}

export const TagField = ({ row, onChange }: Pick<RowProps, "row" | "onChange">): VNode => (
  <label class="field">
    Tag
    <input
      type="text"
      value={row.tag}
      maxLength={LONGEST_TEXT}
      placeholder="optional"
      onInput={(event) => onChange({ ...row, tag: event.currentTarget.value, example: undefined })}
    />
  </label>
);

/** What is being pasted, if it is more than one cell. The field that has the focus then does not get it. */
export function pastedTable(event: ClipboardEvent): string | undefined {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/\S.*[\t\n].*\S/s.test(text)) return undefined;
  event.preventDefault();
  return text;
}

export function LoadTableButton({
  table,
  label = "Load selected table",
}: {
  table: Table;
  label?: string;
}): VNode | null {
  const { job, workbook, replace } = usePane();
  async function load(access: WorkbookAccess): Promise<void> {
    const loaded = withRange(job, table, await access.readSelectedTable());
    const { length } = loaded.tables[table.name];
    replace(loaded, loadedNotice(length === 1 ? "1 row" : `${length} rows`, {}));
  }
  return workbook ? <TaskButton task={() => load(workbook)}>{label}</TaskButton> : null;
}
