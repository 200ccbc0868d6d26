import { HydraulicsError, orRefusal } from "../hydraulics/model/errors";
import { CellError, type Cell, type Grid } from "./values";

const MOST_KEPT = 8;
/** Of all that is kept. One table of the largest size may have this many. */
const MOST_ROWS_KEPT = 60_000;

const sameCell = (a: Cell, b: Cell): boolean =>
  a === b || (a instanceof CellError && b instanceof CellError && a.code === b.code && a.message === b.message);

const sameGrid = (a: Grid, b: Grid): boolean =>
  a.length === b.length &&
  a[0].length === b[0].length &&
  a.every((row, r) => row.every((cell, c) => sameCell(cell, b[r][c])));

/** What was made of the last few sets of ranges. They are compared cell by cell, so nothing can go stale. */
export class RecentReadings<Reading> {
  private kept: { id: string; ranges: Grid[]; result: Reading | HydraulicsError }[] = [];

  get(id: string, ranges: Grid[], read: () => Reading): Reading {
    let found = this.kept.find((each) => each.id === id && each.ranges.every((grid, i) => sameGrid(grid, ranges[i])));
    let rows = ranges.reduce((sum, { length }) => sum + length, 0);
    // Room is made first, so that two of the largest never stand side by side.
    this.kept = this.kept.filter(
      (each, i) =>
        each !== found &&
        i < MOST_KEPT &&
        (rows += each.ranges.reduce((sum, { length }) => sum + length, 0)) <= MOST_ROWS_KEPT,
    );
    found ??= { id, result: orRefusal(read), ranges: ranges.map((grid) => grid.map((row) => [...row])) };
    this.kept.unshift(found);
    if (found.result instanceof HydraulicsError) throw found.result;
    return found.result;
  }
}
