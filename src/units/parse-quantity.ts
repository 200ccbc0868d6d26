import { HydraulicsError } from "../hydraulics/model/errors";
import type { Kind } from "../hydraulics/model/kinds";
import { HAZEN_WILLIAMS, ROUGHNESS } from "../hydraulics/pipes/materials";
import { baseUnit, dimensionOf, findUnit, unitFault } from "./kinds";
import { findMaterial, parseMaterial } from "./material-text";
import { fromIsoGrade, fromOilScale } from "./oil-scales";
import { hasFraction, parseLeadingNumber, plainText } from "./parse-number";
import { parsePipe } from "./pipe-text";
import type { Unit } from "./unit";

/** A number as it was written. */
export interface Quantity {
  value: number;
  /** Undefined for a bare number. */
  unit?: Unit;
  /** The texts of the number and its unit. Undefined where it was written in another way, such as by a pipe's size. */
  parts?: [number: string, unit: string];
}

/** Units that people also write before the number: "Cv 120", "SG = 0.85". */
const UNIT_FIRST = /^\s*(sg|cv|kvs?|°?api)[\s=:]*([\d.,]+)\s*$/i;
/** Spares the usual diameter the search for a pipe's size. */
const PLAIN_LENGTH = /^[\d., ]+(mm|m|in)?$/;
const DIAMETER_SIGN = /^\s*[Øø⌀∅φΦ]/;
const PIECES = /^(off|ea|each|pcs?|nos?|x|×)\.?$/i;
const INSIDE = / i\.?d\.?\s*$|^\s*i\.?d\.?[ :=]+/i;
const FEET_AND_INCHES = /^(-?)(\d+) ?(?:['’′]|ft\.?|feet|foot)[ -]*(\d[\d ./-]*?) ?(?:["”″]|''|in\.?|inch(?:es)?)$/i;
/** The centre-line radius of a long-radius and a short-radius elbow, in diameters. */
const ELBOW_RADII: [RegExp, number][] = [
  [/^(l\.?r\.?|long([ -]radius)?)$/i, 1.5],
  [/^(s\.?r\.?|short([ -]radius)?)$/i, 1],
];

function feetAndInches(text: string, kind: Kind): Quantity | undefined {
  const [, sign, feet, rest] = FEET_AND_INCHES.exec(text) ?? [];
  const inches = rest && parseLeadingNumber(rest);
  const unit = findUnit(kind, "in");
  if (!inches || !unit || inches.rest || inches.value >= 12) return undefined;
  return { value: (sign ? -1 : 1) * (12 * Number(feet) + inches.value), unit };
}

/** The quantities that are written as something other than a number and its unit. */
function namedQuantity(text: string, kind: Kind): Quantity | undefined {
  const bore = kind === "diameter" && !PLAIN_LENGTH.test(text) ? parsePipe(text) : undefined;
  if (bore !== undefined) return { value: bore, unit: baseUnit(kind) };
  if (kind === "pressure" && /^atm(ospher(e|ic))?$/i.test(text)) return { value: 1, unit: findUnit(kind, "atm") };
  const grade = kind === "viscosity" ? fromIsoGrade(text) : undefined;
  if (grade) return { value: grade, unit: baseUnit(kind) };
  const radius = kind === "bendRadius" && ELBOW_RADII.find(([name]) => name.test(text));
  return radius ? { value: radius[1], unit: findUnit(kind, "D") } : feetAndInches(text, kind);
}

/** Reads "35 mm", "1 1/2 in", "DN50 sch 40" or "steel". Throws a HydraulicsError that says what is wrong. */
export function parseQuantity(written: string, kind: Kind): Quantity {
  const text = plainText(kind === "diameter" ? written.replace(DIAMETER_SIGN, "").replace(INSIDE, "") : written);
  const named = namedQuantity(text, kind);
  if (named) return named;

  // A mixture of "30/70" is 30 %, and not the quotient.
  if (kind === "fraction" && hasFraction(text)) throw new HydraulicsError("it must be such as 0.3 or 30 %");
  const isPlain = dimensionOf(kind) === "plain number";
  const materials = kind === "roughness" ? ROUGHNESS : kind === "hazenWilliams" ? HAZEN_WILLIAMS : undefined;
  const number = parseLeadingNumber(text.replace(UNIT_FIRST, "$2 $1"));
  // "316 SS" starts with a number too.
  if (materials && (!number || (number.rest && !findUnit(kind, number.rest) && findMaterial(materials, text)))) {
    return { value: parseMaterial(materials, text, isPlain ? "a number" : "a length"), unit: baseUnit(kind) };
  }
  if (!number) throw new HydraulicsError(`it must be a number${isPlain ? "" : ", with or without a unit"}`);
  const { value, rest } = number;
  if (kind === "number" && PIECES.test(rest)) return { value, parts: [number.text, ""] };
  if (!rest) return { value, parts: [number.text, rest] };
  // A unit starts with a letter or a sign of its own, so that "35 - mm" or "2.5.1 mm" cannot pass.
  const unit = /^[-.^*_\d]/.test(rest) || isPlain ? undefined : findUnit(kind, rest);
  if (unit) return { value, unit, parts: [number.text, rest] };
  const si = fromOilScale(value, rest, kind);
  if (si === undefined) throw new HydraulicsError(unitFault(kind, rest));
  return { value: si, unit: baseUnit(kind) };
}
