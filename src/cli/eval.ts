import { isSingle } from "../cells/broadcast";
import { CellError, type Grid } from "../cells/values";
import { evaluate } from "../formula/evaluate";
import { readTypedFormula, type Formula } from "../formula/read";
import { Failure } from "./failure";
import { aligned } from "./print";

const describeError = ({ code, message }: CellError): string => `${code} ${message}`.trim();

/** Throws where the whole result is one error. */
function resultOf({ root }: Formula): Grid {
  const result = evaluate(root);
  if (isSingle(result) && result[0][0] instanceof CellError) throw new Failure(describeError(result[0][0]));
  return result;
}

function json(grid: Grid): string {
  const cells = grid.map((row) =>
    row.map((cell) => (cell instanceof CellError ? { error: cell.code, message: cell.message } : cell)),
  );
  return JSON.stringify(isSingle(grid) ? cells[0][0] : cells);
}

export function evalCommand(formula: string, options: { json?: boolean }): void {
  const result = resultOf(readTypedFormula(formula));
  console.log(options.json ? json(result) : aligned(result));
  const errors = result.flatMap((row, r) =>
    row.flatMap((cell, c) =>
      cell instanceof CellError ? `row ${r + 1}, column ${c + 1}: ${describeError(cell)}` : [],
    ),
  );
  if (errors.length) throw new Failure(errors.join("\n"));
}
