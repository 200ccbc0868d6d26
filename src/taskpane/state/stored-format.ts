// The one format of links and of saved entries. docs/architecture.md describes it.
import { FORWARD_SUBJECTS } from "../../hydraulics/catalogue";
import { isNumeric, type Parameter } from "../../hydraulics/model/parameters";
import { outputOf, type Subject } from "../../hydraulics/model/subject";
import { rowTypeOf, type Table } from "../../hydraulics/model/table";
import {
  canSolve,
  subjectOf,
  unknownOf,
  type Field,
  type Fields,
  type Goal,
  type Job,
  type JobFluid,
  type JobRow,
} from "../../jobs/job";
import { withoutLinks } from "../../jobs/links";
import { fluidParameters, mapFields } from "../../jobs/map-fields";
import { TITLE_FIELDS } from "../../sheets/layout/context";
import { findUnit, UNIT_SYSTEMS, type UnitSystem } from "../../units/kinds";
import type { PaneState } from "./pane-state";

/** Raise this for any change that an older pane would misread, and go on reading every older version. */
const VERSION = 1;
/** The most that a field takes. Past 200 characters it shows an error, and can still be corrected. */
export const LONGEST_FIELD = 1000;
/** There is at most one for each subject. */
const MOST_DRAFTS = 1000;

export const DAMAGED = "it is cut short or damaged";

export class UnreadableState extends Error {}

function demand(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new UnreadableState(fault);
}

function record(value: unknown, what: string): Record<string, unknown> {
  demand(typeof value === "object" && value !== null && !Array.isArray(value), `its ${what} is damaged`);
  return value as Record<string, unknown>;
}

function list(value: unknown, what: string, most: number): unknown[] {
  demand(Array.isArray(value) && value.length <= most, `its ${what} are damaged, or more than ${most}`);
  return value;
}

function text(value: unknown, what: string, longest = LONGEST_FIELD): string {
  demand(typeof value === "string" && value.length <= longest, `its ${what} is damaged`);
  return value;
}

const exampleMark = ({ example }: Record<string, unknown>): { example?: true } => (example === true ? { example } : {});

function readField(value: unknown): Field {
  const field = record(value, "field");
  return {
    text: text(field.text, "field"),
    unit: text(field.unit, "unit"),
    ...(field.bare === true && { bare: true }),
    ...exampleMark(field),
  };
}

/** A note may quote a refusal, and there may be one for each row and column of a range. */
const [LONGEST_NOTE, MOST_NOTES] = [10_000, 20_000];

function readNotes(value: unknown): Pick<Job, "notes"> {
  if (value === undefined) return {};
  const notes = list(value, "notes", MOST_NOTES).map((item) => {
    const note = record(item, "note");
    const input = note.input === undefined ? undefined : text(note.input, "note");
    return { code: text(note.code, "note"), text: text(note.text, "note", LONGEST_NOTE), input };
  });
  return { notes };
}

function readFields(value: unknown, parameters: Parameter[]): Fields {
  const entries = Object.entries(record(value, "form")).map(([name, field]) => {
    demand(
      parameters.some((parameter) => parameter.name === name),
      `it has an unknown input "${name.slice(0, 40)}"`,
    );
    return [name, readField(field)];
  });
  return Object.fromEntries(entries);
}

function readRows(value: unknown, table: Table): JobRow[] {
  return list(value, "rows", table.mostRows).map((item) => {
    const { component, tag, fields, notes } = record(item, "row");
    const type = text(component, "component");
    demand(
      table.types ? table.types.all.some(({ id }) => id === type) : !type,
      `this version of HC has no component "${type.slice(0, 40)}"`,
    );
    return {
      type,
      tag: text(tag, "tag"),
      fields: readFields(fields, rowTypeOf(table, type).parameters),
      ...readNotes(notes),
      ...exampleMark(record(item, "row")),
    };
  });
}

/** A subject's first table is stored as `rows`, and any others by name under `tables`. */
function readTables({ rows, tables = {} }: Record<string, unknown>, subject: Subject): Job["tables"] {
  const stored = (name: string, index: number): unknown => (index ? (record(tables, "tables")[name] ?? []) : rows);
  return Object.fromEntries(subject.tables.map((table, i) => [table.name, readRows(stored(table.name, i), table)]));
}

function readFluid(value: unknown, subject: Subject): JobFluid {
  const { id, fields, givesPv, ofAnyLiquid } = record(value, "liquid");
  demand(typeof givesPv === "boolean", "its liquid is damaged");
  // Entries without `ofAnyLiquid` had pv only from water, and keep the one that was typed for another liquid.
  const applied = ofAnyLiquid === true || !["GLYCOL", "SEAWATER"].includes(id as string);
  const fluid = { id: text(id, "liquid"), fields: {}, givesExtras: givesPv && applied };
  const isKnown = !fluid.id || subject.fluid?.sources.some((source) => source.id === fluid.id);
  demand(isKnown, `this version of HC has no liquid "${fluid.id.slice(0, 40)}"`);
  return { ...fluid, fields: readFields(fields, fluidParameters({ subject: subject.id }, fluid)) };
}

function readGoal(value: unknown, job: Job): Goal {
  const stored = record(value, "goal");
  const goal = {
    unknown: text(stored.unknown, "goal"),
    output: text(stored.output, "goal"),
    target: readField(stored.target),
  };
  const unknown = unknownOf({ ...job, goal });
  const exists = unknown && isNumeric(unknown) && outputOf(subjectOf(job), goal.output);
  demand(exists && canSolve(subjectOf(job), goal.unknown, goal.output), "its goal is damaged");
  return goal;
}

function readStoredJob(value: unknown): Job {
  const stored = record(value, "calculation");
  const id = text(stored.subject, "component");
  const subject = FORWARD_SUBJECTS.find((item) => item.id === id);
  demand(subject, `this version of HC has no component "${id.slice(0, 40)}"`);
  const job: Job = {
    subject: id,
    fields: readFields(stored.fields, subject.parameters),
    tables: readTables(stored, subject),
    fluid: readFluid(stored.liquid, subject),
    ...readNotes(stored.notes),
    ...(stored.tag !== undefined && { tag: text(stored.tag, "tag") }),
  };
  return mapFields(
    { ...job, goal: stored.goal === undefined ? undefined : readGoal(stored.goal, job) },
    (field, parameter) => {
      demand(!isNumeric(parameter) || findUnit(parameter.kind, field.unit), `${parameter.name} has an unknown unit`);
      return field;
    },
  );
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new UnreadableState(DAMAGED);
  }
}

/** Throws an UnreadableState that says what is wrong. */
export function parseState(json: string): PaneState {
  const { version, system, job, drafts, titleBlock } = record(parseJson(json), "content");
  demand(
    version === VERSION,
    Number(version) > VERSION ? "it comes from a newer version of HC" : "its version is damaged",
  );
  demand(UNIT_SYSTEMS.includes(system as UnitSystem), "its units are damaged");
  const titles = Object.entries(record(titleBlock, "title block")).filter(([name]) =>
    Object.hasOwn(TITLE_FIELDS, name),
  );
  const { tag, ...shared } = Object.fromEntries(titles.map(([name, value]) => [name, text(value, "title block")]));
  return {
    system: system as UnitSystem,
    // A tag in the title block is that of the job on show.
    job: { ...(tag && { tag }), ...readStoredJob(job) },
    drafts: list(drafts, "other calculations", MOST_DRAFTS).map(readStoredJob),
    titleBlock: shared,
  };
}

/** Links to cells are left out: the entries may next be opened beside another workbook. */
function storedJob(job: Job): object {
  const { subject, fields, tables, fluid, goal, notes, tag } = withoutLinks(job);
  const [[, rows] = ["", []], ...others] = Object.entries(tables).map(
    ([name, own]) => [name, own.map(({ type, ...row }) => ({ component: type, ...row }))] as const,
  );
  const liquid = { id: fluid.id, fields: fluid.fields, givesPv: fluid.givesExtras, ofAnyLiquid: true };
  return {
    subject,
    fields,
    rows,
    tables: others.length ? Object.fromEntries(others) : undefined,
    liquid,
    goal,
    notes,
    tag,
  };
}

export const serializeState = ({ system, job, drafts, titleBlock }: PaneState): string =>
  JSON.stringify({ version: VERSION, system, job: storedJob(job), drafts: drafts.map(storedJob), titleBlock });
