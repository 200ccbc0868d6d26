// What is accepted, but may not be what was meant. Writing it out in full silences each of these.
import { circleArea } from "../../hydraulics/correlations/pipe-flow";
import { kindEntry, type BareLimits } from "../../hydraulics/model/kinds";
import type { NumberParameter, Values } from "../../hydraulics/model/parameters";
import { unitSuffix } from "../../hydraulics/wording/message";
import { readingNote, type Warning } from "../../hydraulics/wording/remarks";
import { rounded } from "../../numerics/rounding";
import { baseUnit } from "../../units/kinds";
import type { Quantity } from "../../units/parse-quantity";
import { tidy, type Unit } from "../../units/unit";
import { advice, isNominalInches } from "./advice";
import { breaks } from "./guards";

export const DOUBT_CODES = ["unit", "thousands-point", "capital", "nominal-size", "reference-state", "gauge"];

/** Of a wall, a cone or a bevel, where that is 1 m or more. */
const USUAL_SIZE_IN_BORES = 20;
/** A bare diameter from this many metres up, with a flow slower than this many m/s, is likely to be in inches. */
const [LARGE_DIAMETER, SLOW_FLOW] = [0.5, 0.05];

/** What the doubts about a bare number are judged against. */
export interface Circumstances {
  inputs: Values;
  /** The smallest diameter. */
  bore: number;
}

function limitsOf(parameter: NumberParameter, value: number, { inputs, bore }: Circumstances): BareLimits | undefined {
  const own = parameter.doubted?.(inputs) ?? kindEntry(parameter.kind).doubted;
  return parameter.kind === "size" && value >= 1 && !breaks(own, value) ? { high: USUAL_SIZE_IN_BORES * bore } : own;
}

export function bareDoubts(parameter: NumberParameter, value: number, circumstances: Circumstances): Warning[] {
  const { name, kind, rarelyZero } = parameter;
  if (rarelyZero && !value) {
    const zero = `0${unitSuffix(baseUnit(kind).label)}`;
    return [readingNote("unit", `${name} is blank or 0, which is read as ${zero}: write "${zero}" to confirm`, name)];
  }
  const limits = limitsOf(parameter, value, circumstances);
  if (!breaks(limits, value)) return [];
  return [
    readingNote("unit", advice(parameter, value, limits.guess && ` but looks like ${limits.guess}`), parameter.name),
  ];
}

export const isLargeDiameter = ({ kind }: NumberParameter, value: number): boolean =>
  kind === "diameter" && value >= LARGE_DIAMETER;

/** About a bare diameter that is far too large for the flow. */
export function slowFlowDoubts(parameter: NumberParameter, value: number, Q: number): Warning[] {
  const speed = Math.abs(Q) / circleArea(value);
  if (!isLargeDiameter(parameter, value) || !(speed > 0 && speed < SLOW_FLOW)) return [];
  return [readingNote("unit", advice(parameter, value, ` and means only ${rounded(speed, 2)} m/s`), parameter.name)];
}

/** A unit whose capital makes it another one: how it is read, and what else it may be. */
const CAPITALS: [pattern: RegExp, read: string, other: string, rewritten: (value: number, rest: string) => string][] = [
  [/^G(?= ?(?:\/|per))/, "grams", "gallons", (value, rest) => `${value} gal${rest}`],
  [/^M[Ll](?= ?(?:\/|per))/, "millilitres", "megalitres", (value, rest) => `${tidy(1000 * value)} m³${rest}`],
  [/^mPa(?!.*s)/, "megapascals", "millipascals", (value, rest) => `${tidy(value / 1000)} Pa${rest}`],
];

const UNMARKED_PRESSURE = /^(m?bars?|psi|[km]pa|kgf?\/cm\^?[2²]|(m|mm|ft|in) ?(h2o|wc|ws))$/i;

/** A thousand times as much would be absurd in these. */
const hasNoThousands = ({ kind }: NumberParameter, { label, factor }: Unit): boolean =>
  label === "in" ||
  label === "D" ||
  ["temperature", "angle", "fraction", "percent", "speed"].includes(kind) ||
  (kind === "density" && factor > 100);

/** About the way in which a number and its unit are written. `unit` is the one that it was read in. */
export function spellingDoubts(parameter: NumberParameter, { value, parts }: Quantity, unit?: Unit): Warning[] {
  if (!parts) return [];
  const { name, kind } = parameter;
  const [digits, unitText] = parts;
  const written = `${name} is "${[digits, unitText].join(/^["'°]/.test(unitText) ? "" : " ").trim()}", which is read as`;
  const suffix = unitSuffix(unit?.label ?? "");
  const doubts: Warning[] = [];
  const doubt = (code: string, reason: string): void =>
    void doubts.push(readingNote(code, `${written} ${reason}`, name));

  if (/^[+-]?[1-9]\d{0,2}\.\d00$/.test(digits) && !hasNoThousands(parameter, unit ?? baseUnit(kind))) {
    doubt(
      "thousands-point",
      `${value}${suffix}: write "${tidy(1000 * value)}${suffix}" if the point parts thousands, or "${value}${suffix}" to confirm`,
    );
  }
  if (unit?.assumes)
    doubt(
      "reference-state",
      `${unit.assumes.state}: write "${value} ${unit.assumes.confirmed}" to confirm, or the state that is meant`,
    );
  if (parameter.oftenGauge && UNMARKED_PRESSURE.test(unitText))
    doubt("gauge", `absolute: write "${value} ${unitText}(g)" for gauge, or "${value} ${unitText}(a)" to confirm`);
  for (const [pattern, read, other, rewritten] of CAPITALS) {
    if (!pattern.test(unitText)) continue;
    doubt(
      "capital",
      `${read}: write "${rewritten(value, unitText.replace(pattern, ""))}" for ${other}, or "${value}${suffix}" to confirm`,
    );
  }
  if (kind === "pressureDifference" && ["in", "mm"].includes(unit?.label ?? "") && !/head/i.test(unitText)) {
    doubt(
      "unit",
      `a head of the flowing liquid: write "${value}${suffix}H2O" for a transmitter's water column, or "${value}${suffix} head" to confirm`,
    );
  }
  if (unit?.label === "in" && !/[.,]/.test(digits) && isNominalInches(parameter, value)) {
    const decimal = Number.isInteger(value) ? `${value}.0` : value;
    doubt(
      "nominal-size",
      `a bore of just that, but looks like a pipe size: write "${digits} in sch 40" with the pipe's own schedule, or "${decimal} in" to confirm`,
    );
  }
  return doubts;
}
