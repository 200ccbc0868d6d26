import { absolute, areaAddress, areaAt, cellAddress } from "../formula/address";
import { PASSED } from "../sheets/formulas/checks";
import { MARGINS, POINTS_PER_CHARACTER } from "../sheets/layout/page-breaks";
import { pngOf } from "../sheets/pictures";
import {
  cellsOf,
  CHECK_COLOURS,
  choiceList,
  FONT,
  STYLES,
  type Picture,
  type PlacedCell,
  type Sheet,
  type Style,
} from "../sheets/sheet";
import { sheetName } from "../sheets/sheet-name";
import { inExcel, WorkbookError } from "./failures";
import { entryOf, rangeIn } from "./ranges";

type Run = PlacedCell & { rows: number };

/** Cells of one style that stand one under another, which one call can format. */
function runsOf(cells: PlacedCell[]): Run[] {
  const runs: Run[] = [];
  const lastInColumn: Run[] = [];
  for (const cell of cells) {
    const run = lastInColumn[cell.column];
    if (
      run?.style === cell.style &&
      run.span === cell.span &&
      run.row + run.rows === cell.row &&
      cell.style !== "entry" &&
      cell.style !== "input"
    )
      run.rows++;
    else runs.push((lastInColumn[cell.column] = { ...cell, rows: 1 }));
  }
  return runs;
}

function applyStyle({ format }: Excel.Range, { bold, size, color, fill, rule, align, wrap, indent }: Style): void {
  if (bold) format.font.bold = true;
  if (size) format.font.size = size;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
  if (align) format.horizontalAlignment = align === "left" ? "Left" : "Right";
  if (indent) format.indentLevel = indent;
  if (wrap) format.wrapText = true;
  if (!rule) return;
  const border = format.borders.getItem("EdgeBottom");
  border.style = "Continuous";
  border.color = rule;
}

function colourByResult(range: Excel.Range, address: string): void {
  for (const [result, { color, fill }] of Object.entries(CHECK_COLOURS)) {
    const { custom } = range.conditionalFormats.add("Custom");
    custom.rule.formula = `=${absolute(address)}${result === "passed" ? "=" : "<>"}${PASSED}`;
    custom.format.font.color = color;
    custom.format.fill.color = fill;
  }
}

function fill(worksheet: Excel.Worksheet, sheet: Sheet): void {
  const cells = cellsOf(sheet);
  const width = sheet.rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const whole = rangeIn(worksheet, areaAt(0, 0, sheet.rows.length, width));
  const matrix = <Item>(item: (cell: Sheet["rows"][0][0]) => Item): Item[][] =>
    sheet.rows.map((row) => Array.from({ length: width }, (_, column) => item(row[column])));
  whole.formulas = matrix((cell) => entryOf(cell ?? {}));
  whole.numberFormat = matrix((cell) => cell?.numberFormat ?? null);
  Object.assign(whole.format.font, FONT);
  whole.format.verticalAlignment = "Top";

  for (const { row, column, rows, span = 1, style } of runsOf(cells)) {
    const range = rangeIn(worksheet, areaAt(row, column, rows, span));
    if (span > 1) range.merge(true);
    applyStyle(range, STYLES[style]);
  }
  for (const cell of cells) {
    const { row, column, style } = cell;
    const source = choiceList(cell);
    if (style === "check") colourByResult(rangeIn(worksheet, areaAt(row, column)), cellAddress(row, column));
    if (source)
      rangeIn(worksheet, areaAt(row, column)).dataValidation.rule = {
        list: { inCellDropDown: true, source },
      };
  }
  sheet.columnWidths.forEach(
    (characters, column) =>
      (rangeIn(worksheet, areaAt(0, column)).format.columnWidth = characters * POINTS_PER_CHARACTER),
  );
  const heights = sheet.rows.map((_, row) => sheet.rowHeights[row]);
  heights.forEach((height, row) => {
    if (!height || height === heights[row - 1]) return;
    const end = heights.findIndex((other, i) => i > row && other !== height);
    rangeIn(worksheet, areaAt(row, 0, (end < 0 ? heights.length : end) - row)).format.rowHeight = height;
  });

  worksheet.showGridlines = false;
  if (sheet.picture) addPicture(worksheet, sheet, sheet.picture);
  setUpPrinting(worksheet, sheet);
}

function addPicture({ shapes }: Excel.Worksheet, { rowHeights, columnWidths }: Sheet, picture: Picture): void {
  const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);
  const top = sum(Array.from({ length: picture.row }, (_, row) => rowHeights[row])) + 2;
  const left = POINTS_PER_CHARACTER * sum(columnWidths.slice(0, picture.column)) + 15;
  const { width, height } = picture;
  Object.assign(shapes.addImage(pngOf(picture)), {
    top,
    left,
    width,
    height,
    altTextDescription: "Sketch of the component",
  });
}

function setUpPrinting(worksheet: Excel.Worksheet, { paper, printedRows, printedColumns, pageBreaks }: Sheet): void {
  const { pageLayout } = worksheet;
  const { left, right, top, bottom } = MARGINS;
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  Object.assign(pageLayout, {
    paperSize: paper,
    leftMargin: left,
    rightMargin: right,
    topMargin: top,
    bottomMargin: bottom,
  });
  pageLayout.setPrintArea(areaAddress(areaAt(0, 0, printedRows, printedColumns)));
  for (const row of pageBreaks) worksheet.horizontalPageBreaks.add(cellAddress(row, 0));
}

/** Waits out a cell edit, which may be what made the write fail. */
const removeSheet = (name: string): Promise<void> =>
  Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.worksheets.getItem(name).delete();
    await context.sync();
  });

/** Writes a calc sheet as a new worksheet, and gives its name. */
export const writeSheet = (sheet: Sheet): Promise<string> =>
  inExcel(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    const protection = context.workbook.protection.load("protected");
    await context.sync();
    if (protection.protected)
      throw new WorkbookError("The workbook's structure is protected, so no sheet can be added.");
    const name = sheetName(
      sheet.name,
      sheets.items.map((item) => item.name),
    );
    const worksheet = sheets.add(name);
    await context.sync();
    try {
      fill(worksheet, sheet);
      worksheet.activate();
      await context.sync();
    } catch (error) {
      // Excel does not roll a failed batch back.
      await removeSheet(name).catch(() => {
        throw new WorkbookError(
          `Excel could neither finish nor remove the sheet "${name}". Delete it: it is incomplete.`,
        );
      });
      throw error;
    }
    return name;
  });
