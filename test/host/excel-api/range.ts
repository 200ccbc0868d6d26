import {
  areaAt,
  enclose,
  formatAddress,
  formatArea,
  height,
  isOnSheet,
  mapArea,
  overlap,
  width,
  type Area,
} from "../address";
import type { Slot } from "../calculation/grid";
import { ExcelError, NotImplemented } from "../wire/excel-error";
import type { Workbook } from "../workbook";
import { readFormula, readType, readValue, type Entry } from "../workbook/entry";
import { isUnbounded, type Sheet } from "../workbook/sheet";
import { customConditionalFormat, formatWriter, rangeFormat, writable } from "./format";
import { Worksheet } from "./worksheet";

const MOST_CELLS_READ = 5_000_000;

let rangesMade = 0;

export class Range {
  readonly _ReferenceId = `range ${++rangesMade}`;

  constructor(
    private readonly workbook: Workbook,
    private readonly home: Sheet,
    readonly area: Area,
  ) {
    if (!isOnSheet(area)) throw new ExcelError("InvalidArgument", "The range is not on the sheet.");
  }

  get Address(): string {
    return formatAddress(this.sheet.name, this.area);
  }

  get Worksheet(): Worksheet {
    return new Worksheet(this.workbook, this.sheet);
  }

  get RowIndex(): number {
    return this.area.top;
  }

  get ColumnIndex(): number {
    return this.area.left;
  }

  get RowCount(): number {
    return height(this.area);
  }

  get ColumnCount(): number {
    return width(this.area);
  }

  get Values(): Entry[][] | null {
    return this.read(readValue);
  }

  set Values(entries: unknown) {
    this.sheet.requireUnlocked(this.area);
    this.sheet.write(this.area, this.fit(entries));
    this.workbook.keepBusy(this.sheet, this.area);
  }

  get Formulas(): Entry[][] | null {
    return this.read(readFormula);
  }

  set Formulas(entries: unknown) {
    this.Values = entries;
  }

  get ValueTypes(): string[][] | null {
    return this.read(readType);
  }

  get NumberFormat(): unknown[][] | null {
    const { formats } = this.sheet;
    return isUnbounded(this.area) ? null : mapArea(this.area, (row, column) => formats.at(row, column).numberFormat);
  }

  set NumberFormat(codes: unknown) {
    for (const [i, row] of this.fit(codes).entries()) {
      for (const [j, code] of row.entries()) {
        if (code !== null) formatWriter(this.sheet, this.GetCell(i, j).area)("numberFormat", code);
      }
    }
  }

  get Format(): object {
    return rangeFormat(this.sheet, this.area);
  }

  get DataValidation(): object {
    return writable(["rule", "errorAlert", "prompt"], formatWriter(this.sheet, this.area, "dataValidation."));
  }

  get ConditionalFormats(): object {
    const { sheet } = this;
    const GetItem = (id: string): object => customConditionalFormat(id, sheet.conditionalFormats[Number(id)]);
    const Add = (type: string): object => {
      if (type !== "Custom") throw new NotImplemented(`conditional formats of type ${type}`);
      sheet.requireUnprotected();
      return GetItem(String(sheet.conditionalFormats.push({ address: formatArea(this.area), format: {} }) - 1));
    };
    return { Add, GetItem };
  }

  GetCell(row: number, column: number): Range {
    return this.sibling(areaAt(this.area.top + row, this.area.left + column));
  }

  GetRow(row: number): Range {
    return this.sibling(areaAt(this.area.top + row, this.area.left, 1, this.ColumnCount));
  }

  GetBoundingRect(other: Range): Range {
    return this.sibling(enclose(this.area, other.area));
  }

  GetResizedRange(rows: number, columns: number): Range {
    return this.sibling({ ...this.area, bottom: this.area.bottom + rows, right: this.area.right + columns });
  }

  GetUsedRangeOrNullObject(valuesOnly?: boolean): Range | null {
    const used = this.sheet.usedArea(this.area, Boolean(valuesOnly));
    return used ? this.sibling(used) : null;
  }

  GetSpillParentOrNullObject(): Range | null {
    const slot = this.isOneCell ? this.sheet.grid.find(this.RowIndex, this.ColumnIndex) : undefined;
    const parent = slot?.spilled.length ? slot : slot?.spillParent;
    return parent ? this.sibling(areaAt(parent.row, parent.column)) : null;
  }

  GetSpillingToRangeOrNullObject(): Range | null {
    const last = this.sheet.grid.find(this.RowIndex, this.ColumnIndex)?.spilled.at(-1);
    return last ? this.sibling(enclose(this.area, areaAt(last.row, last.column))) : null;
  }

  Merge(across?: boolean): void {
    this.sheet.requireUnprotected();
    const parts = across ? Array.from({ length: this.RowCount }, (_, i) => this.GetRow(i)) : [this];
    this.sheet.merges.push(...parts.map((part) => part.area));
  }

  Select(): void {
    void this.workbook.select(this.Address);
  }

  Clear(applyTo?: string | null): void {
    const { sheet, area } = this;
    if (applyTo === "Contents") sheet.requireUnlocked(area);
    else sheet.requireUnprotected();
    if (applyTo && !["All", "Contents", "Formats"].includes(applyTo)) throw new NotImplemented(`clearing ${applyTo}`);
    if (applyTo !== "Formats") sheet.clearContents(area);
    if (applyTo === "Contents") return;
    sheet.formats.clear(area);
    sheet.merges = sheet.merges.filter((merge) => !overlap(merge, area));
    sheet.conditionalFormats = sheet.conditionalFormats.filter(
      (rule) => !overlap(this.workbook.locate(rule.address).area, area),
    );
  }

  /** office.js also calls this, before it splits a write of over 1,500 cells into bands of rows. */
  _ValidateArraySize(rows: number, columns: number): void {
    if (rows === this.RowCount && columns === this.ColumnCount) return;
    throw new ExcelError("InvalidArgument", `${rows} rows of ${columns} do not match the size of ${this.Address}.`);
  }

  /** Throws once the sheet is deleted. */
  private get sheet(): Sheet {
    return this.workbook.sheet(this.home.grid.id);
  }

  private get isOneCell(): boolean {
    return this.RowCount * this.ColumnCount === 1;
  }

  private sibling(area: Area): Range {
    return new Range(this.workbook, this.home, area);
  }

  private read<T>(reader: (slot: Slot | undefined) => T): T[][] | null {
    if (isUnbounded(this.area)) return null;
    if (this.RowCount * this.ColumnCount <= MOST_CELLS_READ)
      return this.sheet.read(this.area, (slot) => reader(this.workbook.asSeen(this.home, slot)));
    throw new ExcelError("RangeExceedsLimit", `${this.Address} has too many cells to read.`);
  }

  /** One entry fills the range; more must match its size. */
  private fit(content: unknown): (Entry | null)[][] {
    if (isUnbounded(this.area)) throw new ExcelError("InvalidArgument", "Whole rows and columns cannot be written.");
    const rows = (Array.isArray(content) ? content : [[content]]) as (Entry | null)[][];
    if (rows.length !== 1 || rows[0].length !== 1) {
      for (const row of rows.length > 0 ? rows : [[]]) this._ValidateArraySize(rows.length, row.length);
      return rows;
    }
    if (!this.isOneCell && String(rows[0][0]).startsWith("="))
      throw new NotImplemented("filling a range with one formula");
    return mapArea(this.area, () => rows[0][0]);
  }
}
