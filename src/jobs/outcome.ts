import { HydraulicsError, orRefusal } from "../hydraulics/model/errors";
import type { NumberParameter, Parameter, Values } from "../hydraulics/model/parameters";
import { baseUnit } from "../units/kinds";
import { functionById } from "../cells/call-function";
import { firstOutcome, type Outcome } from "../cells/case-runner";
import type { Argument } from "../cells/values";
import { callOfJob, fluidArguments } from "./call-of-job";
import { cellOfField } from "./fields";
import { comesFromFluid, fieldOf, fluidOf, type Job, type JobFluid } from "./job";
import { gridOfRows } from "./rows";

export function outcomeOfCall(id: string, args: Argument[]): Outcome {
  const call = functionById(id).bind?.(args);
  if (!call) throw new HydraulicsError(`HC.${id} has no case to work out`);
  return firstOutcome(call);
}

/** Empty where the properties are given directly. */
export function fluidProperties(fluid: JobFluid): Values {
  const source = fluidOf(fluid);
  if (!source) return {};
  const argumentOf = (parameter: Parameter): Argument => [[cellOfField(parameter, fluid.fields[parameter.name])]];
  return outcomeOfCall(source.id, fluidArguments(source, null, argumentOf)).values;
}

/** Runs the job through the same code as its cell. Throws a HydraulicsError. */
export function outcomeOf(job: Job): Outcome {
  const properties = fluidProperties(job.fluid);
  const { id, args } = callOfJob<Argument>(job, "", {
    parameter: (parameter) =>
      comesFromFluid(job, parameter)
        ? [[`${properties[parameter.name]} ${baseUnit((parameter as NumberParameter).kind).label}`]]
        : [[cellOfField(parameter, fieldOf(job, parameter))]],
    text: (text) => [[text]],
    table: (table) => gridOfRows(table, job.tables[table.name]),
    omitted: null,
  });
  return outcomeOfCall(id, args);
}

export const tryOutcome = (job: Job): Outcome | HydraulicsError => orRefusal(() => outcomeOf(job));
