import { withLiveCalls } from "../formula/spellings";
import type { Found, Progress } from "../workbook/check";
import { inExcel } from "./failures";
import { rangeAt } from "./ranges";

const CELLS_PER_WRITE = 1000;

async function reenterBatch(context: Excel.RequestContext, batch: Found[]): Promise<number> {
  const ranges = batch.map(({ place }) => rangeAt(context, place).load("formulas"));
  const sheets = [...new Set(batch.map(({ place }) => place.sheet))];
  const protections = sheets.map((sheet) => context.workbook.worksheets.getItem(sheet).protection.load("protected"));
  await context.sync();
  const writable = ranges.filter(
    (range, i) =>
      range.formulas[0][0] === batch[i].formula && !protections[sheets.indexOf(batch[i].place.sheet)].protected,
  );
  for (const range of writable) range.formulas = [[withLiveCalls(range.formulas[0][0])]];
  await context.sync();
  return writable.length;
}

/** Enters formulas again, except on protected sheets and where a cell has changed since. Gives how many. */
export const reenter = (found: Found[], progress: Progress): Promise<number> =>
  inExcel(async (context) => {
    let count = 0;
    for (let start = 0; start < found.length; start += CELLS_PER_WRITE) {
      progress("Entering formulas", start / found.length);
      count += await reenterBatch(context, found.slice(start, start + CELLS_PER_WRITE));
    }
    return count;
  });
