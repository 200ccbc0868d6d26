import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Outcome } from "../../cells/case-runner";
import type { Insertion } from "../../excel/insert";
import { blockOf } from "../../jobs/block";
import { subjectOf } from "../../jobs/job";
import { linksOf } from "../../jobs/links";
import { outcomeOf } from "../../jobs/outcome";
import { Message, TaskButton } from "../controls/basics";
import { usePane, type WorkbookAccess } from "../pane-context";
import { askedOutput } from "./formula";

export function InsertButton({ workbook, outcome }: { workbook: WorkbookAccess; outcome: Outcome }): VNode {
  const { job, system, asking, notify, currentJob } = usePane();
  const output = askedOutput(outcome, system, asking.output);
  const [pending, setPending] = useState<Insertion>();
  const area = useRef<HTMLDivElement>(null);
  const asked = useRef(false);
  useEffect(() => setPending(undefined), [job, asking]);
  // The question takes the focus, on its safe answer, and gives it back.
  useEffect(() => {
    if (pending || (asked.current && document.activeElement === document.body))
      [...(area.current?.querySelectorAll("button") ?? [])].at(-1)?.focus();
    asked.current = Boolean(pending);
  }, [pending]);

  async function write(insertion: Insertion): Promise<void> {
    const fault = await insertion.write();
    setPending(undefined);
    notify({
      tone: fault ? "warning" : "success",
      text: `Inserted at ${insertion.address}${fault ? `, but ${fault}` : ""}.`,
    });
  }

  async function insert(): Promise<void> {
    const current = await currentJob();
    // A linked cell may have changed so that the job is refused.
    outcomeOf(current);
    const check = asking.withCheck ? askedOutput(outcome, system, "check") : undefined;
    const insertion = await workbook.planInsertion(
      (top, left) => blockOf(current, output, top, left, check),
      linksOf(current),
    );
    if (insertion.occupied) setPending(insertion);
    else await write(insertion);
  }

  return (
    <div ref={area} class="insert">
      {pending ? (
        <div
          role="alertdialog"
          aria-label="Overwrite cells"
          onKeyDown={({ key }) => key === "Escape" && setPending(undefined)}
        >
          <Message tone="warning">
            {pending.address} is not empty. Overwrite {pending.occupied === 1 ? "1 cell" : `${pending.occupied} cells`}?
            <div class="buttons">
              <TaskButton task={() => write(pending)}>Overwrite</TaskButton>
              <button type="button" onClick={() => setPending(undefined)}>
                Cancel
              </button>
            </div>
          </Message>
        </div>
      ) : (
        <TaskButton
          primary
          task={insert}
          label={subjectOf(job).tables.length ? "Insert table and formula" : "Insert at the selection"}
        >
          Insert
        </TaskButton>
      )}
    </div>
  );
}
