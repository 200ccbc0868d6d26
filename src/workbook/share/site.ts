// One formula of a workbook, and how its parts are written on another sheet.
import { MOST_CELLS } from "../../cells/broadcast";
import type { Grid } from "../../cells/values";
import { absolute, areaAddress, areaAt, onSheet, sizeOf } from "../../formula/address";
import { evaluate } from "../../formula/evaluate";
import { isPlace, nodesOf, type Node, type Place } from "../../formula/syntax";
import type { Snapshot } from "../snapshot";
import { placeOfColumns, type Home } from "../tables";

/** The variables of LET and LAMBDA are saved as names with this prefix. */
export const placesIn = (node: Node | null): Place[] =>
  nodesOf(node)
    .filter(isPlace)
    .filter((place) => place.type !== "name" || !/^_xlpm\./i.test(place.name));

export class Site {
  constructor(
    private readonly snapshot: Snapshot,
    /** Its cell or its name, for people. */
    readonly label: string,
    private readonly home: Home,
    private readonly text: string,
    /** Whether a cell's spill can no longer change its size. */
    private readonly isFixed: (cell: string) => boolean,
  ) {}

  textOf({ start, end }: Node): string {
    return this.text.slice(start, end);
  }

  /** Of a whole column it gives the part that is used. */
  valueOf(node: Node): Grid {
    const source = this.snapshot.cellSource(this.home);
    return isPlace(node) ? source.cellsOf(node, true) : evaluate(node, source);
  }

  /** A name, a table's column or a spill stays one where it can, and so still follows a change of size. */
  anywhere(place: Place): string {
    const { snapshot, home } = this;
    if (place.type === "name")
      return !place.sheet && snapshot.hasName(home.sheet, place.name)
        ? onSheet(home.sheet, place.name)
        : this.textOf(place);
    if (place.type === "columns") {
      if (place.table && !place.parts.includes("#this row")) return this.textOf(place);
      const area = placeOfColumns(snapshot.tables, place, home);
      return onSheet(area.sheet, absolute(areaAddress(area)));
    }
    const { sheet = home.sheet, area, spill } = place;
    if (!spill) return onSheet(sheet, absolute(areaAddress(area)));
    const anchor = onSheet(sheet, areaAddress(area));
    return this.isFixed(anchor) ? this.usedPart(place) : `_xlfn.ANCHORARRAY(${anchor})`;
  }

  /** The cells that `valueOf` gives for a place. */
  usedPart(place: Place): string {
    const [first] = this.snapshot.referencesOf(place, this.home);
    const cells = this.valueOf(place);
    return onSheet(first.sheet, absolute(areaAddress(areaAt(first.top, first.left, cells.length, cells[0].length))));
  }

  /** Whether a place is larger than what `valueOf` gives for it. */
  isOpenEnded(place: Place, cells: Grid): boolean {
    const [first, second] = this.snapshot.referencesOf(place, this.home);
    return Boolean(first && !second && (place.type === "reference" || cells.length > 1) && sizeOf(first) > MOST_CELLS);
  }

  /** Whether a place means other cells once its formula is copied or sorted. */
  moves(place: Place): boolean {
    if (place.type !== "reference") return place.type === "columns" && place.parts.includes("#this row");
    return !place.spill && /(^|:)[A-Z\d]|[A-Z]\d/i.test(this.textOf(place).replace(/^.*!/, ""));
  }
}
