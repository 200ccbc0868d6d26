// Bare numbers that are almost surely in another unit. Workbooks depend on these: loosen them, but never tighten.
import { circleArea } from "../../hydraulics/correlations/pipe-flow";
import { invalid } from "../../hydraulics/model/errors";
import { kindEntry, KINDS, type BareLimits, type Kind, type KindEntry } from "../../hydraulics/model/kinds";
import type { NumberParameter } from "../../hydraulics/model/parameters";
import { advice } from "./advice";

/** m/s. */
export const FASTEST_FLOW = 300;
export const LARGEST_EDGE_IN_BORES = 10;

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

export const breaks = (limits: BareLimits | undefined, value: number): limits is BareLimits =>
  limits !== undefined && value !== 0 && (Math.abs(value) < (limits.low ?? 0) || value > (limits.high ?? Infinity));

const refusedOf = ({ refused, kind }: NumberParameter): BareLimits | undefined => refused ?? kindEntry(kind).refused;

/** The positive bare numbers that need no closer look. */
export const plainRange = (parameter: NumberParameter): [low: number, high: number] => [
  refusedOf(parameter)?.low ?? Number.MIN_VALUE,
  refusedOf(parameter)?.high ?? Number.MAX_VALUE,
];

export function guardValue(parameter: NumberParameter, value: number): void {
  if (breaks(refusedOf(parameter), value)) throw invalid(parameter.name, advice(parameter, value));
}

export const dependsOnBore = (kind: Kind): boolean => kind === "flow" || kind === "edgeRadius";

/** `bore` is the smallest diameter of the case. */
export function guardAgainstBore(parameter: NumberParameter, value: number, bore: number): void {
  const { name, kind } = parameter;
  if (kind === "edgeRadius" && value > LARGEST_EDGE_IN_BORES * bore) {
    throw invalid(name, advice(parameter, value, ", more than ten bores"));
  }
  if (kind === "flow" && Math.abs(value) > FASTEST_FLOW * circleArea(bore)) {
    throw invalid(name, advice(parameter, value, ` and means ${Math.round(Math.abs(value) / circleArea(bore))} m/s`));
  }
}
