import { applies, type Calculator, type Inputs, type Output, type Values } from "../../hydraulics/model/calculator";
import { symbolOf } from "../../hydraulics/model/symbols";
import { unitIn, type UnitSystem } from "../../units/kinds";
import type { Result } from "../values";
import { valueCell } from "./value-cell";

/** The rows of "all". Sheets refer to them by position, so a release may only append. */
export const allRows = ({ outputs }: Pick<Calculator, "outputs">): (Output | "check" | "method")[] => [
  ...outputs.filter(({ main }) => main),
  "check",
  "method",
  ...outputs.filter(({ main }) => !main),
];

/** Description, symbol, value and unit. */
export function allTable(
  calculator: Calculator,
  inputs: Inputs,
  values: Values,
  system: UnitSystem,
  check: string,
): Result {
  return allRows(calculator).map((row) => {
    if (row === "check") return ["Validity check", "check", check, ""];
    if (row === "method") return ["Method", "method", calculator.method, ""];
    const unit = unitIn(system, row.kind);
    return [
      row.label,
      symbolOf(row.name),
      applies(row, inputs) ? valueCell(row, unit, inputs, values) : "",
      unit.label,
    ];
  });
}
