import { inSystem } from "../../cells/job/fields";
import { isLine, type Job } from "../../cells/job/job";
import { mapFields } from "../../cells/job/map-fields";
import type { TitleBlock } from "../../sheets/layout/context";
import type { UnitSystem } from "../../units/kinds";
import { exampleJob, FIRST_SUBJECT } from "./examples";

export interface PaneState {
  system: UnitSystem;
  /** The job on show. */
  job: Job;
  /** The last entries for other subjects, the latest first. */
  drafts: Job[];
  titleBlock: Partial<TitleBlock>;
}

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

/** A subject comes back as it was left. A new one takes over the liquid. */
export function withSubject(state: PaneState, subject: string): PaneState {
  if (subject === state.job.subject) return state;
  const draft = state.drafts.find((job) => job.subject === subject);
  return withJob(state, draft ?? exampleJob(subject, state.system, state.job.liquid));
}

export const lastComponent = ({ job, drafts }: PaneState): string =>
  [job, ...drafts].find((item) => !isLine(item))?.subject ?? FIRST_SUBJECT;

export function withSystem(state: PaneState, system: UnitSystem): PaneState {
  const converted = (job: Job): Job => mapFields(job, (field, parameter) => inSystem(parameter, field, system));
  return { ...state, system, job: converted(state.job), drafts: state.drafts.map(converted) };
}
