import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { componentOf } from "../cells/job/job";
import type { Finding } from "../excel/check-workbook";
import { LINE } from "../hydraulics/line/line";
import { useLoaded } from "./controls/use-loaded";
import { Header, type View } from "./header";
import { NoticeBar } from "./notice-bar";
import { PaneContext, usePane, type Notice, type WorkbookAccess } from "./pane-context";
import { ResultStrip } from "./sections/results";
import { lastComponent, withSubject } from "./state/pane-state";
import { usePaneModel } from "./use-pane-model";
import { ComponentView } from "./views/component-view";

interface OtherViewProps {
  view: View;
  findings?: Finding[];
  onFindings(findings: Finding[]): void;
}

function OtherView({ view, ...check }: OtherViewProps): VNode | null {
  const { workbook } = usePane();
  const views = useLoaded("views", () => import("./views/other-views"));
  if (!views) return null;
  if (view === "Line") return <views.LineView />;
  if (view === "Formula") return <views.FormulaView />;
  return view === "Workbook" && workbook ? <views.WorkbookView workbook={workbook} {...check} /> : <views.AboutView />;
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
        {view !== "Component" && <OtherView view={view} findings={findings} onFindings={setFindings} />}
      </main>
      <footer class="bottom">
        <NoticeBar notice={notice} onClose={() => setNotice(undefined)} />
        {!aside && <ResultStrip />}
      </footer>
    </PaneContext.Provider>
  );
}
