// Fields that are tied to cells.
import type { Cell } from "../cells/values";
import { HydraulicsError, invalid, orRefusal } from "../hydraulics/model/errors";
import { isNumeric, type NumberParameter, type Parameter } from "../hydraulics/model/parameters";
import { unitSuffix } from "../hydraulics/wording/message";
import { readingNote, type Warning } from "../hydraulics/wording/remarks";
import { baseUnit, findUnit } from "../units/kinds";
import type { Unit } from "../units/unit";
import { fieldOfCell, statesUnit, unitOfField } from "./fields";
import type { Field, Job } from "./job";
import { fieldsWhere, mapFields } from "./map-fields";
import { PERCENT_FORMAT, type StatedUnit } from "./stated-unit";

export interface LinkedCell {
  cell: Cell;
  stated?: StatedUnit;
}

export const linksOf = (job: Job): string[] => [
  ...new Set(fieldsWhere(job, ({ link }) => link).map(([{ link }]) => link as string)),
];

export const unlinked = ({ text, unit, bare, example }: Field): Field => ({
  text,
  unit,
  ...(bare && { bare }),
  ...(example && { example }),
});

export const withoutLinks = (job: Job): Job => mapFields(job, unlinked);

function unitFor({ name, kind }: NumberParameter, { unit, source }: StatedUnit): Unit {
  const isFraction = unit === "%" && source === PERCENT_FORMAT;
  const found = isFraction
    ? ["kg/kg", "1", ""].map((label) => findUnit(kind, label)).find(Boolean)
    : findUnit(kind, unit);
  if (found) return found;
  throw invalid(
    name,
    `by ${source} that cell is ${unit ? `in ${unit}` : "a plain number"}, which is no unit for ${name}`,
  );
}

/** A linked field shows its cell as the field's formula takes it: a number is in the field's unit. */
export function linkedField(parameter: Parameter, field: Field, { cell, stated }: LinkedCell): Field {
  const { text } = fieldOfCell(parameter, cell);
  if (!isNumeric(parameter)) return { ...field, text };
  const own = field.unitFrom && stated && orRefusal(() => unitFor(parameter, stated));
  const taken =
    own && !(own instanceof HydraulicsError) ? { unit: own.label, unitFrom: stated.source } : { unitFrom: undefined };
  const shown = {
    ...field,
    ...taken,
    text: typeof cell === "string" ? cell : text,
    empty: cell === null || cell === "",
  };
  // The conversion makes a real value of a blank or a 0: 0 barg is a pressure.
  if (!cell && unitOfField(parameter.kind, shown).offset) return { ...shown, text: "0" };
  // Text with its own unit is passed on unconverted, and so would be a number that took its place.
  return statesUnit(parameter, shown) ? { ...shown, unit: baseUnit(parameter.kind).label } : shown;
}

/** Takes the cell's own unit where it has one. Throws where that is no unit for the parameter. */
export function newLink(parameter: Parameter, field: Field, link: string, linked: LinkedCell): Field {
  if (!isNumeric(parameter)) return linkedField(parameter, { text: "", unit: "", link }, linked);
  const { cell, stated } = linked;
  const isOwn = stated && typeof cell !== "string" && unitFor(parameter, stated);
  const bare = !isOwn && unitOfField(parameter.kind, field) === baseUnit(parameter.kind);
  return linkedField(
    parameter,
    { text: "", unit: field.unit, link, bare, unitFrom: isOwn ? stated.source : undefined },
    linked,
  );
}

/** The same job, where no link has changed. */
export function withLinkValues(job: Job, cells: Map<string, LinkedCell>): Job {
  let changed = false;
  const refreshed = mapFields(job, (field, parameter) => {
    const linked = cells.get(field.link ?? "");
    const next = linked ? linkedField(parameter, field, linked) : field;
    changed ||= (["text", "unit", "unitFrom", "empty"] as const).some((key) => next[key] !== field[key]);
    return next;
  });
  return changed ? refreshed : job;
}

export const EMPTY_LINK = "empty-link";

export const emptyLinkNotes = (job: Job): Warning[] =>
  fieldsWhere(job, ({ link, empty }) => link && empty).flatMap(([field, parameter]) => {
    if (parameter.name === job.goal?.unknown || !isNumeric(parameter) || (parameter.optional && !field.text)) return [];
    const reason = `${parameter.name} is linked to ${field.link}, which is empty, and is read as 0${unitSuffix(field.unit)}`;
    return readingNote(EMPTY_LINK, reason, parameter.name);
  });
