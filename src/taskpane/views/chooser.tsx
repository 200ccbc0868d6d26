// Where a calculation starts: from a job, a component, or a search.
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { HC_FUNCTIONS } from "../../cells/call-function";
import type { CellFunction } from "../../cells/cell-function";
import { FORWARD_SUBJECTS } from "../../hydraulics/catalogue";
import { GROUPS, PHASES, type Guide, type Phase } from "../../hydraulics/model/guide";
import type { Subject } from "../../hydraulics/model/subject";
import { withTask } from "../../jobs/change-job";
import { subjectOf } from "../../jobs/job";
import { fieldsWhere } from "../../jobs/map-fields";
import { search } from "../../jobs/search";
import { TASKS } from "../../jobs/tasks";
import { Sketch } from "../controls/sketch";
import { usePane, WORKBOOK_TAB } from "../pane-context";
import { jobFor, withJob, withSubject } from "../state/pane-state";

interface EntryProps {
  title: string;
  summary: string;
  subject: Subject;
  onChoose(): void;
  id?: string;
  isCurrent?: boolean;
}

const Entry = ({ title, summary, subject, onChoose, id, isCurrent }: EntryProps): VNode => (
  <li>
    <button type="button" data-component={id} aria-current={isCurrent} onClick={onChoose}>
      <Sketch subject={subject} thumbnail />
      <span>
        <strong>{title}</strong>
        <span class="note">{summary}</span>
      </span>
    </button>
  </li>
);

const Group = ({ title, children }: { title: string; children: VNode[] }): VNode | null =>
  children.length ? (
    <section>
      <h2>{title}</h2>
      <ul>{children}</ul>
    </section>
  ) : null;

const phaseOf = ({ phase = PHASES[0] }: Pick<Guide, "phase">): Phase => phase;

const wordsFor = ({ summary, use, keywords = "", group }: CellFunction["guide"]): string =>
  [summary, use, keywords, group].join(" ");

/** Those with no form of their own: fluids, inverses and look-ups. */
const CELL_FUNCTIONS = [...HC_FUNCTIONS.values()].filter(
  ({ subject }) => !subject || !FORWARD_SUBJECTS.includes(subject),
);

export function Chooser(): VNode {
  const pane = usePane();
  const { job, system, replace, update, showView } = pane;
  const [query, setQuery] = useState("");
  const [phase, setPhase] = useState(phaseOf(subjectOf(job).guide));
  /** A search finds all, those for this fluid first. */
  function forPhase<Item>(items: Item[], guideOf: (item: Item) => Pick<Guide, "phase">): Item[] {
    const fitting = items.filter((item) => phaseOf(guideOf(item)) === phase);
    return query.trim() ? [...new Set([...fitting, ...items])] : fitting;
  }
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => root.current?.querySelector<HTMLElement>("[type=search]")?.focus(), []);

  function open({ id, title }: Subject): void {
    const next = jobFor(pane, id);
    const left = pane.drafts.find(({ subject }) => subject === id);
    showView();
    if (left && left !== next && fieldsWhere(left, ({ example }) => !example).length) {
      replace(next, {
        tone: "success",
        text: `${title} now has the flow, the dimensions and the fluid that were on show.`,
      });
    } else update((state) => withSubject(state, id));
  }

  function start(task: (typeof TASKS)[0]): void {
    const next = jobFor(pane, task.subject.id);
    const losesSomething = next.tag || (next.goal && !next.goal.target.example);
    showView();
    if (losesSomething)
      replace(withTask(next, task, system), {
        tone: "success",
        text: "Started a new job, with the entries that were on show.",
      });
    else update((state) => withJob(state, withTask(next, task, system)));
  }

  const tasks = forPhase(
    search(query, TASKS, ({ title, summary, subject }) => [title, `${summary} ${subject.title}`]),
    ({ subject }) => subject.guide,
  );
  const subjects = forPhase(
    search(query, FORWARD_SUBJECTS, ({ id, title, guide }) => [
      `${id} ${title} ${guide.keywords ?? ""}`,
      wordsFor(guide),
    ]),
    ({ guide }) => guide,
  );
  const others = forPhase(
    search(query, CELL_FUNCTIONS, ({ id, guide }) => [id, wordsFor(guide)]),
    ({ guide }) => guide,
  );
  const entries = (list: Subject[]): VNode[] =>
    list.map((subject) => (
      <Entry
        key={subject.id}
        id={subject.id}
        title={subject.title}
        summary={subject.guide.use}
        subject={subject}
        isCurrent={subject.id === job.subject}
        onChoose={() => open(subject)}
      />
    ));

  function onKeyDown({ key, target }: KeyboardEvent): void {
    if (key === "Escape") showView();
    if (key === "Enter" && query && target instanceof HTMLInputElement)
      root.current?.querySelector<HTMLElement>("li > *")?.click();
  }

  return (
    <div class="chooser" ref={root} onKeyDown={onKeyDown}>
      <h1>What do you want to work out?</h1>
      <div class="systems phases" role="radiogroup" aria-label="What flows">
        {PHASES.map((name) => (
          <label key={name}>
            <input type="radio" name="phase" checked={name === phase} onChange={() => setPhase(name)} />
            {name}
          </label>
        ))}
      </div>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search: reducer, Cv, transmitter…"
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <Group title="Jobs">
        {tasks.map((task) => (
          <Entry
            key={task.title}
            title={task.title}
            summary={task.summary}
            subject={task.subject}
            onChoose={() => start(task)}
          />
        ))}
      </Group>
      {query.trim() ? (
        <Group title="Components">{entries(subjects)}</Group>
      ) : (
        GROUPS.map((group) => (
          <Group key={group} title={group}>
            {entries(subjects.filter(({ guide }) => guide.group === group))}
          </Group>
        ))
      )}
      <Group title="More functions, for cells">
        {others.map(({ id, guide }) => (
          <li key={id}>
            <a href={`help/${id}.html`} target="_blank" rel="noreferrer">
              <strong>HC.{id}</strong>
              <span class="note">{guide.summary}</span>
            </a>
          </li>
        ))}
      </Group>
      <div class="buttons">
        <button type="button" onClick={() => pane.showView(WORKBOOK_TAB)}>
          Check or share a workbook
        </button>
      </div>
      <p role="status">
        {!tasks.length && !subjects.length && !others.length && "Nothing has those words. Try fewer, or others."}
      </p>
    </div>
  );
}
