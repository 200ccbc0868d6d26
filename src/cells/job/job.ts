// A calculation as a person states it. The pane edits a job, and formulas and sheets are written from one.
import { COMPONENTS, INVERSES, LIQUIDS } from "../../hydraulics/catalogue";
import { LINE } from "../../hydraulics/line/line";
import { LINE_FLOW } from "../../hydraulics/line/line-flow";
import type { Liquid } from "../../hydraulics/liquids/liquid";
import type { Calculator, Output, Parameter } from "../../hydraulics/model/calculator";
import type { Component } from "../../hydraulics/model/component";
import { input } from "../../hydraulics/model/quantities";
import type { Inverse } from "../../hydraulics/solvers/inverse";

export interface Field {
  /** As typed, or as last read from the link. A unit in the text overrides `unit`. */
  text: string;
  unit: string;
  /** The reference or expression that a formula has in place of the value. */
  link?: string;
}

export type Fields = Record<string, Field | undefined>;

export interface JobRow {
  component: string;
  tag: string;
  fields: Fields;
}

export interface JobLiquid {
  /** A liquid function's id, or "" where `rho` and `nu` are among the fields. */
  id: string;
  fields: Fields;
  /** Whether `pv` comes from the liquid, where it has one and `p1` is given. */
  givesPv: boolean;
}

export interface Goal {
  unknown: string;
  output: string;
  target: Field;
}

export interface Job {
  /** A component's id, or LINE. */
  subject: string;
  fields: Fields;
  /** Of a line. */
  rows: JobRow[];
  liquid: JobLiquid;
  goal?: Goal;
}

export type Subject = Pick<Calculator, "id" | "title" | "method" | "parameters" | "outputs">;

export const componentOf = (id: string): Component | undefined => COMPONENTS.find((model) => model.id === id);
export const subjectOf = ({ subject }: Pick<Job, "subject">): Subject => componentOf(subject) ?? LINE;
export const isLine = ({ subject }: Pick<Job, "subject">): boolean => subject === LINE.id;
export const liquidOf = ({ id }: JobLiquid): Liquid | undefined => LIQUIDS.find((liquid) => liquid.id === id);

export const isProperty = ({ name }: Parameter): boolean => name === "rho" || name === "nu";

export const liquidHasPv = (liquid: JobLiquid): boolean =>
  liquidOf(liquid)?.outputs.some(({ name }) => name === "pv") ?? false;

/** Whether a liquid function supplies this parameter. */
export function comesFromLiquid({ liquid, fields, goal }: Job, parameter: Parameter): boolean {
  if (!liquid.id || goal?.unknown === parameter.name) return false;
  if (parameter.name !== "pv") return isProperty(parameter);
  return liquid.givesPv && liquidHasPv(liquid) && (Boolean(fields.p1?.text.trim()) || goal?.unknown === "p1");
}

export const fieldOf = (job: Job, parameter: Parameter): Field | undefined =>
  (isProperty(parameter) ? job.liquid.fields : job.fields)[parameter.name];

export const goalOutput = (job: Job, goal: Goal): Output =>
  subjectOf(job).outputs.find(({ name }) => name === goal.output) as Output;

export function targetParameter(job: Job, goal: Goal): Parameter {
  const { label, kind } = goalOutput(job, goal);
  return { name: "target", ...input(label, kind, "any") };
}

export type InverseFunction = Pick<Inverse, "id" | "forward" | "unknown" | "targets">;

export const INVERSE_FUNCTIONS: InverseFunction[] = [...INVERSES, LINE_FLOW];

/** The function of its own that a goal has, if any, with its `basis`. */
export function inverseFor({ subject, goal }: Job): { id: string; basis: string } | undefined {
  const inverse = INVERSE_FUNCTIONS.find(({ forward, unknown }) => forward === subject && unknown === goal?.unknown);
  const basis = inverse && Object.keys(inverse.targets).find((key) => inverse.targets[key] === goal?.output);
  return basis ? { id: inverse.id, basis } : undefined;
}
