import { cellAddress } from "../../src/formula/address";
import { cellsOf } from "../../src/sheets/sheet";
import { Engine } from "../host/engine";

/** Has Univer's formula engine work a sheet out. Gives a function that reads its cells. */
export async function recalculated(sheet, addIn?) {
  const engine = new Engine({ addIn });
  for (const { row, column, formula, value } of cellsOf(sheet))
    engine.set(cellAddress(row, column), formula ? `=${formula}` : (value ?? null));
  await engine.calculate();
  const values = engine.values(`A1:G${sheet.rows.length}`);
  engine.dispose();
  return (row, column) => values[row][column];
}

export const rowOf = (sheet, label) => sheet.rows.findIndex(([first]) => first?.value === label);
