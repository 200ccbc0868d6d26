import { fieldOfCell } from "../../cells/job/fields";
import type { Field, Job } from "../../cells/job/job";
import { mapFields } from "../../cells/job/map-fields";
import type { Cell } from "../../cells/values";
import type { Parameter } from "../../hydraulics/model/calculator";

/** A linked field shows its cell as it is: a number is in the field's unit, and text may bring its own. */
export function linkedField(parameter: Parameter, field: Field, cell: Cell): Field {
  const keepsText = typeof cell === "string" && parameter.kind !== "choice";
  return { ...field, text: keepsText ? cell : fieldOfCell(parameter, cell).text };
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
