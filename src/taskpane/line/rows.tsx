import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { FORWARD_SUBJECTS } from "../../hydraulics/catalogue";
import { componentNamed, isComponent } from "../../hydraulics/components/all";
import type { LineSolution } from "../../hydraulics/line/line";
import { componentRow } from "../../hydraulics/line/table";
import type { Table } from "../../hydraulics/model/table";
import { Card, Menu } from "../controls/basics";
import { usePane } from "../pane-context";
import { useRows } from "../sections/table";
import { newRow, withoutRow, withRowsSwapped } from "./edit-rows";
import { LineRowItem } from "./row";

const CHOICES = FORWARD_SUBJECTS.filter(isComponent).map(({ id, title }): [string, string] => [id, title]);

export function LineRowsCard({ table }: { table: Table }): VNode {
  const { outcome, system } = usePane();
  const { rows, setRows, changeRow, remove: removeRow } = useRows(table);
  const stations = useMemo(() => (outcome?.solution as LineSolution | undefined)?.stations(), [outcome]);
  const [open, setOpen] = useState(-1);
  const [adding, setAdding] = useState("PIPE");
  const addButton = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLOListElement>(null);
  // The focus follows a row that is moved, so that the same key moves it again.
  const moved = useRef("");
  useLayoutEffect(() => {
    if (moved.current) list.current?.querySelector<HTMLElement>(`[aria-label="${moved.current}"]`)?.focus();
    moved.current = "";
  }, [open]);

  /** Under the open row, or else at the end of the line and before its exit. */
  function add(): void {
    const beforeExit = rows.length > 1 && componentNamed(rows[rows.length - 1].type).vessel === "outlet";
    const at = rows[open] ? open + 1 : rows.length - Number(beforeExit);
    const type = componentRow(adding);
    const inlet =
      stations?.[at - 1]?.segment.outlet ?? (at ? Number(type.model.guide.example[type.model.ends[0]]) : undefined);
    setRows([...rows.slice(0, at), newRow(type, system, inlet), ...rows.slice(at)]);
    setOpen(at);
  }

  function move(from: number, to: number): void {
    setRows(withRowsSwapped(rows, from, to));
    setOpen(to);
    moved.current = to < from ? "Move up" : "Move down";
  }

  function remove(index: number): void {
    removeRow(index, withoutRow(rows, index));
    setOpen(-1);
    addButton.current?.focus({ preventScroll: true });
  }

  return (
    <Card title={table.label}>
      <ol class="line-rows" ref={list}>
        {rows.map((row, i) => (
          <LineRowItem
            key={i}
            table={table}
            row={row}
            index={i}
            station={stations?.[i]}
            open={i === open}
            onToggle={() => setOpen(i === open ? -1 : i)}
            onChange={(changed) => changeRow(i, changed)}
            onMove={(to) => move(i, to)}
            onRemove={() => remove(i)}
          />
        ))}
      </ol>
      <div class="add-row">
        <Menu label="New row" value={adding} options={CHOICES} onChange={setAdding} />
        <button type="button" ref={addButton} disabled={rows.length >= table.mostRows} onClick={add}>
          Add
        </button>
      </div>
    </Card>
  );
}
