import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { areaAddress, onSheet } from "../../formula/address";
import type { State } from "../../workbook/audit";
import type { Finding } from "../../workbook/check";
import { Card, Menu, Message, TaskButton } from "../controls/basics";
import { sentence } from "../format";
import { usePane, type WorkbookAccess } from "../pane-context";
import { explain } from "../sections/job-actions";

/** The worst comes first. */
const STATE_NAMES: Record<State, string> = {
  error: "Error",
  differs: "Saved value differs",
  unreliable: "Unreliable",
  outside: "Outside validity",
  noted: "Has a note",
  busy: "Still calculating",
  unchecked: "Not checkable",
  fine: "Fine",
};
const PAGE_SIZE = 100;

const formulas = (count: number): string => `${count} formula${count === 1 ? "" : "s"}`;

function FindingItem({ finding, workbook }: { finding: Finding; workbook: WorkbookAccess }): VNode {
  const { run } = usePane();
  const { place, state, reason, formula } = finding;
  return (
    <li>
      <button type="button" class={`finding ${state}`} onClick={() => run(() => workbook.select(place))}>
        <span class="finding-head">
          <strong>{onSheet(place.sheet, areaAddress(place))}</strong>
          <span class="badge">{STATE_NAMES[state]}</span>
        </span>
        {reason && <span>{sentence(reason)}</span>}
        <code>{formula}</code>
      </button>
    </li>
  );
}

function Findings({ findings, workbook }: { findings: Finding[]; workbook: WorkbookAccess }): VNode {
  const [filter, setFilter] = useState("");
  const [pages, setPages] = useState(1);
  const groups = Object.entries(STATE_NAMES)
    .map(([state, name]) => ({ state, name, items: findings.filter((finding) => finding.state === state) }))
    .filter(({ items }) => items.length);
  const chosen = groups.find(({ state }) => state === filter);
  const listed = (chosen ? [chosen] : groups).flatMap(({ items }) => items);
  const options = groups.map(({ state, name, items }): [string, string] => [state, `${name} (${items.length})`]);
  return (
    <Card title={`${formulas(findings.length)} with HC`}>
      <p class="tally">{groups.map(({ name, items }) => `${name}: ${items.length}`).join(" · ")}</p>
      {groups.length > 1 && (
        <Menu
          label="Show"
          value={chosen?.state ?? ""}
          options={[["", "All, the worst first"], ...options]}
          onChange={setFilter}
        />
      )}
      <ul class="findings">
        {listed.slice(0, pages * PAGE_SIZE).map((finding, i) => (
          <FindingItem key={i} finding={finding} workbook={workbook} />
        ))}
      </ul>
      {listed.length > pages * PAGE_SIZE && (
        <button type="button" onClick={() => setPages(pages + 1)}>
          Show more of {listed.length}
        </button>
      )}
    </Card>
  );
}

interface WorkbookViewProps {
  workbook: WorkbookAccess;
  /** Kept by the caller, so that the list outlasts a look at one of its cells. */
  findings?: Finding[];
  onFindings(findings: Finding[]): void;
}

export function WorkbookView({ workbook, findings, onFindings }: WorkbookViewProps): VNode {
  const pane = usePane();
  const [progress, setProgress] = useState({ task: "", done: 0 });
  const report = (task: string, done: number): void => setProgress({ task, done });
  const broken = findings?.filter(({ needsReentry }) => needsReentry) ?? [];

  const reporting = (task: () => Promise<void>) => (): Promise<void> => task().finally(() => report("", 0));
  const check = async (): Promise<void> => onFindings(await workbook.checkWorkbook(report));

  async function reenter(): Promise<void> {
    const count = await workbook.reenter(broken, report);
    await check();
    const left = broken.length - count;
    const skipped = left ? ` Left alone, being on a protected sheet or changed since the check: ${left}.` : "";
    pane.notify({ tone: left ? "warning" : "success", text: `Entered ${formulas(count)} again.${skipped}` });
  }

  return (
    <div class="single">
      <div class="lead">
        <h1>Check workbook</h1>
        <p class="note">
          Works every HC formula out afresh, and compares it with what the cell shows. It changes nothing.
        </p>
        <div class="buttons">
          <TaskButton primary task={reporting(check)}>
            Check workbook
          </TaskButton>
          <TaskButton task={() => explain(pane, workbook)}>Explain selected cell</TaskButton>
        </div>
        {progress.task && (
          <label class="progress">
            {progress.task}
            <progress value={progress.done} />
          </label>
        )}
      </div>
      {broken.length > 0 && (
        <Message tone="warning">
          Excel has lost track of {formulas(broken.length)}. Entering them again keeps their arguments.
          <div class="buttons">
            <TaskButton task={reporting(reenter)}>Re-enter {formulas(broken.length)}</TaskButton>
          </div>
        </Message>
      )}
      {findings && <Findings findings={findings} workbook={workbook} />}
    </div>
  );
}
