import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { FormulaError } from "../cells/formula/syntax";
import type { Job } from "../cells/job/job";
import { linksOf } from "../cells/job/map-fields";
import { tryOutcome } from "../cells/job/outcome";
import { HydraulicsError } from "../hydraulics/model/errors";
import { sentence } from "./format";
import { NOT_LOADED, type Notice, type Pane, type WorkbookAccess } from "./pane-context";
import { withLinkValues } from "./state/linked-fields";
import { withJob } from "./state/pane-state";
import { usePaneState } from "./state/use-pane-state";

function failureText(error: unknown): string {
  const { message = String(error), name } = error as Partial<Error>;
  if (name === "ChunkLoadError") return NOT_LOADED;
  return error instanceof FormulaError ? `HC cannot read that formula: ${message}.` : sentence(message);
}

/** All that the views share. */
export function usePaneModel(workbook: WorkbookAccess | undefined, notify: (notice?: Notice) => void): Pane {
  const [state, update] = usePaneState(!workbook, notify);
  const [busy, setBusy] = useState(false);
  const running = useRef(false);
  const result = useMemo(() => tryOutcome(state.job), [state.job]);

  async function currentJob(): Promise<Job> {
    const links = linksOf(state.job);
    if (!workbook || !links.length) return state.job;
    const cells = await workbook.readLinks(links);
    update((latest) => {
      const job = withLinkValues(latest.job, cells);
      return job === latest.job ? latest : { ...latest, job };
    });
    return withLinkValues(state.job, cells);
  }

  // The selection moves when a cell has been edited. A refresh that fails is made up for by the next one.
  const refresh = useRef(currentJob);
  refresh.current = currentJob;
  useEffect(() => {
    workbook?.onSelectionChanged(() => void refresh.current().catch(() => undefined)).catch(() => undefined);
  }, [workbook]);

  return {
    ...state,
    ...(result instanceof HydraulicsError ? { refusal: result } : { outcome: result }),
    workbook,
    busy,
    update,
    notify,
    currentJob,
    edit: (change) => update((latest) => ({ ...latest, job: { ...latest.job, ...change } })),
    replace(job, notice) {
      update((latest) => withJob(latest, job));
      notify({ ...notice, action: { label: "Undo", run: () => update(() => state) } });
    },
    run(task) {
      if (running.current) return;
      setBusy((running.current = true));
      notify(undefined);
      task()
        .catch((error: unknown) => notify({ tone: "error", text: failureText(error) }))
        .finally(() => setBusy((running.current = false)));
    },
  };
}
