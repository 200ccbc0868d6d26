import { createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Outcome } from "../cells/case-runner";
import type * as Workbook from "../excel/workbook";
import type { HydraulicsError } from "../hydraulics/model/errors";
import type { Subject } from "../hydraulics/model/subject";
import type { Job } from "../jobs/job";
import type { PaneState, Update } from "./state/pane-state";

export type WorkbookAccess = typeof Workbook;

export interface Notice {
  tone: "success" | "info" | "warning" | "error";
  text: string;
  action?: { label: string; run(): void };
}

/** What the formula is to give. */
export interface Asking {
  /** An output's or a table's name, or "" for the answer. */
  output: string;
  withCheck: boolean;
}

export interface Pane extends PaneState {
  /** Absent in a plain browser. */
  workbook?: WorkbookAccess;
  /** The job has one or the other. */
  outcome?: Outcome;
  refusal?: HydraulicsError;
  /** Whether a task is under way. */
  busy: boolean;
  asking: Asking;
  ask(asking: Asking): void;
  /** Goes to a tab, or with no name back to the job. */
  showView(name?: string): void;
  update: Update;
  edit(change: Partial<Job>): void;
  /** Shows another job in place of the user's entries, with a notice that offers to undo it. */
  replace(job: Job, notice: Notice): void;
  notify(notice: Notice): void;
  /** Runs one task at a time, and shows its failure as a notice. */
  run(task: () => Promise<unknown>): void;
  /** The job, with its linked fields read afresh. */
  currentJob(): Promise<Job>;
}

/** A tab of its own, for subjects that the usual form does not suit. */
export interface OwnView {
  subjects: Subject[];
  tab: string;
  load(): Promise<() => VNode>;
}

export const PaneContext = createContext<Pane>(undefined as never);
export const usePane = (): Pane => useContext(PaneContext);

export const CHOOSER_TAB = "Jobs";
export const WORKBOOK_TAB = "Workbook";

export const NOT_LOADED = "Part of HC could not be loaded. Check the connection, or reload the page.";
