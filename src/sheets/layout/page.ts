import { absolute, cellAddress } from "../../formula/address";
import { fromSIFormula } from "../../formula/write";
import type { Output } from "../../hydraulics/model/parameters";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { baseUnit, unitIn, type UnitSystem } from "../../units/kinds";
import { fromSI, type Unit } from "../../units/unit";
import type { Sheet, SheetCell, StyleName } from "../sheet";

export const COLUMN = { label: 0, symbol: 1, value: 2, unit: 3, si: 4, siUnit: 5, note: 6, argument: 8 };
const WIDTHS = [42, 9, 13, 9, 13, 9, 27, 3, 26];
export const PRINTED = 7;
const WORKING_AREA = 10;
const LINE_HEIGHT = 13.5;

export const text = (value: string, style: StyleName = "plain", span?: number): SheetCell => ({ value, style, span });

/** Five digits for a value of this size. Formats with conditions are not safe under all regional settings. */
export function numberFormatFor(value: number): string {
  const size = Math.abs(value) || 1;
  if (!(size >= 1e-3 && size < 1e9)) return "0.0000E+00";
  const decimals = Math.max(0, 4 - Math.floor(Math.log10(size)));
  return decimals ? `0.${"0".repeat(decimals)}` : "0";
}

export interface ValueRow {
  /** Gives the SI value, or text where there is none. */
  formula: string;
  /** The value now, which settles the number format. */
  now: number;
  style?: StyleName;
}

/** A sheet that is filled from the top down. */
export class Page {
  private readonly rows: Sheet["rows"] = [];
  private readonly rowHeights: Sheet["rowHeights"] = {};
  /** The row that is written next. */
  row = 0;

  /** The first column of the working area, right of what is printed, that is still free. */
  private freeColumn = WORKING_AREA;

  constructor(readonly system: UnitSystem) {}

  /** Of a column in the row that is written next. */
  address(column: number): string {
    return cellAddress(this.row, column);
  }

  /** Takes columns of the working area, and gives the first. */
  reserve(width: number): number {
    const left = this.freeColumn;
    this.freeColumn += width + 2;
    return left;
  }

  put(row: number, column: number, cell: SheetCell): void {
    while (this.rows.length <= row) this.rows.push([]);
    this.rows[row][column] = cell;
  }

  /** Merged cells do not grow with their text, so the row is given the height that it needs, or `lines`. */
  add(cells: (SheetCell | undefined)[], lines = 1): void {
    cells.forEach((cell, column) => {
      if (!cell) return;
      this.put(this.row, column, cell);
      const width = WIDTHS.slice(column, column + (cell.span ?? 1)).reduce((sum, each) => sum + each, 0);
      const wraps = typeof cell.value === "string" && ["label", "note", "entry", "columnHead"].includes(cell.style);
      if (wraps) lines = Math.max(lines, Math.ceil(String(cell.value).length / (1.1 * width)));
    });
    if (lines > 1) this.rowHeights[this.row] = Math.min(409, lines * LINE_HEIGHT + 1.5);
    this.row++;
  }

  fullWidth(value: string, style: StyleName): void {
    this.add([text(value, style, PRINTED)], style === "title" ? 2 : 1);
  }

  heading(title: string, style: StyleName = "heading"): void {
    if (style === "heading") this.row++;
    this.fullWidth(title, style);
  }

  /** A label, and one cell across the rest of the page. Gives that cell's address. */
  statement(label: string, cell: SheetCell, lines = 1): string {
    const address = absolute(this.address(COLUMN.symbol));
    this.add([text(label, "label"), { ...cell, span: PRINTED - 1 }], lines);
    return address;
  }

  /** A cell that shows `si` in a unit, and passes on any text there. */
  shown(si: string, unit: Unit, now: number, style: StyleName = "value"): SheetCell {
    const converted = fromSIFormula(si, unit);
    const formula = converted === si ? si : `IF(ISNUMBER(${si}),${converted},${si})`;
    return { formula, style, numberFormat: numberFormatFor(fromSI(now, unit, NaN)) };
  }

  /** A calculated value. Gives the address of its SI cell. */
  value({ name, label, kind, source = "" }: Output, { formula, now, style }: ValueRow): string {
    const si = this.address(COLUMN.si);
    const unit = unitIn(this.system, kind);
    this.add([
      text(label, "label"),
      text(name && symbolOf(name)),
      this.shown(si, unit, now, style),
      text(unit.label, "unit"),
      { formula, style: "si", numberFormat: numberFormatFor(now) },
      text(baseUnit(kind).label, "aside"),
      text(source, "note"),
    ]);
    return si;
  }

  finish(name: string): Sheet {
    const rows = this.rows.map((cells) => Array.from(cells));
    return { name, columnWidths: WIDTHS, printedColumns: PRINTED, rows, rowHeights: this.rowHeights };
  }
}
