import { areaAddress } from "../../cells/formula/address";
import { columnFor, rowParameters } from "../../cells/job/line-rows";
import { LINE_COLUMNS } from "../../cells/results/line-spill";
import { isNumeric } from "../../hydraulics/model/calculator";
import { baseUnit } from "../../units/kinds";
import type { Context } from "./context";
import type { RowCells } from "./line-dimensions";
import { spilled, TABLE_CORNER } from "./live-call";
import { text } from "./page";

/** A cell of a line's "all", by the row of the line. The total follows the last row. */
export const spilledRow = (index: number, title: string): string =>
  spilled(
    1 + index,
    LINE_COLUMNS.findIndex(([name]) => name === title),
  );

/** Writes the table that the live call reads, and gives its address. */
export function liveTable({ page }: Context, rows: RowCells[]): string {
  const { row: top, column: left } = TABLE_CORNER;
  const columns = ["component", "tag"];
  columns.forEach((title, i) => page.put(top, left + i, text(title, "aside")));
  rows.forEach(({ stage, places }, i) => {
    page.put(top + 1 + i, left, text(stage.model.id));
    page.put(top + 1 + i, left + 1, text(stage.tag));
    for (const parameter of rowParameters(stage.model)) {
      const name = columnFor(stage.model, parameter);
      const unit = isNumeric(parameter) && baseUnit(parameter.kind).label;
      if (!columns.includes(name))
        page.put(top, left + columns.push(name) - 1, text(unit ? `${name} [${unit}]` : name, "aside"));
      page.put(top + 1 + i, left + columns.indexOf(name), { formula: places[parameter.name], style: "plain" });
    }
  });
  return areaAddress({ top, left, bottom: top + rows.length, right: left + columns.length - 1 });
}
