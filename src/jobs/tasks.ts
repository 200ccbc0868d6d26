// The jobs that people come with, from the subjects' declarations.
import type { Outcome } from "../cells/case-runner";
import { FORWARD_SUBJECTS } from "../hydraulics/catalogue";
import type { Task } from "../hydraulics/model/guide";
import { applies, type Output } from "../hydraulics/model/parameters";
import { outputOf, type Subject } from "../hydraulics/model/subject";
import { subjectOf, type Job } from "./job";

export const TASKS: (Task & { subject: Subject })[] = FORWARD_SUBJECTS.flatMap((subject) =>
  (subject.guide.tasks ?? []).map((task) => ({ ...task, subject })),
);

export const taskOf = (job: Job): Task | undefined =>
  subjectOf(job).guide.tasks?.find(
    ({ goal }) => goal?.unknown === job.goal?.unknown && goal?.output === job.goal?.output,
  );

/** The outputs that decide a job, as far as they apply. Its unknown comes first. */
export function answerOf(job: Job, { subject, inputs }: Outcome): Output[] {
  const { guide, headline } = subjectOf(job);
  const names = new Set([
    ...(job.goal ? [job.goal.unknown] : []),
    ...(taskOf(job)?.answer ?? guide.answer ?? headline),
  ]);
  return [...names].flatMap((name) => outputOf(subject, name) ?? []).filter((output) => applies(output, inputs));
}
