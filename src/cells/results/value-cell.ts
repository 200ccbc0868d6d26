import {
  applies,
  valueOf,
  type Inputs,
  type Output,
  type Values,
  type Warning,
} from "../../hydraulics/model/calculator";
import { checkText } from "../../hydraulics/model/enforce";
import { fromSI, type Unit } from "../../units/unit";
import { CellError } from "../values";

/** Inside a spill Excel would show NaN and Infinity as 0. */
export function numberCell(name: string, value: number): number | CellError {
  // Adding 0 turns −0 into 0.
  return Number.isFinite(value) ? value + 0 : new CellError("#N/A", `${name} has no value in this case`);
}

export function valueCell(output: Output, unit: Unit | undefined, inputs: Inputs, values: Values): number | CellError {
  if (!applies(output, inputs))
    return new CellError("#VALUE!", `${output.name} needs ${output.needs}, which is not given`);
  const value = valueOf(output, inputs, values);
  return numberCell(output.name, unit ? fromSI(value, unit, (inputs.rho ?? values.rho) as number) : value);
}

/** A cell holds 32,767 characters. */
const LONGEST_CHECK = 32_000;

export function checkCell(warnings: Warning[]): string {
  const text = checkText(warnings);
  return text.length > LONGEST_CHECK ? `${text.slice(0, LONGEST_CHECK)}… (${warnings.length} warnings in all)` : text;
}
