// Cells of the added sheet that tell whether what a call read is still as it was.
import { isSingle } from "../../cells/broadcast";
import type { Place } from "../../formula/syntax";
import type { AddedSheet } from "./added-sheet";
import type { Site } from "./site";

/** A native formula's last digits may differ from the add-in's. */
const SAME = "1E-11";

const isUnchanged = (now: string, kept: string): string =>
  `ROWS(${now})=ROWS(${kept}),COLUMNS(${now})=COLUMNS(${kept}),` +
  `SUM(IF(ISERROR(${now})+ISERROR(${kept}),1*(ISERROR(${now})<>ISERROR(${kept})),` +
  `IF(ISNUMBER(${now})*ISNUMBER(${kept}),1*(ABS(${now}-${kept})>${SAME}*ABS(${kept})),1-EXACT(${now},${kept})*(ISNUMBER(${now})=ISNUMBER(${kept})))))=0`;

export class Watches {
  /** Many calls read one table. */
  private readonly cells = new Map<string, string>();

  constructor(private readonly sheet: AddedSheet) {}

  private watch(site: Site, place: Place): string {
    const address = site.anywhere(place);
    const known = this.cells.get(address);
    if (known) return known;
    const values = site.valueOf(place);
    const kept = this.sheet.addValues(`${address} as it was`, values);
    const tests = site.isOpenEnded(place, values)
      ? `COUNTA(${address})=COUNTA(${kept}),${isUnchanged(site.usedPart(place), kept)}`
      : isUnchanged(address, kept);
    const cell = this.sheet.addWorking(address, (row) =>
      row.add("Unchanged", { formula: `IFERROR(AND(${tests}),FALSE)`, isArray: true }),
    );
    this.cells.set(address, cell);
    return cell;
  }

  /** A formula for the added sheet, which is true while all these places are unchanged. */
  over(site: Site, places: Place[]): string {
    return [...new Set(places.map((place) => this.watch(site, place)))].join("*") || "TRUE";
  }
}

/**
 * A formula that is copied or sorted to another row would still show the first row's result. So it compares the cells
 * beside it with those that the added sheet reads. Gives that text as its own sheet and as the added one write it.
 */
export function fingerprints(site: Site, places: Place[]): [own: string, added: string] | undefined {
  const moving = places.filter((place) => site.moves(place));
  const joined = (write: (place: Place) => string): string =>
    [
      ...new Set(
        moving.map((place) => (isSingle(site.valueOf(place)) ? write(place) : `SUMIF(${write(place)},"<1E+307")`)),
      ),
    ]
      .map((term) => `IFERROR(${term},"#")&"|"`)
      .join("&");
  return moving.length ? [joined((place) => site.textOf(place)), joined((place) => site.anywhere(place))] : undefined;
}
