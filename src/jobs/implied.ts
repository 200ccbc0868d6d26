// What a job leaves blank, and means all the same.
import { functionById } from "../cells/call-function";
import { firstOutcome, type Outcome } from "../cells/case-runner";
import type { Argument } from "../cells/values";
import { HydraulicsError, orRefusal } from "../hydraulics/model/errors";
import { isNumeric, type Parameter } from "../hydraulics/model/parameters";
import { fluidArguments } from "./call-of-job";
import { cellOfField, restatedFields } from "./fields";
import { fluidOf, subjectOf, type Field, type Job, type JobFluid } from "./job";

/** Undefined where the properties are given directly. */
export function fluidOutcome(fluid: JobFluid): Outcome | undefined {
  const source = fluidOf(fluid);
  const argumentOf = (parameter: Parameter): Argument => [[cellOfField(parameter, fluid.fields[parameter.name])]];
  return source && outcomeOfCall(source.id, fluidArguments(source, null, argumentOf));
}

export function outcomeOfCall(id: string, args: Argument[]): Outcome {
  const call = functionById(id).bind?.(args);
  if (!call) throw new HydraulicsError(`HC.${id} has no case to work out`);
  return firstOutcome(call);
}

const isFilled = (field?: Field): boolean => Boolean(field?.text.trim() || field?.link);

/** Water that would boil in the open is at the job's inlet pressure. */
function withBorrowed({ fluid, fields }: Job, borrows: Record<string, string> = {}): JobFluid {
  const outcome = orRefusal(() => fluidOutcome(fluid));
  const name = outcome instanceof HydraulicsError ? (outcome.input ?? "") : "";
  const lent = fields[borrows[name]];
  return isFilled(lent) && !isFilled(fluid.fields[name])
    ? { ...fluid, fields: { ...fluid.fields, [name]: lent } }
    : fluid;
}

/** The job with each blank that stands for another field filled in. */
export function withImplied(job: Job): Job {
  const { parameters, fluid: role } = subjectOf(job);
  const copies = parameters
    .filter(isNumeric)
    .flatMap(({ name, asIfBlank }) =>
      asIfBlank && asIfBlank !== job.goal?.unknown && !isFilled(job.fields[name])
        ? [[name, job.fields[asIfBlank]]]
        : [],
    );
  const fluid = withBorrowed(job, role?.borrows);
  return {
    ...job,
    fields: restatedFields(parameters, { ...job.fields, ...Object.fromEntries(copies) }),
    fluid: { ...fluid, fields: restatedFields(fluidOf(fluid)?.parameters ?? [], fluid.fields) },
  };
}
