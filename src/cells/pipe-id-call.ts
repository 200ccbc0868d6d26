import { invalid, withLead } from "../hydraulics/model/errors";
import { pipeId, SCHEDULES } from "../hydraulics/pipes/pipe-id";
import { findUnit, unitFault } from "../units/kinds";
import { parseSchedule, parseSize } from "../units/pipe-text";
import { fromSI, tidy } from "../units/unit";
import { isUnused } from "./arguments/case-reader";
import { soleCell } from "./arguments/read-choice";
import { broadcastShape, cellAt, gridOf } from "./broadcast";
import type { ArgumentSpec, CellFunction } from "./cell-function";
import { limitWork } from "./results/work-limit";
import { isBlank, quoted, toCellError, type Argument, type Cell, type Grid, type Result } from "./values";

const ARGUMENTS: ArgumentSpec[] = [
  { name: "size", description: 'Nominal size, such as "DN50", "NPS 2" or "1 1/2". A bare size is NPS, in inches.' },
  { name: "schedule", description: 'Schedule, such as 40, "10S", "STD" or "XS".' },
  { name: "unit", description: 'Unit of the result, such as "mm" or "in". By default m.', optional: true },
];
const COST = 14;

function insideDiameter(cells: Cell[]): number {
  const [size, schedule, unitCell] = cells.map((cell, i) => soleCell(ARGUMENTS[i].name, [[cell]]));
  if (isBlank(size)) throw invalid("size", 'size is blank, but must be such as "DN50" or "NPS 2"');
  if (isBlank(schedule)) throw invalid("schedule", 'schedule is blank, but must be such as 40 or "XS"');
  const nominal = withLead("size", `size is ${quoted(size)}`, () => parseSize(String(size)));
  const bore = pipeId(nominal, parseSchedule(String(schedule)));
  if (isBlank(unitCell)) return bore;
  const unit = findUnit("diameter", String(unitCell));
  if (!unit) throw invalid("unit", `unit: ${unitFault("diameter", String(unitCell))}`);
  return tidy(fromSI(bore, unit, NaN));
}

function call(args: Argument[]): Result {
  const ranges = ARGUMENTS.map(({ name }, i): [string, Grid] => [name, args[i] ?? [[null]]]);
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

export const PIPE_ID_FUNCTION: CellFunction = {
  id: "PIPE_ID",
  guide: {
    group: "Liquids and pipe sizes",
    summary: "Inside diameter in m of a steel pipe to ASME B36.10M or B36.19M.",
    use: "The bore is the outside diameter less two walls, from the metric tables.",
    assumptions: [],
    remarks: [
      `Sizes run from NPS 1/8 (DN6) to NPS 48 (DN1200). The schedules are ${SCHEDULES.join(", ")}.`,
      "A bare size is NPS. From 20 up it must say NPS or DN, and so must a size in NB from 6 up.",
    ],
  },
  example: { formula: '=HC.PIPE_ID("DN50", 40, "mm")', unit: "mm" },
  arguments: ARGUMENTS,
  unitAt: ([, , unit], row, column) => String((unit && cellAt(unit, row, column)) || "m"),
  call,
};
