// The box in which a row is added by its name, or rows are pasted.
import type { RefObject, VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { LONGEST_TEXT } from "../../cells/values";
import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import { rowTypeOf, type RowType, type Table } from "../../hydraulics/model/table";
import { withPasted } from "../../jobs/pasted-rows";
import { remarkIn } from "../format";
import { usePane } from "../pane-context";
import { pastedTable } from "../sections/table";

interface RowEntryProps {
  table: Table;
  box: RefObject<HTMLInputElement | null>;
  onAdd(type: RowType): void;
}

export function RowEntry({ table, box, onAdd }: RowEntryProps): VNode {
  const { job, system, replace, run } = usePane();
  const [name, setName] = useState("");
  const [fault, setFault] = useState("");
  const id = useId();
  const types = table.types?.all ?? [];

  /** A name that is not known as it stands may be the start of just one. */
  function add(): void {
    const completions = types.filter(({ title }) => title.toLowerCase().startsWith(name.trim().toLowerCase()));
    const known = orRefusal(() => rowTypeOf(table, name));
    const type = known instanceof HydraulicsError && completions.length === 1 ? completions[0] : known;
    setFault(type instanceof HydraulicsError ? remarkIn(type, system) : "");
    if (type instanceof HydraulicsError) return box.current?.select();
    setName("");
    onAdd(type);
  }

  function paste(event: ClipboardEvent): void {
    const text = pastedTable(event);
    if (text) run(async () => replace(withPasted(job, table, text), { tone: "success", text: "Pasted the rows." }));
  }

  return (
    <div class="add-row">
      <input
        type="text"
        ref={box}
        aria-label="New row"
        aria-describedby={`${id}-note`}
        aria-invalid={Boolean(fault)}
        placeholder="New row: pipe, elbow, valve…"
        list={id}
        value={name}
        maxLength={LONGEST_TEXT}
        autocomplete="off"
        onInput={(event) => setName(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && name.trim() && add()}
        onPaste={paste}
      />
      <button
        type="button"
        disabled={job.tables[table.name].length >= table.mostRows}
        onClick={() => (name.trim() ? add() : box.current?.focus())}
      >
        Add
      </button>
      <datalist id={id}>
        {types.map(({ title }) => (
          <option key={title} value={title} />
        ))}
      </datalist>
      <p id={`${id}-note`} class={fault ? "note fault" : "note"}>
        {fault || "Enter goes on to the next field. Or paste rows here from a spreadsheet, with their header."}
      </p>
    </div>
  );
}
