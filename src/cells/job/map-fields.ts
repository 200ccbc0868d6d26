import type { Parameter } from "../../hydraulics/model/calculator";
import type { Component } from "../../hydraulics/model/component";
import {
  componentOf,
  isProperty,
  liquidOf,
  subjectOf,
  targetParameter,
  type Field,
  type Fields,
  type Job,
  type JobLiquid,
} from "./job";
import { rowParameters } from "./line-rows";

type Change = (field: Field, parameter: Parameter) => Field;

export const liquidParameters = (job: Pick<Job, "subject">, liquid: JobLiquid): Parameter[] =>
  liquidOf(liquid)?.parameters ?? subjectOf(job).parameters.filter(isProperty);

/** The job with each of its fields changed. A field that belongs to no parameter is dropped. */
export function mapFields(job: Job, change: Change): Job {
  const changed = (fields: Fields, parameters: Parameter[]): Fields =>
    Object.fromEntries(
      parameters.flatMap((item) => (fields[item.name] ? [[item.name, change(fields[item.name] as Field, item)]] : [])),
    );
  const { fields, rows, liquid, goal } = job;
  return {
    subject: job.subject,
    fields: changed(fields, subjectOf(job).parameters),
    rows: rows.map((row) => ({
      ...row,
      fields: changed(row.fields, rowParameters(componentOf(row.component) as Component)),
    })),
    liquid: { ...liquid, fields: changed(liquid.fields, liquidParameters(job, liquid)) },
    ...(goal && { goal: { ...goal, target: change(goal.target, targetParameter(job, goal)) } }),
  };
}

export function linksOf(job: Job): string[] {
  const links = new Set<string>();
  mapFields(job, (field) => (field.link && links.add(field.link), field));
  return [...links];
}

export const withoutLinks = (job: Job): Job => mapFields(job, ({ text, unit }) => ({ text, unit }));
