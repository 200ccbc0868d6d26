// Changes to all of a job's fields.
import type { Parameter } from "../hydraulics/model/parameters";
import { rowTypeOf, type Table } from "../hydraulics/model/table";
import {
  fluidOf,
  isFluidInput,
  subjectOf,
  targetParameter,
  type Field,
  type Fields,
  type Job,
  type JobFluid,
  type JobRow,
} from "./job";

type Change = (field: Field, parameter: Parameter) => Field;

export const fluidParameters = (job: Pick<Job, "subject">, fluid: JobFluid): Parameter[] =>
  fluidOf(fluid)?.parameters ?? subjectOf(job).parameters.filter((item) => isFluidInput(job, item));

/** The job with each of its fields changed. A field that belongs to no parameter is dropped. */
export function mapFields(job: Job, change: Change): Job {
  const changed = (fields: Fields, parameters: Parameter[]): Fields =>
    Object.fromEntries(
      parameters.flatMap((item) => (fields[item.name] ? [[item.name, change(fields[item.name] as Field, item)]] : [])),
    );
  const changedRows = (table: Table): JobRow[] =>
    job.tables[table.name].map((row) => ({
      ...row,
      fields: changed(row.fields, rowTypeOf(table, row.type).parameters),
    }));
  const { fields, fluid, goal } = job;
  const { parameters, tables } = subjectOf(job);
  return {
    ...job,
    fields: changed(fields, parameters),
    tables: Object.fromEntries(tables.map((table) => [table.name, changedRows(table)])),
    fluid: { ...fluid, fields: changed(fluid.fields, fluidParameters(job, fluid)) },
    ...(goal && { goal: { ...goal, target: change(goal.target, targetParameter(job, goal)) } }),
  };
}

/** The job's fields for which `test` holds. */
export function fieldsWhere(job: Job, test: (field: Field) => unknown): [Field, Parameter][] {
  const found: [Field, Parameter][] = [];
  mapFields(job, (field, parameter) => (test(field) && found.push([field, parameter]), field));
  return found;
}
