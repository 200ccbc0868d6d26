import { at, invalid } from "../hydraulics/model/errors";
import { pipeId } from "../hydraulics/pipes/pipe-id";
import { findUnit, unitFault } from "../units/kinds";
import { parseSchedule, parseSize } from "../units/pipe-text";
import { fromSI, tidy } from "../units/unit";
import { isUnused } from "./arguments/case-reader";
import { soleCell } from "./arguments/read-choice";
import { broadcastShape, cellAt, gridOf } from "./broadcast";
import { limitWork } from "./results/work-limit";
import { isBlank, quoted, toCellError, type Argument, type Cell, type Grid, type Result } from "./values";

export const PIPE_ID_ARGUMENTS = ["size", "schedule", "unit"];
const COST = 14;

function insideDiameter(cells: Cell[]): number {
  const [size, schedule, unitCell] = cells.map((cell, i) => soleCell(PIPE_ID_ARGUMENTS[i], [[cell]]));
  if (isBlank(size)) throw invalid("size", 'size is blank, but must be such as "DN50" or "NPS 2"');
  if (isBlank(schedule)) throw invalid("schedule", 'schedule is blank, but must be such as 40 or "XS"');
  const nominal = at(`size is ${quoted(size)}`, () => parseSize(String(size)));
  const bore = pipeId(nominal, parseSchedule(String(schedule)));
  if (isBlank(unitCell)) return bore;
  const unit = findUnit("diameter", String(unitCell));
  if (!unit) throw invalid("unit", `unit: ${unitFault("diameter", String(unitCell))}`);
  return tidy(fromSI(bore, unit, NaN));
}

export function callPipeId(args: Argument[]): Result {
  const ranges = PIPE_ID_ARGUMENTS.map((name, i): [string, Grid] => [name, args[i] ?? [[null]]]);
  const shape = broadcastShape(ranges);
  limitWork(ranges, shape[0] * shape[1], COST);
  return gridOf(shape, (row, column) => {
    try {
      return insideDiameter(ranges.map(([, grid]) => cellAt(grid, row, column)));
    } catch (error) {
      return isUnused(ranges.slice(0, 2), row, column) ? "" : toCellError(error);
    }
  });
}
