// The form of a table argument.
import type { VNode } from "preact";
import { LONGEST_TEXT } from "../../cells/values";
import type { HydraulicsError } from "../../hydraulics/model/errors";
import { rowTypeOf, type Inherited, type Table } from "../../hydraulics/model/table";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { withRange, withRowField } from "../../jobs/carry-notes";
import type { Job, JobRow } from "../../jobs/job";
import { followingMarks } from "../../jobs/row-goal";
import { Card, Menu, TaskButton } from "../controls/basics";
import { FieldRow } from "../controls/field-row";
import { IconButton } from "../controls/icon";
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
}

export function RowFields({ table, row, index, onChange }: RowProps): VNode {
  const { parameters, copies } = rowTypeOf(table, row.type);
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

export function LoadTableButton({ table }: { table: Table }): VNode | null {
  const { job, workbook, replace } = usePane();
  async function load(access: WorkbookAccess): Promise<void> {
    const loaded = withRange(job, table, await access.readSelectedTable());
    const { length } = loaded.tables[table.name];
    replace(loaded, loadedNotice(length === 1 ? "1 row" : `${length} rows`, {}));
  }
  return workbook ? <TaskButton task={() => load(workbook)}>Load selected table</TaskButton> : null;
}

export function TableCard({ table }: { table: Table }): VNode {
  const { rows, setRows, changeRow, remove } = useRows(table);
  const { types } = table;
  const add = (): void =>
    setRows([...rows, { type: rows.at(-1)?.type ?? types?.all[0].id ?? "", tag: "", fields: {} }]);
  return (
    <Card title={table.label}>
      <ol class="table-rows">
        {rows.map((row, i) => (
          <li key={i}>
            <div role="group" aria-label={`Row ${i + 1}`}>
              <div class="row-head">
                <strong>Row {i + 1}</strong>
                <IconButton
                  icon="remove"
                  label={`Remove row ${i + 1}`}
                  onClick={() =>
                    remove(
                      i,
                      rows.filter((other) => other !== row),
                    )
                  }
                />
              </div>
              {types && (
                <Menu
                  label="Type"
                  value={row.type}
                  options={types.all.map(({ id, title }) => [id, title])}
                  onChange={(type) => changeRow(i, { ...row, type })}
                />
              )}
              <RowFields table={table} row={row} index={i} onChange={(changed) => changeRow(i, changed)} />
              <TagField row={row} onChange={(changed) => changeRow(i, changed)} />
            </div>
          </li>
        ))}
      </ol>
      <div class="buttons">
        <button type="button" disabled={rows.length >= table.mostRows} onClick={add}>
          Add a row
        </button>
        <LoadTableButton table={table} />
      </div>
    </Card>
  );
}
