import { HydraulicsError } from "../../hydraulics/model/errors";
import { LONGEST_TEXT, type Grid } from "../values";

/** In evaluations of one component. docs/performance.md has the time that this comes to. */
const MOST_WORK = 2_000_000;

/** Enough for a text that turns out to be at fault. */
const textCost = (length: number): number => 5 + Math.min(length, LONGEST_TEXT) / 2;

/** Texts that repeat are read once, so only the different ones count. */
function readingCost(grid: Grid): number {
  const texts = new Set<string>();
  for (let row = 0; row < grid.length; row++)
    for (const cell of grid[row]) if (typeof cell === "string") texts.add(cell);
  return [...texts].reduce((sum, text) => sum + textCost(text.length), 0);
}

/** Excel restarts an add-in that does not answer for a few seconds, so too much work is refused beforehand. */
export function limitWork(ranges: [string, Grid][], cases: number, costPerCase: number): void {
  const cells = ranges.reduce((sum, [, grid]) => sum + grid.length * grid[0].length, 0);
  // A small call is spared the search for texts.
  if (cases * costPerCase + cells * textCost(LONGEST_TEXT) <= MOST_WORK) return;
  const work = ranges.reduce((sum, [, grid]) => sum + readingCost(grid), cases * costPerCase);
  if (work <= MOST_WORK) return;
  const most = Math.floor((MOST_WORK * cases) / work);
  throw new HydraulicsError(`${cases} cases would hold Excel for too long: the limit for this call is about ${most}`);
}
