// Changes to all of a job's fields, and its links to cells.
import { isNumeric, type Parameter } from "../hydraulics/model/parameters";
import { rowTypeOf, type Table } from "../hydraulics/model/table";
import { baseUnit } from "../units/kinds";
import type { Cell } from "../cells/values";
import { fieldOfCell, statesUnit, unitOfField } from "./fields";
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
    subject: job.subject,
    fields: changed(fields, parameters),
    tables: Object.fromEntries(tables.map((table) => [table.name, changedRows(table)])),
    fluid: { ...fluid, fields: changed(fluid.fields, fluidParameters(job, fluid)) },
    ...(goal && { goal: { ...goal, target: change(goal.target, targetParameter(job, goal)) } }),
  };
}

export function linksOf(job: Job): string[] {
  const links = new Set<string>();
  mapFields(job, (field) => {
    if (field.link) links.add(field.link);
    return field;
  });
  return [...links];
}

export const withoutLinks = (job: Job): Job => mapFields(job, ({ text, unit }) => ({ text, unit }));

/** A linked field shows its cell as the field's formula takes it: a number is in the field's unit. */
export function linkedField(parameter: Parameter, field: Field, cell: Cell): Field {
  const { text } = fieldOfCell(parameter, cell);
  if (!isNumeric(parameter)) return { ...field, text };
  // The conversion makes a real value of a blank or a 0: 0 barg is a pressure.
  if (!cell && unitOfField(parameter.kind, field).offset) return { ...field, text: "0" };
  const shown = { ...field, text: typeof cell === "string" ? cell : text };
  // Text with its own unit is passed on unconverted, and so would be a number that took its place.
  return statesUnit(parameter, shown) ? { ...shown, unit: baseUnit(parameter.kind).label } : shown;
}

/** The same job, where no link has changed. */
export function withLinkValues(job: Job, cells: Map<string, Cell>): Job {
  let changed = false;
  const refreshed = mapFields(job, (field, parameter) => {
    const next =
      field.link && cells.has(field.link) ? linkedField(parameter, field, cells.get(field.link) ?? null) : field;
    changed ||= next.text !== field.text;
    return next;
  });
  return changed ? refreshed : job;
}
