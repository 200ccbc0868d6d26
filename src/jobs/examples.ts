import { subjectById } from "../hydraulics/catalogue";
import { rowTypeOf, type Table } from "../hydraulics/model/table";
import type { UnitSystem } from "../units/kinds";
import { fieldsShowing } from "./fields";
import { NO_FLUID, type Job, type JobFluid, type JobRow } from "./job";

/** `id` may be "" for properties that are typed in. */
export function exampleFluid(id: string, system: UnitSystem): JobFluid {
  const source = id ? subjectById(id) : undefined;
  return {
    id,
    fields: source ? fieldsShowing(source.parameters, source.guide.example, system) : {},
    givesExtras: true,
  };
}

const exampleRows = (table: Table, system: UnitSystem): JobRow[] =>
  table.example.map((row) => {
    const type = String(table.types ? row[table.types.column] : "");
    return { type, tag: String(row.tag ?? ""), fields: fieldsShowing(rowTypeOf(table, type).parameters, row, system) };
  });

/** A subject's worked example. Without a `fluid` it has the first of its role. */
export function exampleJob(id: string, system: UnitSystem, fluid?: JobFluid): Job {
  const { parameters, tables, guide, fluid: role } = subjectById(id);
  return {
    subject: id,
    fields: fieldsShowing(parameters, guide.example, system),
    tables: Object.fromEntries(tables.map((table) => [table.name, exampleRows(table, system)])),
    fluid: role ? (fluid ?? exampleFluid(role.sources[0].id, system)) : NO_FLUID,
  };
}
