import { areaAt, overlap, SHEET_COLUMNS, SHEET_ROWS, type SheetArea } from "../formula/address";
import { LONGEST_FORMULA } from "../formula/parse";
import { readFormula } from "../formula/read";
import type { Block } from "../jobs/block";
import { inExcel, protectedSheet, WorkbookError } from "./failures";
import { loadOutline } from "./load-snapshot";
import { entryOf, rangeAt } from "./ranges";
import { addressOf, selectedPlace } from "./selection";

export interface Insertion {
  address: string;
  /** The number of cells that hold something now. */
  occupied: number;
  write(): Promise<void>;
}

async function refuseCircle(context: Excel.RequestContext, place: SheetArea, links: string[]): Promise<void> {
  if (!links.length) return;
  const outline = await loadOutline(context);
  const linked = links.flatMap((link) => outline.referencesOf(readFormula(link).root, place.sheet));
  const hit = linked.find((other) => other.sheet.toLowerCase() === place.sheet.toLowerCase() && overlap(other, place));
  if (hit)
    throw new WorkbookError(
      `That would write over ${addressOf(hit)}, which a field is linked to. Select another cell.`,
    );
}

/** Plans to write a block at the selection. Nothing changes until `write` is called. */
export const planInsertion = (blockAt: (top: number, left: number) => Block, links: string[]): Promise<Insertion> =>
  inExcel(async (context) => {
    const { sheet, top, left } = await selectedPlace(context);
    const block = blockAt(top, left);
    const place = { sheet, ...areaAt(top, left, block.length, block[0].length) };
    if (place.bottom >= SHEET_ROWS || place.right >= SHEET_COLUMNS)
      throw new WorkbookError("That does not fit between the selection and the edge of the sheet.");
    if (block.flat().some(({ formula = "" }) => formula.length >= LONGEST_FORMULA))
      throw new WorkbookError("The formula is too long for a cell.");
    const protection = context.workbook.worksheets.getItem(sheet).protection.load("protected");
    const target = rangeAt(context, place).load("formulas,values,numberFormat");
    await context.sync();
    if (protection.protected) throw protectedSheet(sheet);
    await refuseCircle(context, place, links);

    const { formulas, values, numberFormat } = target;
    const write = (): Promise<void> =>
      inExcel(async (context) => {
        const range = rangeAt(context, place);
        // A cell that is formatted as text would keep a formula as text.
        if (numberFormat.flat().includes("@"))
          range.numberFormat = numberFormat.map((row) => row.map((code) => (code === "@" ? "General" : code)));
        range.formulas = block.map((row) => row.map(entryOf));
        await context.sync();
      });
    const occupied = formulas.flatMap((row, r) =>
      row.filter((formula, c) => formula !== "" || values[r][c] !== ""),
    ).length;
    return { address: addressOf(place), occupied, write };
  });
