import { areaAt, type Area, type SheetArea } from "../formula/address";
import { CellError, type Grid } from "../cells/values";

export const rangeIn = (sheet: Excel.Worksheet, { top, left, bottom, right }: Area): Excel.Range =>
  sheet.getRangeByIndexes(top, left, bottom - top + 1, right - left + 1);

export const rangeAt = (context: Excel.RequestContext, place: SheetArea): Excel.Range =>
  rangeIn(context.workbook.worksheets.getItem(place.sheet), place);

/** What `areaOf` needs loaded. */
export const EXTENT = "rowIndex,columnIndex,rowCount,columnCount";
export const areaOf = (range: Excel.Range): Area =>
  areaAt(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);

/** What `cellsIn` needs loaded. */
export const CONTENT = "values,valueTypes";

export function cellsIn({ values, valueTypes }: Excel.Range): Grid {
  return values.map((row, r) =>
    row.map((value, c) =>
      valueTypes[r][c] === "Error" ? new CellError(String(value)) : valueTypes[r][c] === "Empty" ? null : value,
    ),
  );
}

/** A cell as `Range.formulas` takes it. The apostrophe keeps text from becoming a formula, a number or a date. */
export const entryOf = (content: { value?: number | string; formula?: string }): string | number =>
  content.formula
    ? `=${content.formula}`
    : typeof content.value === "string" && content.value
      ? `'${content.value}`
      : (content.value ?? "");
