import { useMemo, useRef, useState, type Dispatch, type StateUpdater } from "preact/hooks";
import { FormulaError } from "../formula/syntax";
import { HydraulicsError } from "../hydraulics/model/errors";
import { tryOutcome } from "../jobs/outcome";
import { sentence } from "./format";
import { NOT_LOADED, type Asking, type Notice, type Pane, type WorkbookAccess } from "./pane-context";
import { withJob, type Update } from "./state/pane-state";
import { useLinks } from "./state/use-links";
import { usePaneState } from "./state/use-pane-state";

function failureText(error: unknown): string {
  const { message = String(error), name } = error as Partial<Error>;
  if (name === "ChunkLoadError") return NOT_LOADED;
  return error instanceof FormulaError ? `HC cannot read that formula: ${message}.` : sentence(message);
}

/** All that the views share. */
export function usePaneModel(
  workbook: WorkbookAccess | undefined,
  notify: Dispatch<StateUpdater<Notice | undefined>>,
): Omit<Pane, "showView"> {
  const [state, setState] = usePaneState(!workbook, notify);
  const [busy, setBusy] = useState(false);
  const [asking, ask] = useState<Asking>({ output: "", withCheck: true });
  const running = useRef(false);
  const result = useMemo(() => tryOutcome(state.job), [state.job]);
  const currentJob = useLinks(workbook, state.job, setState);

  // Undo would throw away whatever was entered since it was offered.
  const update: Update = (change) => {
    setState(change);
    notify((notice) =>
      !notice?.action ? notice : notice.tone === "success" ? undefined : { ...notice, action: undefined },
    );
  };

  return {
    ...state,
    ...(result instanceof HydraulicsError ? { refusal: result } : { outcome: result }),
    workbook,
    busy,
    update,
    notify,
    currentJob,
    asking,
    ask,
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
