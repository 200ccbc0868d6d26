import { gridOf } from "../cells/broadcast";
import type { Cell } from "../cells/values";
import { evaluate, type CellSource } from "../formula/evaluate";
import { parseFormula } from "../formula/parse";
import type { Reference } from "../formula/syntax";
import { cellsOf, type Sheet } from "./sheet";

/** The value of every cell of a portable sheet, by row and column, for programs that show a file without calculating. */
export function savedValues(sheet: Sheet): Cell[][] {
  const values: Cell[][] = sheet.rows.map(() => []);
  const valueAt = (row: number, column: number): Cell => {
    const { formula, value = null } = sheet.rows[row]?.[column] ?? {};
    return (values[row][column] ??= formula ? (evaluate(parseFormula(formula), cellSource)[0][0] ?? 0) : value);
  };
  const cellSource: CellSource = {
    cellsOf(place) {
      const { top, left, bottom, right } = (place as Reference).area;
      return gridOf([bottom - top + 1, right - left + 1], (row, column) => valueAt(top + row, left + column));
    },
  };
  // The first page reads the end of the working, which is too long a chain to follow from there.
  const working = sheet.rows.findIndex(([first]) => first?.style === "subheading");
  const cells = cellsOf(sheet);
  for (const { row, column } of [...cells.filter(({ row }) => row >= working), ...cells]) valueAt(row, column);
  return values;
}
