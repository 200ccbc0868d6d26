import { exampleJob } from "../../jobs/examples";
import { inSystem } from "../../jobs/fields";
import { subjectOf, type Job } from "../../jobs/job";
import { mapFields } from "../../jobs/map-fields";
import { subjectById } from "../../hydraulics/catalogue";
import type { TitleBlock } from "../../sheets/layout/context";
import type { UnitSystem } from "../../units/kinds";

export interface PaneState {
  system: UnitSystem;
  /** The job on show. */
  job: Job;
  /** The last entries for other subjects, the latest first. */
  drafts: Job[];
  titleBlock: Partial<TitleBlock>;
}

export type Update = (change: (state: PaneState) => PaneState) => void;

export const FIRST_SUBJECT = "ORIFICE_ROUND";

export const initialState = (): PaneState => ({
  system: "metric",
  job: exampleJob(FIRST_SUBJECT, "metric"),
  drafts: [],
  titleBlock: {},
});

export function withJob(state: PaneState, job: Job): PaneState {
  const drafts = [state.job, ...state.drafts].filter(({ subject }) => subject !== job.subject);
  return { ...state, job, drafts };
}

/** A subject comes back as it was left. A new one takes over the fluid, if that has the same role there. */
export function withSubject(state: PaneState, subject: string): PaneState {
  if (subject === state.job.subject) return state;
  const draft = state.drafts.find((job) => job.subject === subject);
  const fluid = subjectById(subject).fluid === subjectOf(state.job).fluid ? state.job.fluid : undefined;
  return withJob(state, draft ?? exampleJob(subject, state.system, fluid));
}

export function withSystem(state: PaneState, system: UnitSystem): PaneState {
  const converted = (job: Job): Job => mapFields(job, (field, parameter) => inSystem(parameter, field, system));
  return { ...state, system, job: converted(state.job), drafts: state.drafts.map(converted) };
}
