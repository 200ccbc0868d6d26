import type { Sheet } from "../sheet";

/** In points. */
const PAPERS = { A4: { width: 595, height: 842 }, Letter: { width: 612, height: 792 } };
export const MARGINS = { left: 43.2, right: 36, top: 36, bottom: 50.4 };
/** Of the default font. */
export const POINTS_PER_CHARACTER = 5.4;
/** Programs and printers differ a little in the width of a column, and so in the scale. */
const USABLE = 0.93;

/** The rows at which to start a page, for a sheet that is scaled to be one page wide. */
export function breaksOf(
  heights: number[],
  blockStarts: Set<number>,
  widths: number[],
  paper: Sheet["paper"],
): number[] {
  const { width, height } = PAPERS[paper];
  const scale =
    (width - MARGINS.left - MARGINS.right) / (POINTS_PER_CHARACTER * widths.reduce((sum, each) => sum + each));
  const room = (USABLE * (height - MARGINS.top - MARGINS.bottom)) / scale;
  const breaks: number[] = [];
  let [pageStart, blockStart, used] = [0, 0, 0];
  for (let row = 0; row < heights.length; row++) {
    if (blockStarts.has(row)) blockStart = row;
    used += heights[row];
    if (used <= room) continue;
    pageStart = blockStart > pageStart ? blockStart : row;
    breaks.push(pageStart);
    used = heights.slice(pageStart, row + 1).reduce((sum, each) => sum + each);
  }
  return breaks;
}
