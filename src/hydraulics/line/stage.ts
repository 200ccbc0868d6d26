import { named, type Inputs, type Parameter, type Warning } from "../model/calculator";
import type { Component } from "../model/component";
import { input, optional } from "../model/quantities";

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

export const placeOf = (rowNumber: number, name = ""): string => `row ${rowNumber}${name && ` (${name})`}`;

/** Left blank, the inlet is the outlet of the row before, and an orifice's outlet is its inlet. */
export const mayBeInherited = ({ ends, jet }: Component, name: string): boolean =>
  name === ends[0] || (jet !== undefined && name === ends[1]);
