// The results that spill for one case.
import { applies, type Output } from "../../hydraulics/model/parameters";
import type { Report, Solution, Subject } from "../../hydraulics/model/subject";
import { warningsByRow, type Warning } from "../../hydraulics/wording/remarks";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { unitIn, type UnitSystem } from "../../units/kinds";
import { fromSI, type Unit } from "../../units/unit";
import type { Result } from "../values";
import { checkCell, numberCell, valueCell } from "./value-cell";

/** The rows of "all". Sheets refer to them by position, so a release may only append. */
export const allRows = ({ outputs }: Subject): (Output | "check" | "method")[] => [
  ...outputs.filter(({ main }) => main),
  "check",
  "method",
  ...outputs.filter(({ main }) => !main),
];

/** Description, symbol, value and unit. */
export const allTable = (subject: Subject, solution: Solution, warnings: Warning[], system?: UnitSystem): Result =>
  allRows(subject).map((row) => {
    if (row === "check") return ["Validity check", "check", checkCell(warnings, system), ""];
    if (row === "method") return ["Method", "method", subject.method, ""];
    const unit = unitIn(system ?? "SI", row.kind);
    const value =
      applies(row, solution.inputs) && solution.lacks?.(row.name)?.code !== "invalid-input"
        ? valueCell(subject, row, unit, solution)
        : "";
    return [row.label, symbolOf(row.name), value, unit.label];
  });

export const unitOfColumn = ({ kind }: Pick<Report["columns"][0], "kind">, system: UnitSystem): Unit | undefined =>
  kind === "text" || kind === "check" ? undefined : unitIn(system, kind);

/** A header, and the report's rows. A list has no header, and may have a `unit`. */
export function reportTable(
  { name, columns, isList }: Report,
  solution: Solution,
  warnings: Warning[],
  system?: UnitSystem,
  unit?: Unit,
): Result {
  const units = columns.map((column) => unit ?? unitOfColumn(column, system ?? "SI"));
  const header = columns.map(({ title }, i) => (units[i]?.label ? `${title} [${units[i].label}]` : title));
  const warningsAbout = warningsByRow(warnings);
  const reported = solution.report?.(name) ?? [];
  // With no row for the whole, what is doubtful about the whole stands in each.
  const ofWhole = reported.every(({ about }) => about)
    ? warnings.filter(({ row, code }) => !row && code !== "unused")
    : [];
  const rows = reported.map(({ cells, about }) =>
    columns.map((column, i) => {
      if (column.kind === "check") return checkCell(about ? [...warningsAbout(about), ...ofWhole] : warnings, system);
      const value = cells[column.name] ?? "";
      return typeof value === "number" && units[i] ? numberCell(column.title, fromSI(value, units[i], NaN)) : value;
    }),
  );
  return isList ? rows : [header, ...rows];
}
