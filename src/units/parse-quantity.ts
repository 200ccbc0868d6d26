import { HydraulicsError } from "../hydraulics/model/errors";
import type { Kind } from "../hydraulics/model/kinds";
import { baseUnit, findUnit, unitFault } from "./kinds";
import { hasFraction, parseLeadingNumber } from "./parse-number";
import { parseMaterial, parsePipe } from "./pipe-text";
import type { Unit } from "./unit";

/** A number as it was written. */
export interface Quantity {
  value: number;
  /** Undefined for a bare number. */
  unit?: Unit;
}

/** Units that people also write before the number: "Cv 120", "SG = 0.85". */
const UNIT_FIRST = /^\s*(sg|cv|kvs?)[\s=:]*([\d.,]+)\s*$/i;

/** Reads "35 mm", "1 1/2 in", "DN50 sch 40" or "steel". Throws a HydraulicsError that says what is wrong. */
export function parseQuantity(text: string, kind: Kind): Quantity {
  const bore = kind === "diameter" && /[sx]|dn/i.test(text) ? parsePipe(text) : undefined;
  if (bore !== undefined) return { value: bore, unit: baseUnit(kind) };
  // A mixture of "30/70" is 30 %, and not the quotient.
  if (kind === "fraction" && hasFraction(text)) throw new HydraulicsError("it must be such as 0.3 or 30 %");
  const number = parseLeadingNumber(text.replace(UNIT_FIRST, "$2 $1"));
  if (!number) {
    if (kind === "roughness") return { value: parseMaterial(text), unit: baseUnit(kind) };
    throw new HydraulicsError(`it must be a number${kind === "number" ? "" : ", with or without a unit"}`);
  }
  const { value, rest } = number;
  if (!rest) return { value };
  // A unit starts with a letter or a sign of its own, so that "35 - mm" or "2.5.1 mm" cannot pass.
  const unit = /^[-.^*_\d]/.test(rest) || kind === "number" ? undefined : findUnit(kind, rest);
  if (!unit) throw new HydraulicsError(unitFault(kind, rest));
  return { value, unit };
}
