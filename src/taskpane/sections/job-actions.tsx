import type { ComponentChildren, VNode } from "preact";
import { exampleJob } from "../../jobs/examples";
import type { ReadJob } from "../../jobs/read-job";
import { TaskButton } from "../controls/basics";
import { sentence } from "../format";
import { usePane, type Notice, type Pane, type WorkbookAccess } from "../pane-context";

const MOST_OUTPUTS_NAMED = 6;

/** Tells of a job that was read from `source`, and of all in which the form differs from it. */
export function loadedNotice(source: string, read: Partial<ReadJob>, doubts: string[] = []): Notice {
  const { outputs = [], omissions = [], severalCases } = read;
  const named = outputs.slice(0, MOST_OUTPUTS_NAMED).map((output) => `"${output}"`);
  const asked = named.length
    ? `, which asks for ${named.join(", ")}${outputs.length > named.length ? " and more" : ""}`
    : "";
  const remarks = [...doubts, ...(severalCases ? ["It has several cases, and this is the first."] : []), ...omissions];
  return { tone: remarks.length ? "warning" : "success", text: [`Loaded ${source}${asked}.`, ...remarks].join(" ") };
}

export async function explain({ job, replace }: Pane, workbook: WorkbookAccess): Promise<void> {
  const explanation = await workbook.explainSelection(job);
  const { state, reason } = explanation.verdict;
  const doubts = ["error", "differs", "busy"].includes(state) ? [`In the workbook: ${sentence(reason)}`] : [];
  replace(explanation.job, loadedNotice(explanation.address, explanation, doubts));
}

/** The ways to fill the form other than by typing. */
export function JobActions({ children }: { children?: ComponentChildren }): VNode {
  const pane = usePane();
  const { job, system, workbook, replace } = pane;
  return (
    <div class="buttons quiet">
      {workbook && <TaskButton task={() => explain(pane, workbook)}>Explain selected cell</TaskButton>}
      {children}
      <button
        type="button"
        onClick={() =>
          replace(exampleJob(job.subject, system), {
            tone: "success",
            text: "Loaded the worked example, with its fluid.",
          })
        }
      >
        Load example
      </button>
    </div>
  );
}
