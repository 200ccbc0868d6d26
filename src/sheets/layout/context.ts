import type { Outcome } from "../../cells/case-runner";
import { hasEquations, type Subject } from "../../hydraulics/model/subject";
import type { Scales } from "../../hydraulics/wording/message";
import type { Job } from "../../jobs/job";
import type { UnitSystem } from "../../units/kinds";
import type { Page } from "./page";

export const TITLE_FIELDS = {
  project: "Project",
  tag: "Tag",
  by: "By",
  date: "Date",
  checked: "Checked",
  revision: "Revision",
};
export type TitleBlock = Record<keyof typeof TITLE_FIELDS, string>;

export interface SheetOptions {
  /** A live sheet calls the add-in. A portable one has only Excel's own functions. */
  form: "live" | "portable";
  /** For calculated values. Inputs keep the units that they were given in. */
  system: UnitSystem;
  titleBlock: Partial<TitleBlock>;
  /** How the sheet differs from the formula that it was made of. */
  remarks?: string[];
}

/** What every part of the layout works with. */
export interface Context {
  page: Page;
  job: Job;
  /** The job's. Where it has a goal, the outcome's is the one that solves it. */
  subject: Subject;
  outcome: Outcome;
  live: boolean;
  /** For the values in its messages. */
  scales: Scales;
}

/** The body of the sheet for a subject that the usual one does not suit. */
export interface OwnSheet {
  subject: Subject;
  write(context: Context): void;
}

/** Whether plain Excel formulas can work a subject out. One of several parts needs a sheet of its own for that. */
export const hasPortableSheet = (subject: Subject): boolean => hasEquations(subject) || Boolean(subject.isOfEquations);
