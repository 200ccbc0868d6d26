import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Progress } from "../../workbook/check";

interface Reporter {
  report: Progress;
  /** Takes the bar away once the work is over. */
  during(work: Promise<unknown>): Promise<unknown>;
  bar: VNode | null;
}

export function useProgress(): Reporter {
  const [{ task, done }, setProgress] = useState({ task: "", done: 0 });
  const report: Progress = (task, done) => setProgress({ task, done });
  return {
    report,
    during: (work) => work.finally(() => report("", 0)),
    bar: task ? (
      <label class="progress">
        {task}
        <progress value={done} />
      </label>
    ) : null,
  };
}
