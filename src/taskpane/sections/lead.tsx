import type { ComponentChildren, VNode } from "preact";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { untypedInputs, withoutExample } from "../../jobs/examples";
import { subjectOf } from "../../jobs/job";
import { taskOf } from "../../jobs/tasks";
import { CHOOSER_TAB, usePane } from "../pane-context";
import { JobActions } from "./job-actions";

/** Says which values nobody has typed, and clears them. */
function ExampleNote(): VNode | null {
  const { job, replace } = usePane();
  const names = untypedInputs(job);
  if (!names.length) return null;
  const shown = names.map((name) => (name === "rows" ? name : name === "target" ? "the target" : symbolOf(name)));
  return (
    <div class="example-note">
      <span>
        <em>From the example:</em> {shown.join(", ")}
      </span>
      <button
        type="button"
        onClick={() => replace(withoutExample(job), { tone: "success", text: "Cleared the example's values." })}
      >
        Clear example
      </button>
    </div>
  );
}

/** What the job is, and the ways to fill its form other than by typing. */
export function Lead({ children }: { children?: ComponentChildren }): VNode {
  const { job, showView } = usePane();
  const { title, guide } = subjectOf(job);
  const task = taskOf(job);
  return (
    <div class="lead">
      <div class="lead-title">
        <h1 tabIndex={-1}>{task?.title ?? title}</h1>
        <button type="button" aria-label="Change component" onClick={() => showView(CHOOSER_TAB)}>
          Change
        </button>
      </div>
      <p class="note">{task ? `${title}. ${task.summary}` : guide.use}</p>
      <JobActions>{children}</JobActions>
      <ExampleNote />
    </div>
  );
}
