import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { LineSolution } from "../../hydraulics/line/line";
import type { RowType, Table } from "../../hydraulics/model/table";
import { Card } from "../controls/basics";
import { usePane } from "../pane-context";
import { useRows } from "../sections/table";
import { modelOf, newRow, withoutRow, withRowsSwapped } from "./edit-rows";
import { LineRowItem } from "./row";
import { RowEntry } from "./row-entry";

/** The fields of the open row that still want a value. */
const blankFields = (list: HTMLElement | null): HTMLInputElement[] =>
  [...(list?.querySelectorAll<HTMLInputElement>('.row-form input[data-needed="true"]') ?? [])].filter(
    ({ value }) => !value,
  );

export function LineRowsCard({ table }: { table: Table }): VNode {
  const { outcome } = usePane();
  const { rows, setRows, changeRow, remove: removeRow } = useRows(table);
  const stations = useMemo(() => (outcome?.solution as LineSolution | undefined)?.stations(), [outcome]);
  const [open, setOpen] = useState(-1);
  const box = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLOListElement>(null);
  // The focus follows a row that is moved, so that the same key moves it again.
  const moved = useRef("");
  useLayoutEffect(() => {
    if (moved.current) list.current?.querySelector<HTMLElement>(`[aria-label="${moved.current}"]`)?.focus();
    moved.current = "";
  }, [open]);

  const isNew = useRef(false);
  useLayoutEffect(() => {
    if (isNew.current) goOn();
    isNew.current = false;
  }, [rows]);

  /** To the next field that wants a value, and after the last to the next row. */
  function goOn(from?: Element): void {
    const next = blankFields(list.current).find(
      (field) => !from || from.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    (next ?? box.current)?.focus();
  }

  /** Under the open row, or else at the end of the line and before its exit. */
  function add(type: RowType): void {
    if (rows.length >= table.mostRows) return;
    // The first row that is typed starts a line of one's own, unless a row of the example is open to go on from.
    const own = rows.every(({ example }) => example) && !rows[open] ? [] : rows;
    const beforeExit = own.length > 1 && modelOf(table, own[own.length - 1])?.vessel === "outlet";
    const at = own[open] ? open + 1 : own.length - Number(beforeExit);
    setRows([...own.slice(0, at), newRow(type, own.slice(0, at)), ...own.slice(at)]);
    setOpen(at);
    isNew.current = true;
  }

  function move(from: number, to: number): void {
    setRows(withRowsSwapped(table, rows, from, to));
    setOpen(to);
    moved.current = to < from ? "Move up" : "Move down";
  }

  function remove(index: number): void {
    removeRow(index, withoutRow(table, rows, index));
    setOpen(-1);
    box.current?.focus({ preventScroll: true });
  }

  return (
    <Card title={table.label}>
      <ol
        class="line-rows"
        ref={list}
        onKeyDown={({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && goOn(target)}
      >
        {rows.map((row, i) => (
          <LineRowItem
            key={i}
            table={table}
            row={row}
            index={i}
            station={stations?.find(({ segment }) => segment.place.number === i + 1)}
            open={i === open}
            onToggle={() => setOpen(i === open ? -1 : i)}
            onChange={(changed) => changeRow(i, changed)}
            onMove={(to) => move(i, to)}
            onRemove={() => remove(i)}
          />
        ))}
      </ol>
      <RowEntry table={table} box={box} onAdd={add} />
    </Card>
  );
}
