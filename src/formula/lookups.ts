// Excel's functions that look into a range. Each throws a FormulaError where HC cannot be sure of Excel's result.
import { isSingle } from "../cells/broadcast";
import { CellError, type Cell, type Grid } from "../cells/values";
import { FormulaError } from "./syntax";

/** Null is an argument that was left out. */
export type RangeFunction = (...args: (Grid | null)[]) => Grid;

const unsure = (what: string): Error => new FormulaError(`${what}, which only Excel can work out`);

function single(grid: Grid | null | undefined, what: string): Cell {
  if (grid && !isSingle(grid)) throw unsure(`it gives a range as ${what}`);
  return grid?.[0][0] ?? null;
}

function position(grid: Grid | null | undefined): number | CellError {
  const cell = single(grid, "a position");
  if (typeof cell === "string") throw unsure("it gives a text as a position");
  return cell instanceof CellError ? cell : Math.trunc(Number(cell));
}

function exactMatch(wanted: Cell, cells: Cell[]): number {
  if (wanted === null || (typeof wanted === "string" && /[*?~]/.test(wanted)))
    throw unsure("it looks for a blank or a pattern");
  const plain = (cell: Cell): Cell => (typeof cell === "string" ? cell.toLowerCase() : cell);
  return cells.findIndex((cell) => plain(cell) === plain(wanted));
}

const index: RangeFunction = (grid, rowArgument, columnArgument) => {
  const [first, second] = [position(rowArgument), position(columnArgument)];
  if (first instanceof CellError || second instanceof CellError) return [[first instanceof CellError ? first : second]];
  if (!grid || first < 1 || (second < 1 && grid.length > 1 && grid[0].length > 1))
    throw unsure("INDEX takes a whole row or column");
  const [row, column] = grid.length === 1 && !columnArgument ? [1, first] : [first, Math.max(second, 1)];
  const cell = grid[row - 1]?.[column - 1];
  return [[cell === undefined ? new CellError("#REF!") : cell]];
};

const match: RangeFunction = (wantedArgument, grid, type) => {
  const wanted = single(wantedArgument, "the value to look for");
  if (wanted instanceof CellError) return [[wanted]];
  if (!grid || !type || position(type) !== 0) throw unsure("MATCH looks for the nearest value");
  const found = grid.length > 1 && grid[0].length > 1 ? -1 : exactMatch(wanted, grid.flat());
  return [[found < 0 ? new CellError("#N/A") : found + 1]];
};

/** Each with the least and the most arguments that it takes. */
export const RANGE_FUNCTIONS: Record<string, [least: number, most: number, work: RangeFunction]> = {
  INDEX: [2, 3, index],
  MATCH: [2, 3, match],
};
