import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { componentOf } from "../cells/job/job";
import type { Finding } from "../excel/check-workbook";
import { LINE } from "../hydraulics/line/line";
import { Message } from "./controls/basics";
import { IconButton } from "./controls/icon";
import { Header, type View } from "./header";
import { PaneContext, type Notice, type WorkbookAccess } from "./pane-context";
import { ResultStrip } from "./sections/results";
import { lastComponent, withSubject } from "./state/pane-state";
import { usePaneModel } from "./use-pane-model";
import { AboutView } from "./views/about-view";
import { ComponentView } from "./views/component-view";
import { FormulaView } from "./views/formula-view";
import { LineView } from "./views/line-view";
import { WorkbookView } from "./views/workbook-view";

/** For good news that offers nothing to do. Anything else stays until it is dismissed. */
const NOTICE_MS = 6000;

function NoticeBar({ notice, onClose }: { notice?: Notice; onClose(): void }): VNode {
  useEffect(() => {
    const timer = notice?.tone === "success" && !notice.action ? setTimeout(onClose, NOTICE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  const action = notice?.action;
  return (
    <div class="notice" role="alert">
      {notice && (
        <Message tone={notice.tone}>
          <span>{notice.text}</span>
          {action && (
            <button type="button" onClick={() => (action.run(), onClose())}>
              {action.label}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={onClose} />
        </Message>
      )}
    </div>
  );
}

export function App({ workbook }: { workbook?: WorkbookAccess }): VNode {
  const [notice, setNotice] = useState<Notice>();
  const [findings, setFindings] = useState<Finding[]>();
  // Undefined while the job is on show.
  const [aside, setAside] = useState<View>();
  const pane = usePaneModel(workbook, setNotice);
  const model = componentOf(pane.job.subject);
  const view = aside ?? (model ? "Component" : "Line");
  useLayoutEffect(() => scrollTo(0, 0), [view]);

  function show(next: View): void {
    const isJob = next === "Component" || next === "Line";
    if (isJob) pane.update((state) => withSubject(state, next === "Line" ? LINE.id : lastComponent(state)));
    setAside(isJob ? undefined : next);
    setNotice(undefined);
  }

  const replace: typeof pane.replace = (job, told) => {
    pane.replace(job, told);
    setAside(undefined);
  };

  return (
    <PaneContext.Provider value={{ ...pane, replace }}>
      <Header view={view} onView={show} />
      <main>
        {view === "Component" && model && <ComponentView model={model} />}
        {view === "Line" && <LineView />}
        {view === "Formula" && <FormulaView />}
        {view === "Workbook" && workbook && (
          <WorkbookView workbook={workbook} findings={findings} onFindings={setFindings} />
        )}
        {view === "About" && <AboutView />}
      </main>
      <footer class="bottom">
        <NoticeBar notice={notice} onClose={() => setNotice(undefined)} />
        {!aside && <ResultStrip />}
      </footer>
    </PaneContext.Provider>
  );
}
