import { assemble } from "../../hydraulics/line/assemble";
import { lineOf, type Line } from "../../hydraulics/line/line";
import { SAME_DIAMETER } from "../../hydraulics/line/notes";
import { outletOf, placeOf, type Stage } from "../../hydraulics/line/stage";
import { isNumeric, type NumberParameter } from "../../hydraulics/model/calculator";
import { at, attempt, HydraulicsError } from "../../hydraulics/model/errors";
import { doubtsAbout, guardAgainstBore } from "../arguments/guards";
import { readNumber } from "../arguments/read-number";
import type { Argument, Cell } from "../values";
import { readEntries } from "./entries";
import { COLUMN_PARAMETERS, type Column } from "./header";
import { readRow, type ReadRow } from "./read-row";

/** Whether a cell that the component has no use for is only a column filled down, and loses nothing. */
function isHarmless({ name, unit }: Column, cell: Cell, stage: Stage): boolean {
  if (name !== "d2") return name === "roughness";
  const d2 = attempt(() => readNumber(COLUMN_PARAMETERS.get(name) as NumberParameter, cell, unit));
  return !(d2 instanceof HydraulicsError) && Math.abs(d2.value / outletOf(stage) - 1) <= SAME_DIAMETER;
}

/** What can be judged only once the row's blank diameters are known. */
function review(stage: Stage, { bare, unused }: ReadRow): void {
  const numeric = stage.model.parameters.filter(isNumeric);
  const valueOf = ({ name }: NumberParameter): number => stage.inputs[name] as number;
  const bore = Math.min(...numeric.filter(({ kind }) => kind === "diameter").map(valueOf));
  for (const parameter of numeric.filter(({ name }) => bare.includes(name))) {
    guardAgainstBore(parameter, valueOf(parameter), bore);
    stage.notes.push(...doubtsAbout(parameter, valueOf(parameter), bore));
  }
  for (const { column, cell } of unused) {
    if (isHarmless(column, cell, stage)) continue;
    stage.notes.push({ code: "unused", message: `${column.name} was passed over, since ${stage.model.id} has none` });
  }
}

/** The line that a range describes. */
export function readLine(table: Argument): Line {
  const { entries, columns, passedOver } = readEntries(table ?? [[null]]);
  const rows = entries.map((entry) =>
    at(placeOf(entry.number, entry.tag || entry.component), () => readRow(entry, columns)),
  );
  const stages = assemble(
    rows.map(({ row }) => row),
    entries.map(({ number }) => number),
  );
  stages.forEach((stage, i) => at(stage.place, () => review(stage, rows[i])));
  return lineOf(
    stages,
    passedOver.map((title) => ({ code: "unused", message: `column ${title} was passed over` })),
  );
}
