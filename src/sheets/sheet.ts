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
  label: { wrap: true },
  plain: {},
  note: { color: GREY, wrap: true },
  unit: { align: "left", indent: 1 },
  aside: { color: GREY, align: "left", indent: 1 },
  caption: { align: "right", indent: 1 },
  input: { color: "#0000C0", fill: "#FFF8DC", rule: "#D9CFA3", align: "right" },
  entry: { color: "#0000C0", fill: "#FFF8DC", rule: "#D9CFA3", align: "left", wrap: true },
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

export interface Sheet {
  name: string;
  /** In characters. */
  columnWidths: number[];
  /** Columns to the right of these are not printed. */
  printedColumns: number;
  rows: (SheetCell | undefined)[][];
  /** In points, by row, where text wraps. */
  rowHeights: Record<number, number>;
}

export interface PlacedCell extends SheetCell {
  row: number;
  column: number;
}

export const cellsOf = ({ rows }: Sheet): PlacedCell[] =>
  rows.flatMap((cells, row) => cells.flatMap((cell, column) => (cell ? [{ ...cell, row, column }] : [])));
