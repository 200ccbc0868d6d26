import { HydraulicsError } from "../../hydraulics/model/errors";
import type { Call } from "../call";
import type { Grid } from "../values";

/** In evaluations of one component. docs/performance.md has the time that this comes to. */
const MOST_WORK = 2_000_000;
const CHECK_COST = 8;
const TEXT_COST = 5;

/** Texts that repeat are read once, so only the different ones count. */
function countTexts(grid: Grid): number {
  const texts = new Set<string>();
  for (const row of grid) for (const cell of row) if (typeof cell === "string") texts.add(cell);
  return texts.size;
}

/** Excel restarts an add-in that does not answer for a few seconds, so too much work is refused beforehand. */
export function limitWork({ calculator, repeats = 1 }: Call, ranges: Grid[], cases: number, wantsCheck: boolean): void {
  const perCase = repeats * (calculator.cost + (wantsCheck ? (calculator.checkCost ?? CHECK_COST) : 0));
  const cells = ranges.reduce((sum, grid) => sum + grid.length * grid[0].length, 0);
  if (cases * perCase + cells * TEXT_COST <= MOST_WORK) return;
  const work = cases * perCase + TEXT_COST * ranges.reduce((sum, grid) => sum + countTexts(grid), 0);
  if (work <= MOST_WORK) return;
  const most = Math.floor((MOST_WORK * cases) / work);
  throw new HydraulicsError(`${cases} cases would hold Excel for too long: the limit for this call is about ${most}`);
}
