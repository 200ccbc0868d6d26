import { evaluate, type CellSource } from "../formula/evaluate";
import { parseFormula } from "../formula/parse";
import type { Reference } from "../formula/syntax";
import type { Cell } from "../cells/values";
import { cellsOf, type Sheet } from "./sheet";

/** The value of every cell of a portable sheet, by row and column, for programs that show a file without calculating. */
export function savedValues(sheet: Sheet): Cell[][] {
  const values: Cell[][] = sheet.rows.map(() => []);
  const valueAt = (row: number, column: number): Cell => {
    const { formula, value = null } = sheet.rows[row]?.[column] ?? {};
    return (values[row][column] ??= formula ? (evaluate(parseFormula(formula), cellSource)[0][0] ?? 0) : value);
  };
  const cellSource: CellSource = {
    cellsOf: (place) => [[valueAt((place as Reference).area.top, (place as Reference).area.left)]],
  };
  for (const { row, column } of cellsOf(sheet)) valueAt(row, column);
  return values;
}
