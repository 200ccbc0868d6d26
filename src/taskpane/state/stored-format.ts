// The one format of links and of saved entries. docs/architecture.md describes it.
import {
  componentOf,
  inverseFor,
  isLine,
  liquidOf,
  subjectOf,
  type Field,
  type Fields,
  type Goal,
  type Job,
  type JobRow,
} from "../../cells/job/job";
import { rowParameters } from "../../cells/job/line-rows";
import { liquidParameters, mapFields, withoutLinks } from "../../cells/job/map-fields";
import { MOST_ROWS } from "../../hydraulics/line/assemble";
import { isNumeric, type Parameter } from "../../hydraulics/model/calculator";
import type { Component } from "../../hydraulics/model/component";
import { TITLE_FIELDS } from "../../sheets/layout/context";
import { findUnit, UNIT_SYSTEMS, type UnitSystem } from "../../units/kinds";
import type { PaneState } from "./pane-state";

/** Raise this for any change that an older pane would misread, and go on reading every older version. */
const VERSION = 1;
/** The most that a field takes. Past 200 characters it shows an error, and can still be corrected. */
export const LONGEST_FIELD = 1000;
const MOST_DRAFTS = 100;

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

function text(value: unknown, what: string): string {
  demand(typeof value === "string" && value.length <= LONGEST_FIELD, `its ${what} is damaged`);
  return value;
}

function readField(value: unknown): Field {
  const field = record(value, "field");
  return { text: text(field.text, "field"), unit: text(field.unit, "unit") };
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

function knownComponent(value: unknown): Component {
  const id = text(value, "component");
  const model = componentOf(id);
  demand(model, `this version of HC has no component "${id.slice(0, 40)}"`);
  return model;
}

function readRow(value: unknown): JobRow {
  const { component, tag, fields } = record(value, "row");
  const model = knownComponent(component);
  return { component: model.id, tag: text(tag, "tag"), fields: readFields(fields, rowParameters(model)) };
}

function readGoal(value: unknown, job: Job): Goal {
  const stored = record(value, "goal");
  const goal = {
    unknown: text(stored.unknown, "goal"),
    output: text(stored.output, "goal"),
    target: readField(stored.target),
  };
  const { parameters, outputs } = subjectOf(job);
  const exists =
    parameters.some((item) => isNumeric(item) && item.name === goal.unknown) &&
    outputs.some(({ name }) => name === goal.output);
  demand(exists && (!isLine(job) || inverseFor({ ...job, goal })), "its goal is damaged");
  return goal;
}

function readJob(value: unknown): Job {
  const stored = record(value, "calculation");
  const subject = isLine({ subject: text(stored.subject, "component") })
    ? (stored.subject as string)
    : knownComponent(stored.subject).id;
  const { id, fields, givesPv } = record(stored.liquid, "liquid");
  demand(typeof givesPv === "boolean", "its liquid is damaged");
  const liquid = { id: text(id, "liquid"), fields: {}, givesPv };
  demand(!liquid.id || liquidOf(liquid), `this version of HC has no liquid "${liquid.id.slice(0, 40)}"`);
  const job: Job = {
    subject,
    fields: readFields(stored.fields, subjectOf({ subject }).parameters),
    rows: list(stored.rows, "rows", MOST_ROWS).map(readRow),
    liquid: { ...liquid, fields: readFields(fields, liquidParameters({ subject }, liquid)) },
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
  return {
    system: system as UnitSystem,
    job: readJob(job),
    drafts: list(drafts, "other calculations", MOST_DRAFTS).map(readJob),
    titleBlock: Object.fromEntries(titles.map(([name, value]) => [name, text(value, "title block")])),
  };
}

/** Links to cells are left out: the entries may next be opened beside another workbook. */
export const serializeState = ({ system, job, drafts, titleBlock }: PaneState): string =>
  JSON.stringify({ version: VERSION, system, job: withoutLinks(job), drafts: drafts.map(withoutLinks), titleBlock });
