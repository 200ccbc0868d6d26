import type { Outcome } from "../cells/case-runner";
import { NETWORK } from "../hydraulics/network/network";
import { fieldsShowing } from "../jobs/fields";
import { NO_FLUID, type Job } from "../jobs/job";
import { gridOfRows, readRows } from "../jobs/rows";
import type { UnitSystem } from "../units/kinds";
import { tidy } from "../units/unit";
import type { ImportedNetwork } from "./read-inp";

/** A file's network as a job of the pane. */
export function jobOfImported({ tables, rho, nu, system }: ImportedNetwork): Job {
  const rows = NETWORK.tables.map((table) => [
    table.name,
    readRows(table, tables[table.name as keyof typeof tables]).rows,
  ]);
  const fields = fieldsShowing(NETWORK.parameters, { rho, nu }, system);
  return { subject: NETWORK.id, fields: {}, tables: Object.fromEntries(rows), fluid: { ...NO_FLUID, fields } };
}

/** The other way round, for a job that has an outcome. */
export function networkOfJob({ tables: rows }: Job, { inputs }: Outcome, system: UnitSystem): ImportedNetwork {
  const [links, nodes, curves] = NETWORK.tables.map((table) => gridOfRows(table, rows[table.name]));
  const [rho, nu, pv] = [inputs.rho, inputs.nu, inputs.pv].map((value) => tidy(value as number));
  return { tables: { links, nodes, curves: rows.curves.length ? curves : null }, rho, nu, pv, system, remarks: [] };
}
