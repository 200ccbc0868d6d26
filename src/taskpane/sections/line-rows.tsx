import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { componentOf, type JobRow } from "../../cells/job/job";
import { GROUPED_COMPONENTS } from "../../equations/guides";
import { MOST_ROWS } from "../../hydraulics/line/assemble";
import type { Line } from "../../hydraulics/line/line";
import type { RowResult } from "../../hydraulics/line/profile";
import { outletOf } from "../../hydraulics/line/stage";
import type { Component } from "../../hydraulics/model/component";
import { Card, Menu } from "../controls/basics";
import { usePane } from "../pane-context";
import { withoutRow, withRowsSwapped } from "../state/edit-line";
import { newRow } from "../state/examples";
import { LineRowItem } from "./line-row";

export function LineRowsCard({ results }: { results?: RowResult[] }): VNode {
  const { job, outcome, system, edit, replace } = usePane();
  const { rows } = job;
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
    const beforeExit = componentOf(rows.at(-1)?.component ?? "")?.vessel === "outlet" && rows.length > 1;
    const at = rows[open] ? open + 1 : rows.length - Number(beforeExit);
    const model = componentOf(adding) as Component;
    const before = (outcome?.calculator as Line | undefined)?.stages[at - 1];
    const inlet = before ? outletOf(before) : at ? Number(model.guide.example[model.ends[0]]) : undefined;
    edit({ rows: [...rows.slice(0, at), newRow(model, system, inlet), ...rows.slice(at)] });
    setOpen(at);
  }

  function move(from: number, to: number): void {
    edit({ rows: withRowsSwapped(rows, from, to) });
    setOpen(to);
    moved.current = to < from ? "Move up" : "Move down";
  }

  function remove(index: number): void {
    replace({ ...job, rows: withoutRow(rows, index) }, { tone: "success", text: `Removed row ${index + 1}.` });
    setOpen(-1);
    addButton.current?.focus({ preventScroll: true });
  }

  const change = (index: number, row: JobRow): void => edit({ rows: rows.map((old, i) => (i === index ? row : old)) });
  return (
    <Card title="Components, in the order of flow">
      <ol class="line-rows" ref={list}>
        {rows.map((row, i) => (
          <LineRowItem
            key={i}
            row={row}
            index={i}
            result={results?.[i]}
            open={i === open}
            onToggle={() => setOpen(i === open ? -1 : i)}
            onChange={(changed) => change(i, changed)}
            onMove={(to) => move(i, to)}
            onRemove={() => remove(i)}
          />
        ))}
      </ol>
      <div class="add-row">
        <Menu
          label="New row"
          value={adding}
          options={GROUPED_COMPONENTS.flatMap(([, models]) => models).map(({ id, title }) => [id, title])}
          onChange={setAdding}
        />
        <button type="button" ref={addButton} disabled={rows.length >= MOST_ROWS} onClick={add}>
          Add
        </button>
      </div>
    </Card>
  );
}
