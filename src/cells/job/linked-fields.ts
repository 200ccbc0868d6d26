import { isNumeric, type Parameter } from "../../hydraulics/model/calculator";
import { baseUnit } from "../../units/kinds";
import type { Cell } from "../values";
import { fieldOfCell, statesUnit, unitOfField } from "./fields";
import type { Field, Job } from "./job";
import { mapFields } from "./map-fields";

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
