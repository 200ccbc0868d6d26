// A calc sheet as plain data. excel/ writes it to a worksheet, and xlsx.ts to a file.

export interface Style {
  bold?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  /** The colour of a line under the cell. */
  rule?: string;
  align?: "left" | "right";
  wrap?: boolean;
  indent?: number;
}

const INK = "#0C3B5E";
const GREY = "#616161";

export const FONT = { name: "Calibri", size: 10 };

export const STYLES = {
  title: { bold: true, size: 16, color: INK },
  heading: { bold: true, color: "#FFFFFF", fill: INK },
  subheading: { bold: true, color: INK, fill: "#E3EDF5" },
  columnHead: { bold: true, color: INK, rule: INK, wrap: true },
  numberHead: { bold: true, color: INK, rule: INK, wrap: true, align: "right" },
  textHead: { bold: true, color: INK, rule: INK, wrap: true, align: "left", indent: 1 },
  equation: { wrap: true, align: "left", indent: 1 },
  total: { bold: true, align: "left" },
  label: { wrap: true },
  plain: {},
  note: { color: GREY, wrap: true, align: "left", indent: 1 },
  unit: { align: "left", indent: 1 },
  aside: { color: GREY, align: "left", indent: 1 },
  caption: { align: "right", indent: 1 },
  input: { color: "#0000C0", fill: "#FFF8DC", rule: "#8C8257", align: "right" },
  entry: { color: "#0000C0", fill: "#FFF8DC", rule: "#8C8257", align: "left", wrap: true },
  value: { align: "right" },
  si: { color: GREY, align: "right" },
  result: { bold: true, align: "right" },
  check: { bold: true, wrap: true },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof STYLES;

/** The colours of a check cell, by its result. */
export const CHECK_COLOURS = {
  passed: { color: "#0E5814", fill: "#DFF6DD" },
  failed: { color: "#8A2E00", fill: "#FFE2C2" },
};

export interface SheetCell {
  /** A string is text, whatever it looks like. Beside a formula it only sets the row's height. */
  value?: number | string;
  /** Without the "=", in the English dialect. */
  formula?: string;
  style: StyleName;
  numberFormat?: string;
  /** The number of columns that it is merged across. */
  span?: number;
  /** What may be typed here. */
  options?: readonly string[];
}

/** Excel takes no longer list of choices in a cell's validation. The input check still holds the cell to them. */
const LONGEST_LIST = 255;

export const choiceList = ({ options }: SheetCell): string | undefined =>
  options && options.join(",").length <= LONGEST_LIST ? options.join(",") : undefined;

/** A subject's sketch, with its top left corner in a cell. Its size is in points. */
export interface Picture {
  subject: string;
  row: number;
  column: number;
  width: number;
  height: number;
}

export interface Sheet {
  name: string;
  /** In characters. */
  columnWidths: number[];
  /** What lies to the right of these columns, or below these rows, is not printed. */
  printedColumns: number;
  printedRows: number;
  paper: "A4" | "Letter";
  /** The rows that start a page, after the first. */
  pageBreaks: number[];
  rows: (SheetCell | undefined)[][];
  /** In points, by row. */
  rowHeights: Record<number, number>;
  picture?: Picture;
}

export interface PlacedCell extends SheetCell {
  row: number;
  column: number;
}

export const cellsOf = ({ rows }: Sheet): PlacedCell[] =>
  rows.flatMap((cells, row) => cells.flatMap((cell, column) => (cell ? [{ ...cell, row, column }] : [])));
