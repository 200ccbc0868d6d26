import { componentById } from "../catalogue";
import type { Inputs } from "../model/calculator";
import { checkInput } from "../model/callable";
import type { Component } from "../model/component";
import { enforce } from "../model/enforce";
import { at, HydraulicsError, invalid } from "../model/errors";
import { notesOn } from "./notes";
import {
  dimensionsOf,
  mayBeInherited,
  outletOf,
  parameterFor,
  placeOf,
  ROW_PARAMETERS,
  type LineRow,
  type Stage,
} from "./stage";

export const MOST_ROWS = 1000;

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
  if (!(outlet in given) && mayBeInherited(model, outlet)) inherit(outlet, given[inlet]);

  const own = dimensionsOf(model);
  const inputs = Object.fromEntries(
    model.parameters.map((item) => [item.name, own.includes(item) ? checkInput(item, given[item.name]) : 0]),
  );
  enforce(model.refusals, model, inputs);
  const [count, dz] = ROW_PARAMETERS.map((item) => checkInput(item, given[item.name]) as number);
  if (!Number.isInteger(count)) throw invalid("n", `n is ${count}, but must be a whole number`);
  return { model, place, tag, n: count || 1, dz, inputs, inherited, notes: [] };
}

/** `rowNumbers` are those by which messages name the rows. */
export function assemble(rows: LineRow[], rowNumbers = rows.map((_, i) => i + 1)): Stage[] {
  if (!rows.length) throw new HydraulicsError("the line has no components");
  if (rows.length > MOST_ROWS) throw new HydraulicsError(`a line may have at most ${MOST_ROWS} rows`);
  const stages: Stage[] = [];
  for (const [i, row] of rows.entries()) {
    const place = placeOf(rowNumbers[i], row.tag || row.component);
    const stage = at(place, () => stageOf(row, place, stages[i - 1]));
    stages.push({ ...stage, notes: notesOn(stage, stages[i - 1]) });
  }
  return stages;
}
