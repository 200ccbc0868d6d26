import { literal } from "../../cells/formula/write";
import type { JobRow } from "../../cells/job/job";
import { rowParameters } from "../../cells/job/line-rows";
import type { Stage } from "../../hydraulics/line/stage";
import type { NumberParameter } from "../../hydraulics/model/calculator";
import type { Fault } from "../formulas/checks";
import type { Context } from "./context";
import { InputRows } from "./inputs";

/** The inputs of one row of a line. */
export interface RowCells {
  stage: Stage;
  /** The SI cells of its dimensions, n and dz. */
  places: Record<string, string>;
  faults: Fault[];
}

export const inletOf = ({ stage, places }: RowCells): string => places[stage.model.ends[0]];
export const outletOf = ({ stage, places }: RowCells): string => places[stage.model.ends[1]];

export function dimensionRows(context: Context, stage: Stage, { fields }: JobRow, before?: RowCells): RowCells {
  const { model, inherited, inputs } = stage;
  const rows = new InputRows(context, {}, false);
  for (const parameter of rowParameters(model)) {
    const { name } = parameter;
    if (!inherited.includes(name)) rows.typed(parameter, fields[name]);
    else if (name === model.ends[0])
      rows.calculated(
        parameter as NumberParameter,
        outletOf(before as RowCells),
        inputs[name] as number,
        "From the row before",
      );
    else
      rows.calculated(parameter as NumberParameter, rows.places[model.ends[0]], inputs[name] as number, "As upstream");
  }
  const { n } = rows.places;
  return {
    stage,
    places: rows.places,
    faults: [...rows.faults, { when: `${n}<>INT(${n})`, says: literal("n must be a whole number") }],
  };
}
