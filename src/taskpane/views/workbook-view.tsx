import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Finding } from "../../workbook/check";
import { Message, TaskButton } from "../controls/basics";
import { OpenButton } from "../controls/files";
import { usePane, type WorkbookAccess } from "../pane-context";
import { explain } from "../sections/job-actions";
import { Findings, formulas } from "./findings";
import { SHARE, shareFile, WORKBOOK_ENDINGS } from "./saved-file";
import { useProgress } from "./use-progress";

interface WorkbookViewProps {
  workbook: WorkbookAccess;
  /** Kept by the caller, so that the list outlasts a look at one of its cells. */
  findings?: Finding[];
  onFindings(findings: Finding[]): void;
}

export function WorkbookView({ workbook, findings, onFindings }: WorkbookViewProps): VNode {
  const pane = usePane();
  const { report, during, bar } = useProgress();
  const [needsFile, setNeedsFile] = useState(false);
  const broken = findings?.filter(({ needsReentry }) => needsReentry) ?? [];

  const share = (file: File): Promise<void> => shareFile(file, report).then(pane.notify);

  async function shareOpen(): Promise<void> {
    const file = await workbook.workbookFile();
    setNeedsFile(!file);
    if (file) await share(file);
  }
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
          <TaskButton primary task={() => during(check())}>
            Check workbook
          </TaskButton>
          <TaskButton task={() => explain(pane, workbook)}>Explain selected cell</TaskButton>
          <TaskButton task={() => during(shareOpen())}>{SHARE}</TaskButton>
        </div>
        {bar}
      </div>
      {needsFile && (
        <Message tone="info">
          This Excel does not hand over the open workbook. Save it, and pick the file here. Nothing leaves this device.
          <div class="buttons">
            <OpenButton accept={WORKBOOK_ENDINGS} onFile={(file) => during(share(file))}>
              Pick the saved file
            </OpenButton>
          </div>
        </Message>
      )}
      {broken.length > 0 && (
        <Message tone="warning">
          Excel has lost track of {formulas(broken.length)}. Entering them again keeps their arguments.
          <div class="buttons">
            <TaskButton task={() => during(reenter())}>Re-enter {formulas(broken.length)}</TaskButton>
          </div>
        </Message>
      )}
      {findings && <Findings findings={findings} />}
    </div>
  );
}
