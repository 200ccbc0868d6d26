// The form of a table whose rows are all alike, such as the points of a curve.
import type { VNode } from "preact";
import { LONGEST_TEXT } from "../../cells/values";
import { isNumeric, type Parameter } from "../../hydraulics/model/parameters";
import type { Table } from "../../hydraulics/model/table";
import { withRowField } from "../../jobs/carry-notes";
import { bareNumber } from "../../jobs/fields";
import type { JobRow } from "../../jobs/job";
import { withPasted } from "../../jobs/pasted-rows";
import { unitIn } from "../../units/kinds";
import { Card, SymbolOf } from "../controls/basics";
import { UnitMenu } from "../controls/field-row";
import { IconButton } from "../controls/icon";
import { remarkIn } from "../format";
import { usePane } from "../pane-context";
import { LoadTableButton, pastedTable, useRows } from "./table";

function ColumnHead({
  parameter,
  unit,
  onUnit,
}: {
  parameter: Parameter;
  unit: string;
  onUnit(unit: string): void;
}): VNode {
  return (
    <th scope="col" title={parameter.label}>
      {isNumeric(parameter) ? <SymbolOf name={parameter.name} /> : parameter.label}
      {isNumeric(parameter) && (
        <UnitMenu parameter={parameter} field={{ text: "", unit }} onChange={(field) => onUnit(field.unit)} />
      )}
    </th>
  );
}

export function PointsCard({ table }: { table: Table }): VNode {
  const { job, system, refusal, replace, run } = usePane();
  const { rows, setRows, changeRow, remove } = useRows(table);
  const columns = table.columns.filter((column) => isNumeric(column) || column.isText);
  const unitOf = (column: Parameter): string =>
    rows.find(({ fields }) => fields[column.name])?.fields[column.name]?.unit ??
    (isNumeric(column) ? unitIn(system, column.kind).label : "");
  const fault = refusal?.row?.table === table.name ? refusal : undefined;

  /** The numbers stay, as they do in any field whose unit is changed. */
  const setUnit = ({ name }: Parameter, unit: string): void =>
    setRows(rows.map((row) => withRowField(row, name, { text: row.fields[name]?.text ?? "", unit })));

  function paste(event: ClipboardEvent): void {
    const text = pastedTable(event);
    if (text) run(async () => replace(withPasted(job, table, text), { tone: "success", text: "Pasted the points." }));
  }

  function cell(row: JobRow, index: number, column: Parameter): VNode {
    const field = row.fields[column.name];
    const unit = unitOf(column);
    const text =
      field && field.unit !== unit && bareNumber(field.text) !== undefined
        ? `${field.text} ${field.unit}`
        : (field?.text ?? "");
    return (
      <td key={column.name}>
        <input
          type="text"
          name={`${table.name} ${index + 1} ${column.name}`}
          aria-label={`${column.label}, point ${index + 1}`}
          aria-invalid={fault?.row?.number === index + 1 && fault.input === column.name}
          value={text}
          maxLength={LONGEST_TEXT}
          autocomplete="off"
          onInput={({ currentTarget }) =>
            changeRow(index, withRowField(row, column.name, { text: currentTarget.value, unit }))
          }
        />
      </td>
    );
  }

  return (
    <Card title={table.label}>
      <table class="points" onPaste={paste}>
        <thead>
          <tr>
            {columns.map((column) => (
              <ColumnHead
                key={column.name}
                parameter={column}
                unit={unitOf(column)}
                onUnit={(unit) => setUnit(column, unit)}
              />
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i} class={row.example ? "example" : undefined}>
              {columns.map((column) => cell(row, i, column))}
              <td>
                <IconButton
                  icon="remove"
                  label={`Remove point ${i + 1}`}
                  onClick={() =>
                    remove(
                      i,
                      rows.filter((other) => other !== row),
                    )
                  }
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {fault && <p class="note fault">{remarkIn(fault, system)}</p>}
      <div class="buttons">
        <button
          type="button"
          disabled={rows.length >= table.mostRows}
          onClick={() => setRows([...rows, { type: "", tag: "", fields: {} }])}
        >
          Add a point
        </button>
        <LoadTableButton table={table} label="Load selected curve" />
      </div>
      <p class="note">Or paste the maker's table, with its header, into any cell.</p>
    </Card>
  );
}
