import { subjectById } from "../hydraulics/catalogue";
import { isNumeric, type Parameter } from "../hydraulics/model/parameters";
import { rowTypeOf, type GivenRow, type Table } from "../hydraulics/model/table";
import type { UnitSystem } from "../units/kinds";
import { fieldsShowing } from "./fields";
import { comesFromFluid, NO_FLUID, type Field, type Fields, type Job, type JobFluid, type JobRow } from "./job";
import { fieldsWhere, mapFields } from "./map-fields";

/** Fields that show an example's values, and say so. A 0 leaves an option blank. */
export function exampleFields(parameters: Parameter[], values: GivenRow, system: UnitSystem): Fields {
  const given = parameters.filter(({ name, optional }) => !optional || values[name] !== 0);
  return Object.fromEntries(
    Object.entries(fieldsShowing(given, values, system)).map(([name, field]) => [
      name,
      { ...(field as Field), example: true },
    ]),
  );
}

/** `id` may be "" for properties that are typed in. */
export function exampleFluid(id: string, system: UnitSystem): JobFluid {
  const source = id ? subjectById(id) : undefined;
  return {
    id,
    fields: source ? exampleFields(source.parameters, source.guide.example, system) : {},
    givesExtras: true,
  };
}

const exampleRows = (table: Table, system: UnitSystem): JobRow[] =>
  table.example.map((row) => {
    const type = String(table.types ? row[table.types.column] : "");
    return {
      type,
      tag: String(row.tag ?? ""),
      fields: exampleFields(rowTypeOf(table, type).parameters, row, system),
      example: true,
    };
  });

/** A subject's worked example. Without a `fluid` it has the first of its role. */
export function exampleJob(id: string, system: UnitSystem, fluid?: JobFluid): Job {
  const { parameters, tables, guide, fluid: role } = subjectById(id);
  return {
    subject: id,
    fields: exampleFields(parameters, guide.example, system),
    tables: Object.fromEntries(tables.map((table) => [table.name, exampleRows(table, system)])),
    fluid: role ? (fluid ?? exampleFluid(role.sources[0].id, system)) : NO_FLUID,
  };
}

/** The names of the inputs that count in a job, and that nobody has typed. */
export function untypedInputs(job: Job): string[] {
  const own = fieldsWhere(
    { ...job, tables: Object.fromEntries(Object.keys(job.tables).map((name) => [name, []])) },
    ({ example }) => example,
  );
  const names = own
    .filter(([, parameter]) => parameter.name !== job.goal?.unknown && !comesFromFluid(job, parameter))
    .map(([, { name }]) => name);
  const hasRows = Object.values(job.tables)
    .flat()
    .some(({ fields, example }) => example || Object.values(fields).some((field) => field?.example));
  return [...names, ...(hasRows ? ["rows"] : [])];
}

/** The job with only what was typed. A choice stays, since it has no blank. */
export function withoutExample(job: Job): Job {
  const tables = Object.entries(job.tables).map(([name, rows]) => [name, rows.filter(({ example }) => !example)]);
  return mapFields({ ...job, tables: Object.fromEntries(tables) }, ({ example, ...field }, parameter) =>
    example && isNumeric(parameter) ? { ...field, text: "" } : field,
  );
}
