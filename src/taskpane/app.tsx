import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { subjectOf } from "../jobs/job";
import type { Finding } from "../workbook/check";
import { useDroppedFile } from "./controls/use-dropped-file";
import { useLoaded } from "./controls/use-loaded";
import { Header, SUBJECTS_TAB } from "./header";
import { NoticeBar } from "./notice-bar";
import {
  CHOOSER_TAB,
  PaneContext,
  usePane,
  WORKBOOK_TAB,
  type Notice,
  type OwnView,
  type WorkbookAccess,
} from "./pane-context";
import { AnswerBar } from "./sections/answer-bar";
import { FIRST_SUBJECT, withSubject } from "./state/pane-state";
import { usePaneModel } from "./use-pane-model";
import { OWN_VIEWS, ownViewOf } from "./views/own-views";
import { SubjectView } from "./views/subject-view";

interface OtherViewProps {
  view: string;
  dropped?: File;
  findings?: Finding[];
  onFindings(findings: Finding[]): void;
}

function OtherView({ view, dropped, ...check }: OtherViewProps): VNode | null {
  const { workbook } = usePane();
  const views = useLoaded("views", () => import("./views/other-views"));
  if (!views) return null;
  if (view === CHOOSER_TAB) return <views.Chooser />;
  if (view === "Formula") return <views.FormulaView />;
  if (view !== WORKBOOK_TAB) return <views.AboutView />;
  return workbook ? <views.WorkbookView workbook={workbook} {...check} /> : <views.FileView dropped={dropped} />;
}

function LoadedView({ own }: { own: OwnView }): VNode | null {
  const View = useLoaded(own.tab, own.load);
  // It arrives after the chooser has gone, which had the focus.
  useLayoutEffect(() => {
    if (View && document.activeElement === document.body) document.querySelector<HTMLElement>("h1")?.focus();
  }, [View]);
  return View ? <View /> : null;
}

export function App({ workbook }: { workbook?: WorkbookAccess }): VNode {
  const [notice, setNotice] = useState<Notice>();
  const [findings, setFindings] = useState<Finding[]>();
  // Undefined while the job is on show.
  const [aside, setAside] = useState<string>();
  const pane = usePaneModel(workbook, setNotice);
  const dropped = useDroppedFile(workbook ? undefined : () => setAside(WORKBOOK_TAB));
  const own = ownViewOf(pane.job.subject);
  const view = aside ?? own?.tab ?? SUBJECTS_TAB;
  const before = useRef(view);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    // The chooser had the focus, and is gone.
    if (before.current === CHOOSER_TAB && !aside) document.querySelector<HTMLElement>("h1")?.focus();
    before.current = view;
  }, [view]);

  function show(next?: string): void {
    const tabOf = (id: string): string => ownViewOf(id)?.tab ?? SUBJECTS_TAB;
    const used = [pane.job, ...pane.drafts].map((job) => job.subject);
    const subject = [...used, FIRST_SUBJECT, ...OWN_VIEWS.map(({ subjects }) => subjects[0].id)].find(
      (id) => tabOf(id) === next,
    );
    if (subject) pane.update((state) => withSubject(state, subject));
    setAside(subject ? undefined : next);
    setNotice(undefined);
  }

  const replace: typeof pane.replace = (job, told) => {
    pane.replace(job, told);
    setAside(undefined);
  };

  return (
    <PaneContext.Provider value={{ ...pane, replace, showView: show }}>
      <Header view={view} onView={show} />
      <main>
        {aside && <OtherView view={aside} dropped={dropped} findings={findings} onFindings={setFindings} />}
        {!aside && (own ? <LoadedView own={own} /> : <SubjectView subject={subjectOf(pane.job)} />)}
      </main>
      <footer class="bottom">
        <NoticeBar notice={notice} onClose={() => setNotice(undefined)} />
        {!aside && <AnswerBar />}
      </footer>
    </PaneContext.Provider>
  );
}
