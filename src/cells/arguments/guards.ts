// Bare numbers that are almost surely in another unit. Workbooks depend on these: loosen them, but never tighten.
import { circleArea } from "../../hydraulics/correlations/pipe-flow";
import type { NumberParameter, Warning } from "../../hydraulics/model/calculator";
import { invalid } from "../../hydraulics/model/errors";
import type { Kind } from "../../hydraulics/model/kinds";
import { baseUnit } from "../../units/kinds";

interface Guard {
  low?: number;
  high?: number;
  /** The unit that was probably meant. */
  likely: string;
  guess?: string;
}

const REFUSED: Partial<Record<Kind, Guard>> = {
  diameter: { high: 5, likely: "mm" },
  roughness: { high: 0.001, likely: "mm" },
  density: { low: 100, likely: "SG" },
  viscosity: { high: 0.1 - Number.EPSILON / 16, likely: "cSt" },
  pressure: { low: 500, likely: "bar" },
  salinity: { low: 1, likely: "kg/kg" },
};

const DOUBTED: Partial<Record<Kind, Guard>> = {
  viscosity: { high: 5e-4, likely: "Pa·s", guess: "a dynamic viscosity" },
  pressureDifference: { low: 10, likely: "bar" },
};

/** m/s. */
const FASTEST_FLOW = 300;
const LARGEST_EDGE_IN_BORES = 10;
/** Of a bend's radius, a plate's thickness or a cone's length, where that is 1 m or more. */
const USUAL_SIZE_IN_BORES = 20;

/** The bare numbers that are accepted, for the record of the contract. */
export const ACCEPTED_RANGES: Record<string, [low: number, high: number]> = {
  ...Object.fromEntries(
    Object.entries(REFUSED).map(([kind, { low = 0, high = Number.MAX_VALUE }]) => [`a bare ${kind}`, [low, high]]),
  ),
  "the velocity of a bare flow": [0, FASTEST_FLOW],
  "a bare edge radius, in bores": [0, LARGEST_EDGE_IN_BORES],
};

const breaks = (guard: Guard | undefined, value: number): guard is Guard =>
  guard !== undefined && value !== 0 && (Math.abs(value) < (guard.low ?? 0) || value > (guard.high ?? Infinity));

function advice({ name, kind }: NumberParameter, value: number, likely: string, consequence = ""): string {
  const base = baseUnit(kind).label;
  return `${name} is ${value}, which is read as ${base}${consequence}: write "${value} ${likely}" if that is meant, or "${value} ${base}" to confirm`;
}

/** The positive bare numbers that need no closer look. */
export const plainRange = (kind: Kind): [low: number, high: number] => [
  REFUSED[kind]?.low ?? Number.MIN_VALUE,
  REFUSED[kind]?.high ?? Number.MAX_VALUE,
];

export function guardValue(parameter: NumberParameter, value: number): void {
  const guard = REFUSED[parameter.kind];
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
  const guard: Guard | undefined =
    parameter.kind === "size" && value >= 1
      ? { high: USUAL_SIZE_IN_BORES * bore, likely: "mm" }
      : DOUBTED[parameter.kind];
  if (!breaks(guard, value)) return [];
  const message = advice(parameter, value, guard.likely, guard.guess && ` but looks like ${guard.guess}`);
  return [{ code: "unit", message }];
}
