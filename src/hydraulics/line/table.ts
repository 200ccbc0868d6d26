// A line's table: a row for each component, in the order of flow.
import { componentNamed, COMPONENTS } from "../components/all";
import type { Component } from "../components/component";
import { toList, type Named, type Parameter } from "../model/parameters";
import { input, optional, pipeDiameter } from "../model/quantities";
import { ROW_BEFORE, type RowType, type TableInput } from "../model/table";
import { LINE_TITLES } from "./titles";

/** Diameters this close are one pipe, stated in two ways. */
export const SAME_DIAMETER = 0.005;

export const ROW_INPUTS = {
  n: { ...optional(input("Number of items", "number", "nonNegative")), whole: true, blankMeans: "1" },
  dz: optional(input("Rise", "length", "any")),
};

/** Whether a row is a run of pipe, which has a length of its own. */
export const isRun = ({ parameters }: Pick<Named, "parameters">): boolean =>
  parameters.some(({ name, kind }) => name === "L" && kind === "length");

const SET_BY_THE_LINE = ["Q", "rho", "nu", "p1", "pv", "dz"];

export const dimensionsOf = (model: Component): Parameter[] =>
  model.parameters.filter(({ name }) => !SET_BY_THE_LINE.includes(name));

export interface ComponentRow extends RowType {
  model: Component;
}

function rowTypeFor(model: Component): ComponentRow {
  const { id, title, refusals, jet } = model;
  const [inlet, outlet] = model.ends;
  return {
    id,
    title,
    model,
    parameters: [...dimensionsOf(model), ...toList(ROW_INPUTS)],
    aliases: { d: inlet, d1: inlet },
    // An orifice stands in one pipe unless it is told otherwise.
    copies: { [inlet]: ROW_BEFORE, ...(jet && outlet !== inlet && { [outlet]: inlet }) },
    handsOn: outlet,
    refusals,
    isHarmless: (column, value = NaN, inputs) =>
      column === "roughness" || (column === "d2" && Math.abs(value / (inputs[outlet] as number) - 1) <= SAME_DIAMETER),
  };
}

const ROW_TYPES = new Map(COMPONENTS.map((model) => [model, rowTypeFor(model)]));

export const componentRow = (name: string): ComponentRow => ROW_TYPES.get(componentNamed(name)) as ComponentRow;

/** Of the parameters that share a column, the last says which units its title may have. */
const EVERY_PARAMETER = [
  { ...pipeDiameter, name: "d" },
  ...COMPONENTS.flatMap(dimensionsOf),
  ...toList({ r: input("Radius", "bendRadius"), ...ROW_INPUTS }),
];

export const LINE_TABLE: TableInput = {
  label: "Components, in the order of flow",
  kind: "table",
  description: "A header row (component, d [mm], L [m] and so on), then a row for each component in the order of flow.",
  columns: [...new Map(EVERY_PARAMETER.map((parameter) => [parameter.name, parameter])).values()],
  types: { column: "component", all: [...ROW_TYPES.values()], named: componentRow },
  otherTitles: {
    diameter: "d",
    length: "L",
    rise: "dz",
    qty: "n",
    "qty.": "n",
    quantity: "n",
    count: "n",
    cv: "Kv",
    kvs: "Kv",
  },
  looseTitles: LINE_TITLES,
  count: { column: "n", isMeasured: isRun },
  mostRows: 1000,
  libraryName: "rows",
  example: [
    { component: "ENTRANCE_SHARP", d: 0.0779 },
    { component: "PIPE", tag: "P-101", L: 12, roughness: 4.5e-5, dz: -3 },
    { component: "BEND_ROUND", r: 0.114, angle: 90, roughness: 4.5e-5, n: 2 },
    { component: "CONTRACTION_SHARP", d2: 0.0525 },
    { component: "PIPE", tag: "P-102", L: 6, roughness: 4.5e-5 },
    { component: "EXIT_SHARP" },
  ],
};
