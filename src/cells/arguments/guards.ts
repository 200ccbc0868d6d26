// Bare numbers that are almost surely in another unit. Workbooks depend on these: loosen them, but never tighten.
import { circleArea } from "../../hydraulics/correlations/pipe-flow";
import { invalid } from "../../hydraulics/model/errors";
import { kindEntry, KINDS, type BareLimits, type Kind, type KindEntry } from "../../hydraulics/model/kinds";
import type { NumberParameter } from "../../hydraulics/model/parameters";
import type { Warning } from "../../hydraulics/wording/remarks";
import { baseUnit } from "../../units/kinds";

/** m/s. */
const FASTEST_FLOW = 300;
const LARGEST_EDGE_IN_BORES = 10;
/** Of a bend's radius, a plate's thickness or a cone's length, where that is 1 m or more. */
const USUAL_SIZE_IN_BORES = 20;

/** The bare numbers that are accepted, for the record of the contract. */
export const ACCEPTED_RANGES: Record<string, [low: number, high: number]> = {
  ...Object.fromEntries(
    Object.entries<KindEntry>(KINDS).flatMap(([kind, { refused }]) =>
      refused ? [[`a bare ${kind}`, [refused.low ?? 0, refused.high ?? Number.MAX_VALUE]]] : [],
    ),
  ),
  "the velocity of a bare flow": [0, FASTEST_FLOW],
  "a bare edge radius, in bores": [0, LARGEST_EDGE_IN_BORES],
};

const breaks = (guard: BareLimits | undefined, value: number): guard is BareLimits =>
  guard !== undefined && value !== 0 && (Math.abs(value) < (guard.low ?? 0) || value > (guard.high ?? Infinity));

function advice({ name, kind }: NumberParameter, value: number, likely: string, consequence = ""): string {
  const base = baseUnit(kind).label;
  return `${name} is ${value}, which is read as ${base}${consequence}: write "${value} ${likely}" if that is meant, or "${value} ${base}" to confirm`;
}

/** The positive bare numbers that need no closer look. */
export const plainRange = (kind: Kind): [low: number, high: number] => [
  kindEntry(kind).refused?.low ?? Number.MIN_VALUE,
  kindEntry(kind).refused?.high ?? Number.MAX_VALUE,
];

export function guardValue(parameter: NumberParameter, value: number): void {
  const guard = kindEntry(parameter.kind).refused;
  if (breaks(guard, value)) throw invalid(parameter.name, advice(parameter, value, guard.likely));
}

export const dependsOnBore = (kind: Kind): boolean => kind === "flow" || kind === "edgeRadius";

/** `bore` is the smallest diameter of the case. */
export function guardAgainstBore(parameter: NumberParameter, value: number, bore: number): void {
  const { name, kind } = parameter;
  if (kind === "edgeRadius" && value > LARGEST_EDGE_IN_BORES * bore) {
    throw invalid(name, advice(parameter, value, "mm", ", more than ten bores"));
  }
  if (kind === "flow" && Math.abs(value) > FASTEST_FLOW * circleArea(bore)) {
    const speed = Math.round(Math.abs(value) / circleArea(bore));
    throw invalid(name, advice(parameter, value, "m³/h", ` and means ${speed} m/s`));
  }
}

/** Warnings about a bare number that is accepted. */
export function doubtsAbout(parameter: NumberParameter, value: number, bore: number): Warning[] {
  const guard: BareLimits | undefined =
    parameter.kind === "size" && value >= 1
      ? { high: USUAL_SIZE_IN_BORES * bore, likely: "mm" }
      : kindEntry(parameter.kind).doubted;
  if (!breaks(guard, value)) return [];
  const message = advice(parameter, value, guard.likely, guard.guess && ` but looks like ${guard.guess}`);
  return [{ code: "unit", weight: "note", input: parameter.name, reason: [message] }];
}
