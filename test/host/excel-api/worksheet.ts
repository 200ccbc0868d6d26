import { areaAt, formatArea, WHOLE_SHEET } from "../address";
import { ExcelError } from "../wire/excel-error";
import type { Workbook } from "../workbook";
import type { Sheet } from "../workbook/sheet";
import { writable } from "./format";
import { namedItems } from "./names";
import { Range } from "./range";

export function requireUnprotectedStructure(workbook: Workbook): void {
  if (workbook.structureProtected) throw new ExcelError("AccessDenied", "The workbook's structure is protected.");
}

export class Worksheet {
  readonly Id: string;

  constructor(
    private readonly workbook: Workbook,
    sheet: Sheet,
  ) {
    this.Id = sheet.grid.id;
  }

  get Name(): string {
    return this.sheet.name;
  }

  get Protection(): object {
    return { Protected: this.sheet.protected };
  }

  get Names(): object {
    return namedItems(this.workbook, this.sheet.grid);
  }

  /** The wire's name for `showGridlines`. */
  set Gridlines(show: boolean) {
    this.sheet.showGridlines = show;
  }

  get PageLayout(): object {
    const { pageLayout } = this.sheet;
    const SetPrintArea = (area: Range | string): void => {
      pageLayout.printArea = formatArea((typeof area === "string" ? this.GetRange(area) : area).area);
    };
    const margins = ["left", "right", "top", "bottom"].map((side) => `${side}Margin`);
    return writable(["zoom", "orientation", "paperSize", ...margins], (name, value) => (pageLayout[name] = value), {
      SetPrintArea,
    });
  }

  get HorizontalPageBreaks(): object {
    const Add = (address: string): object => ({
      Id: String(this.sheet.pageBreaks.push(this.GetRange(address).RowIndex)),
    });
    return { Add, GetItem: () => ({}), _GetItem: () => ({}) };
  }

  get Shapes(): object {
    const { pictures } = this.sheet;
    const GetItem = (id: string): object =>
      writable(
        ["top", "left", "width", "height", "altTextDescription"],
        (name, value) => (pictures[Number(id)][name] = value),
        { Id: id },
      );
    function AddImage(base64: string): object {
      if (!/^(iVBORw0KGgo|\/9j\/)/.test(base64))
        throw new ExcelError("InvalidArgument", "An image must be PNG or JPEG.");
      return GetItem(String(pictures.push({ base64 }) - 1));
    }
    return { AddImage, GetItem };
  }

  GetRange(address?: string | null): Range {
    const { sheet, area } = this.workbook.locate(address ?? formatArea(WHOLE_SHEET), this.sheet);
    if (sheet !== this.sheet) throw new ExcelError("InvalidArgument", `${address} is on another sheet.`);
    return new Range(this.workbook, sheet, area);
  }

  GetRangeByIndexes(row: number, column: number, rowCount: number, columnCount: number): Range {
    return new Range(this.workbook, this.sheet, areaAt(row, column, rowCount, columnCount));
  }

  GetUsedRangeOrNullObject(valuesOnly?: boolean): Range | null {
    return this.GetRange().GetUsedRangeOrNullObject(valuesOnly);
  }

  Activate(): void {
    if (this.workbook.activeSheet === this.sheet) return;
    this.workbook.activeSheet = this.sheet;
    void this.workbook.onSelectionChanged();
  }

  Delete(): void {
    requireUnprotectedStructure(this.workbook);
    this.workbook.deleteSheet(this.Id);
  }

  /** Throws once the sheet is deleted. */
  private get sheet(): Sheet {
    return this.workbook.sheet(this.Id);
  }
}
