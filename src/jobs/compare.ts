// The same case by every method that fits its geometry.
import type { Outcome } from "../cells/case-runner";
import { FORWARD_SUBJECTS } from "../hydraulics/catalogue";
import type { HydraulicsError } from "../hydraulics/model/errors";
import type { Guide } from "../hydraulics/model/guide";
import { isNumeric, type NumberParameter, type Output, type Parameter } from "../hydraulics/model/parameters";
import { outputOf, valueOf, type Subject } from "../hydraulics/model/subject";
import type { UnitSystem } from "../units/kinds";
import { asOtherMethod, withoutGoal } from "./change-job";
import { exampleJob } from "./examples";
import { fieldOfValue } from "./fields";
import { subjectOf, type Job } from "./job";
import { tryOutcome } from "./outcome";

export interface Compared {
  title: string;
  job: Job;
  outcome: Outcome | HydraulicsError;
  isCurrent: boolean;
}

/** Whether another method can take every dimension of the case, and needs none that the case lacks. */
function fits(other: Subject, job: Job, { inputs }: Outcome): boolean {
  const has = ({ parameters }: Subject, name: string): boolean => parameters.some((item) => item.name === name);
  const own = subjectOf(job);
  const isLost = ({ name, asIfBlank }: NumberParameter): boolean =>
    Boolean(asIfBlank && !has(other, name) && inputs[name] !== inputs[asIfBlank]);
  const isLacking = (item: Parameter): boolean =>
    !item.optional && !has(own, item.name) && isNumeric(item) && !item.asIfBlank;
  return !own.parameters.filter(isNumeric).some(isLost) && !other.parameters.some(isLacking);
}

function variantsOf(job: Job): { title: string; job: Job }[] {
  const { title, guide, parameters } = subjectOf(job);
  const choice = parameters.find(({ name }) => name === guide.variants);
  if (!choice || isNumeric(choice)) return [{ title, job }];
  const withOption = (text: string): Job => ({ ...job, fields: { ...job.fields, [choice.name]: { text, unit: "" } } });
  return choice.options.map((option) => ({ title: option, job: withOption(option) }));
}

/** What all the methods are held to, where that is the job's duty and not its dimensions. */
export function dutyOf(job: Job): Guide["sameDuty"] {
  const { sameDuty, shape } = subjectOf(job).guide;
  return !shape || job.goal?.output === sameDuty?.output ? sameDuty : undefined;
}

/** Each subject that can do the job's duty, sized for it. What is peculiar to the job's own method is left out. */
function sizedAlike(
  job: Job,
  outcome: Outcome,
  { output, unknown }: NonNullable<Guide["sameDuty"]>,
  system: UnitSystem,
): Job[] {
  const own = subjectOf(job);
  const target = fieldOfValue((outputOf(own, output) as Output).kind, valueOf(output, outcome), system);
  const settled = withoutGoal(job, system);
  return FORWARD_SUBJECTS.filter(({ guide }) => guide.sameDuty === own.guide.sameDuty).map((other) => {
    const { fields, fluid } = asOtherMethod(settled, blankJob(other, system), system);
    const needed = other.parameters
      .filter((item) => !item.optional || !isNumeric(item))
      .map(({ name }) => [name, fields[name]]);
    return { ...blankJob(other, system), fields: Object.fromEntries(needed), fluid, goal: { unknown, output, target } };
  });
}

const blankJob = ({ id }: Subject, system: UnitSystem): Job => ({ ...exampleJob(id, system), fields: {} });

/** The job's own method, and the others that fit it. Each has the job's goal where it can be solved for that. */
export function methodsFor(job: Job, outcome: Outcome, system: UnitSystem): Compared[] {
  const own = subjectOf(job);
  const { shape, variants = "" } = own.guide;

  const others = FORWARD_SUBJECTS.filter(
    (other) => other !== own && shape && other.guide.shape === shape && fits(other, job, outcome),
  );
  const duty = dutyOf(job);
  const jobs = duty
    ? sizedAlike(job, outcome, duty, system)
    : [job, ...others.map((other) => asOtherMethod(job, blankJob(other, system), system))];
  return jobs.flatMap(variantsOf).map((method) => {
    const result = tryOutcome(method.job);
    const isCurrent =
      method.job.subject === own.id && (!variants || method.job.fields[variants]?.text === outcome.inputs[variants]);
    return { ...method, outcome: result, isCurrent };
  });
}

/** From the least to the greatest, as a part of their middle. */
export function spreadOf(values: number[]): number {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return Math.abs((2 * (most - least)) / (most + least));
}
