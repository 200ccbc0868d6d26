import { applies, type Output } from "../../hydraulics/model/parameters";
import { referenceOf, valueOf, type Solution, type Subject } from "../../hydraulics/model/subject";
import { checkText, type Warning } from "../../hydraulics/wording/remarks";
import { scalesIn, type UnitSystem } from "../../units/kinds";
import { fromSI, type Unit } from "../../units/unit";
import { CellError, toCellError } from "../values";

/** Inside a spill Excel would show NaN and Infinity as 0. */
export function numberCell(name: string, value: number): number | CellError {
  // Adding 0 turns −0 into 0.
  return Number.isFinite(value) ? value + 0 : new CellError("#N/A", `${name} has no value in this case`);
}

export function valueCell(
  subject: Subject,
  output: Output,
  unit: Unit | undefined,
  solution: Solution,
): number | CellError {
  const { name, needs } = output;
  if (!applies(output, solution.inputs)) return new CellError("#VALUE!", `${name} needs ${needs}, which is not given`);
  const value = valueOf(name, solution);
  const lack = Number.isFinite(value) ? undefined : solution.lacks?.(name);
  if (lack) return toCellError(lack);
  return numberCell(
    name,
    unit
      ? fromSI(value, unit, unit.referencePower && valueOf(referenceOf(subject, output.kind, unit) ?? "", solution))
      : value,
  );
}

/** A cell holds 32,767 characters. */
const LONGEST_CHECK = 32_000;

export function checkCell(warnings: Warning[], system?: UnitSystem): string {
  const text = checkText(warnings, scalesIn(system));
  return text.length > LONGEST_CHECK ? `${text.slice(0, LONGEST_CHECK)}… (${warnings.length} warnings in all)` : text;
}
