import { areaAt, sizeOf, type SheetArea } from "../formula/address";
import { callsHc } from "../formula/spellings";
import { checkFormulas, spillAnchors, type Finding, type Found, type Progress } from "../workbook/check";
import type { Snapshot } from "../workbook/snapshot";
import { inExcel, WorkbookError } from "./failures";
import { loadOutline, loadSpills } from "./load-snapshot";
import { areaOf, cellsIn, CONTENT, EXTENT, rangeAt } from "./ranges";
import { mayStillChange, settled } from "./settle";

/** Keeps a response under the 5 MB that Excel on the web allows. */
const CELLS_PER_READ = 20_000;
const MOST_CELLS_READ = 20_000_000;

function chunksOf(used: SheetArea): SheetArea[] {
  const rowsPerChunk = Math.max(1, Math.floor(CELLS_PER_READ / (used.right - used.left + 1)));
  const chunks: SheetArea[] = [];
  for (let top = used.top; top <= used.bottom; top += rowsPerChunk)
    chunks.push({ ...used, top, bottom: Math.min(used.bottom, top + rowsPerChunk - 1) });
  return chunks;
}

async function usedPlaces(context: Excel.RequestContext, sheets: string[]): Promise<SheetArea[]> {
  const ranges = sheets.map((sheet) =>
    context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(EXTENT),
  );
  await context.sync();
  const places = ranges.flatMap((range, i) => (range.isNullObject ? [] : { ...areaOf(range), sheet: sheets[i] }));
  if (places.reduce((sum, place) => sum + sizeOf(place), 0) <= MOST_CELLS_READ) return places;
  const [largest] = places.sort((a, b) => sizeOf(b) - sizeOf(a));
  throw new WorkbookError(
    `The workbook uses more than 20 million cells, most of them on "${largest.sheet}". Clear any stray cells far out on that sheet.`,
  );
}

async function readChunk(context: Excel.RequestContext, snapshot: Snapshot, chunk: SheetArea): Promise<Found[]> {
  const range = rangeAt(context, chunk).load(`${CONTENT},formulas`);
  await context.sync();
  snapshot.addCells(chunk, cellsIn(range));
  const { formulas, values } = range;
  // Text that only looks like a formula is its own value.
  return formulas.flatMap((row, r) =>
    row.flatMap((formula, c) =>
      callsHc(formula) && formula !== values[r][c]
        ? { place: { sheet: chunk.sheet, ...areaAt(chunk.top + r, chunk.left + c) }, formula }
        : [],
    ),
  );
}

const checkOnce = (progress: Progress): Promise<Finding[]> =>
  inExcel(async (context) => {
    const snapshot = await loadOutline(context);
    const chunks = (await usedPlaces(context, snapshot.sheets)).flatMap(chunksOf);
    const perChunk: Found[][] = [];
    for (const chunk of chunks) {
      progress(`Reading ${chunk.sheet}`, perChunk.length / chunks.length);
      perChunk.push(await readChunk(context, snapshot, chunk));
    }
    const found = perChunk.flat();
    await loadSpills(
      context,
      snapshot,
      found.flatMap((item) => spillAnchors(snapshot, item)),
    );
    return checkFormulas(snapshot, found, progress);
  });

/** Every HC formula in the workbook, with its state. */
export const checkWorkbook = (progress: Progress): Promise<Finding[]> =>
  settled(() => checkOnce(progress), mayStillChange);
