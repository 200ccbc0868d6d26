import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Outcome } from "../../cells/case-runner";
import { withSemicolons } from "../../formula/spellings";
import { blockOf } from "../../jobs/block";
import { subjectOf } from "../../jobs/job";
import { formulaOf } from "../../jobs/job-formula";
import { linksOf } from "../../jobs/map-fields";
import { outcomeOf } from "../../jobs/outcome";
import { tableNames } from "../../cells/results/read-output";
import type { Insertion } from "../../excel/insert";
import { applies } from "../../hydraulics/model/parameters";
import { unitIn, type UnitSystem } from "../../units/kinds";
import { Card, CopyButton, Menu, Message, TaskButton } from "../controls/basics";
import { usePane, type WorkbookAccess } from "../pane-context";
import { linkFragment } from "../state/link";

/** By the name that stays chosen when the units change: the `output` argument, and what it gives. */
function outputChoices({ subject, inputs }: Outcome, system: UnitSystem): Map<string, [output: string, text: string]> {
  const [first, ...others] = subject.outputs
    .filter((output) => applies(output, inputs))
    .map(({ name, label, kind }): [string, [string, string]] => {
      const unit = unitIn(system, kind).label;
      return [name, [`${name} ${system === "SI" ? "" : unit}`.trim(), unit ? `${label}, in ${unit}` : label]];
    });
  return new Map([
    first,
    ...tableNames(subject).map((name): [string, [string, string]] => [
      name,
      [system === "SI" ? name : `${name} ${system}`, name === "all" ? "The whole table" : `The table of ${name}`],
    ]),
    ["check", ["check", "The validity check"]],
    ...others,
  ]);
}

function InsertButton({ workbook, output }: { workbook: WorkbookAccess; output: string }): VNode {
  const { job, notify, currentJob } = usePane();
  const [pending, setPending] = useState<Insertion>();
  const area = useRef<HTMLDivElement>(null);
  const asked = useRef(false);
  useEffect(() => setPending(undefined), [job, output]);
  // The question takes the focus, on its safe answer, and gives it back.
  useEffect(() => {
    if (pending || (asked.current && document.activeElement === document.body))
      [...(area.current?.querySelectorAll("button") ?? [])].at(-1)?.focus();
    asked.current = Boolean(pending);
  }, [pending]);

  async function write(insertion: Insertion): Promise<void> {
    await insertion.write();
    setPending(undefined);
    notify({ tone: "success", text: `Inserted at ${insertion.address}.` });
  }

  async function insert(): Promise<void> {
    const current = await currentJob();
    // A linked cell may have changed so that the job is refused.
    outcomeOf(current);
    const insertion = await workbook.planInsertion(
      (top, left) => blockOf(current, output, top, left),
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
        <TaskButton primary task={insert}>
          {subjectOf(job).tables.length ? "Insert table and formula" : "Insert at the selection"}
        </TaskButton>
      )}
    </div>
  );
}

const usesDecimalComma = (): boolean => (0.5).toLocaleString().includes(",");

export function FormulaCard(): VNode | null {
  const pane = usePane();
  const { job, outcome, system, workbook } = pane;
  const [chosen, setChosen] = useState("");
  if (!outcome) return null;
  const { tables } = outcome.subject;
  const choices = outputChoices(outcome, system);
  const name = choices.has(chosen) ? chosen : outcome.subject.outputs[0].name;
  const [output] = choices.get(name) as [string, string];
  const formula = formulaOf(job, output, workbook && Object.fromEntries(tables.map(({ name }) => [name, name])));
  return (
    <Card title="Formula">
      <Menu
        label="Gives"
        value={name}
        options={[...choices].map(([key, [, text]]) => [key, text])}
        onChange={setChosen}
      />
      <code class="formula">{formula}</code>
      {workbook ? (
        <InsertButton workbook={workbook} output={output} />
      ) : (
        <div class="buttons">
          <CopyButton text={() => formula}>Copy formula</CopyButton>
          {usesDecimalComma() && !tables.length && (
            <CopyButton text={() => withSemicolons(formula)}>Copy with semicolons</CopyButton>
          )}
          <CopyButton text={() => new URL(linkFragment(pane), location.href).href}>Copy link to this case</CopyButton>
        </div>
      )}
    </Card>
  );
}
