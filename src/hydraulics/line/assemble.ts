import { componentById } from "../catalogue";
import { isNumeric, named, type Inputs, type Parameter, type Warning } from "../model/calculator";
import { checkInput } from "../model/callable";
import type { Component } from "../model/component";
import { enforce } from "../model/enforce";
import { at, HydraulicsError, invalid } from "../model/errors";
import { describe } from "../model/kinds";
import { input, optional } from "../model/quantities";

export const MOST_ROWS = 1000;
/** Diameters this close are one pipe, stated in two ways. */
export const SAME_DIAMETER = 0.005;

/** One row of a line: a component's id, its dimensions by name, and `n`, `dz` and `tag`. */
export interface LineRow {
  component: string;
  tag?: string;
  /** The number of identical items. */
  n?: number;
  /** The rise over the whole row, m. */
  dz?: number;
  [dimension: string]: number | string | undefined;
}

/** A row with all of its dimensions settled. */
export interface Stage {
  model: Component;
  /** How messages name it: "row 3 (P-101)". */
  place: string;
  tag: string;
  n: number;
  dz: number;
  inputs: Inputs;
  /** The inputs that were left blank, and copy the diameter before them. */
  inherited: string[];
  /** What is doubtful about the row at any flow. */
  notes: Warning[];
}

export const ROW_PARAMETERS: Parameter[] = named({
  n: optional(input("Number of items", "number", "nonNegative")),
  dz: optional(input("Rise", "length", "any")),
});

const SET_BY_THE_LINE = ["Q", "rho", "nu", "p1", "pv", "dz"];

export const dimensionsOf = (model: Component): Parameter[] =>
  model.parameters.filter(({ name }) => !SET_BY_THE_LINE.includes(name));

/** The parameter that a column stands for in a row: `d` and `d1` both mean the inlet. */
export const parameterFor = (model: Component, column: string): Parameter | undefined =>
  [...dimensionsOf(model), ...ROW_PARAMETERS].find(
    ({ name }) => name === (column === "d" || column === "d1" ? model.ends[0] : column),
  );

export const outletOf = ({ model, inputs }: Stage): number => inputs[model.ends[1]] as number;
export const inletOf = ({ model, inputs }: Stage): number => inputs[model.ends[0]] as number;

export const placeOf = (rowNumber: number, tag?: string): string => `row ${rowNumber}${tag ? ` (${tag})` : ""}`;

function givenDimensions(model: Component, dimensions: Omit<LineRow, "component">): Inputs {
  const given: Inputs = {};
  for (const [column, value] of Object.entries(dimensions)) {
    if (value === undefined) continue;
    const name = parameterFor(model, column)?.name;
    if (!name) throw invalid(column, `${model.id} has no ${column}`);
    if (name in given && given[name] !== value) throw invalid(column, "d and d1 both mean the inlet, but differ");
    given[name] = value;
  }
  return given;
}

function stageOf({ component, tag = "", ...dimensions }: LineRow, place: string, before?: Stage): Stage {
  const model = componentById(component);
  const given = givenDimensions(model, dimensions);
  const [inlet, outlet] = model.ends;
  const inherited: string[] = [];
  const inherit = (name: string, diameter: number | string): void => {
    given[name] = diameter;
    inherited.push(name);
  };
  if (!(inlet in given)) {
    if (!before) throw invalid(inlet, `${inlet} is blank, but the first row must give the inlet diameter`);
    inherit(inlet, outletOf(before));
  }
  if (model.jet && !(outlet in given)) inherit(outlet, given[inlet]);

  const own = dimensionsOf(model);
  const inputs = Object.fromEntries(
    model.parameters.map((item) => [item.name, own.includes(item) ? checkInput(item, given[item.name]) : 0]),
  );
  enforce(model.refusals, model, inputs);
  const [count, dz] = ROW_PARAMETERS.map((item) => checkInput(item, given[item.name]) as number);
  if (!Number.isInteger(count)) throw invalid("n", `n is ${count}, but must be a whole number`);
  return { model, place, tag, n: count || 1, dz, inputs, inherited, notes: [] };
}

/** A mismatch between a row and the one before it, whose loss no row counts. */
export function jointFault(before: Stage, stage: Stage): string | undefined {
  const fromVessel = before.model.vessel === "outlet";
  if (fromVessel === (stage.model.vessel === "inlet")) return undefined;
  return fromVessel ? "it follows an exit, with no entrance between" : "it is an entrance, with no exit before it";
}

export const UNCOUNTED_STEP = "no row accounts for that step in diameter";

function notesOn(stage: Stage, before?: Stage): Warning[] {
  const { model, inputs, n, dz } = stage;
  const notes: Warning[] = [];
  const differ = (a: number, b: number): boolean => Math.abs(a / b - 1) > SAME_DIAMETER;
  const joint = before && jointFault(before, stage);
  if (joint) notes.push({ code: "joint", message: joint });
  if (before && before.model.vessel !== "outlet" && differ(inletOf(stage), outletOf(before))) {
    const [from, to] = [outletOf(before), inletOf(stage)].map((d) => describe("diameter", d));
    notes.push({ code: "diameter-step", message: `the pipe goes from ${from} to ${to}: ${UNCOUNTED_STEP}` });
  }
  if (n > 1 && differ(inletOf(stage), outletOf(stage))) {
    notes.push({ code: "diameter-step", message: `each item starts again at its inlet size: ${UNCOUNTED_STEP}` });
  }
  if (n > 1 && dz) notes.push({ code: "rise", message: "dz was taken as the rise of the whole row, not of each item" });
  for (const { name, zeroMeans } of model.parameters.filter(isNumeric)) {
    if (zeroMeans && inputs[name] === 0) notes.push({ code: "zero", message: `${name} is blank or 0: ${zeroMeans}` });
  }
  return notes;
}

/** `rowNumbers` are those by which messages name the rows. */
export function assemble(rows: LineRow[], rowNumbers = rows.map((_, i) => i + 1)): Stage[] {
  if (!rows.length) throw new HydraulicsError("the line has no components");
  if (rows.length > MOST_ROWS) throw new HydraulicsError(`a line may have at most ${MOST_ROWS} rows`);
  const stages: Stage[] = [];
  for (const [i, row] of rows.entries()) {
    const place = placeOf(rowNumbers[i], row.tag);
    const stage = at(place, () => stageOf(row, place, stages[i - 1]));
    stages.push({ ...stage, notes: notesOn(stage, stages[i - 1]) });
  }
  return stages;
}
