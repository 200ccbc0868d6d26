import { asOtherMethod, inSamePipe, withLineOf } from "../../jobs/change-job";
import { exampleJob } from "../../jobs/examples";
import { inSystem } from "../../jobs/fields";
import { subjectOf, type Job } from "../../jobs/job";
import { mapFields } from "../../jobs/map-fields";
import type { TitleBlock } from "../../sheets/layout/context";
import type { UnitSystem } from "../../units/kinds";

export interface PaneState {
  system: UnitSystem;
  /** The job on show. */
  job: Job;
  /** The last entries for other subjects, the latest first. */
  drafts: Job[];
  /** What all sheets share. A tag belongs to its job. */
  titleBlock: Partial<Omit<TitleBlock, "tag">>;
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

/**
 * Within a group the item on show stays, and only its method changes. A subject of another group comes back as it was
 * left, and if it is new it stands in the same pipe.
 */
export function jobFor({ job, drafts, system }: PaneState, subject: string): Job {
  if (subject === job.subject) return job;
  const draft = drafts.find((each) => each.subject === subject);
  const start = draft ?? exampleJob(subject, system);
  if (subjectOf(start).guide.group === subjectOf(job).guide.group && !subjectOf(start).tables.length)
    return asOtherMethod(job, start, system);
  return draft ?? withLineOf(job, inSamePipe(job, start, system));
}

export const withSubject = (state: PaneState, subject: string): PaneState =>
  subject === state.job.subject ? state : withJob(state, jobFor(state, subject));

export function withSystem(state: PaneState, system: UnitSystem): PaneState {
  const converted = (job: Job): Job => mapFields(job, (field, parameter) => inSystem(parameter, field, system));
  return { ...state, system, job: converted(state.job), drafts: state.drafts.map(converted) };
}
