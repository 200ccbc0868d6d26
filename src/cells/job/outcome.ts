import type {
  Calculator,
  Inputs,
  NumberParameter,
  Parameter,
  Values,
  Warning,
} from "../../hydraulics/model/calculator";
import { attempt, type HydraulicsError } from "../../hydraulics/model/errors";
import { baseUnit } from "../../units/kinds";
import { CaseReader } from "../arguments/case-reader";
import { bindCall } from "../call-function";
import type { Argument } from "../values";
import { arrange, arrangeLiquid } from "./arrange";
import { cellOfField } from "./fields";
import { comesFromLiquid, fieldOf, liquidOf, type Field, type Job, type JobLiquid } from "./job";
import { tableOfRows } from "./line-rows";

/** One case, worked out. */
export interface Outcome {
  calculator: Calculator;
  /** SI, with the unknown where there is one. */
  inputs: Inputs;
  values: Values;
  warnings: Warning[];
}

export function outcomeOfCall(id: string, args: Argument[]): Outcome {
  const call = bindCall(id, args);
  const reader = new CaseReader(call);
  reader.read(0, 0);
  const values = reader.run();
  return { calculator: call.calculator, inputs: reader.inputs, values, warnings: reader.warnings(values) };
}

/** Empty where the properties are given directly. */
export function liquidProperties(liquid: JobLiquid): Values {
  const model = liquidOf(liquid);
  if (!model) return {};
  const argumentOf = (parameter: Parameter): Argument => [[cellOfField(parameter, liquid.fields[parameter.name])]];
  return outcomeOfCall(model.id, arrangeLiquid(model.id, model.parameters, null, argumentOf)).values;
}

/** The field behind a parameter of the job's call. */
export const fieldFor = (job: Job, parameter: Parameter): Field | undefined =>
  parameter.name === "target" ? job.goal?.target : fieldOf(job, parameter);

/** Runs the job through the same code as its cell. Throws a HydraulicsError. */
export function outcomeOf(job: Job): Outcome {
  const properties = liquidProperties(job.liquid);
  const { id, args } = arrange<Argument>(job, "", {
    parameter: (parameter) =>
      comesFromLiquid(job, parameter)
        ? [[`${properties[parameter.name]} ${baseUnit((parameter as NumberParameter).kind).label}`]]
        : [[cellOfField(parameter, fieldFor(job, parameter))]],
    text: (text) => [[text]],
    table: () => tableOfRows(job.rows),
    omitted: null,
  });
  return outcomeOfCall(id, args);
}

export const tryOutcome = (job: Job): Outcome | HydraulicsError => attempt(() => outcomeOf(job));
