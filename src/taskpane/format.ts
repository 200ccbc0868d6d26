import { SUBJECTS } from "../hydraulics/catalogue";
import type { Kind } from "../hydraulics/model/kinds";
import { remarkText, type Remark } from "../hydraulics/wording/remarks";
import { scalesIn, unitIn, type UnitSystem } from "../units/kinds";
import { fromSI } from "../units/unit";

/** As many as the methods can carry. The working has six, for a checker who follows it. */
export const ANSWER_DIGITS = 4;

/** With no grouping marks, so that what is shown can be typed back in any locale. */
export function formatNumber(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return "–";
  // Whole digits are never rounded away.
  const rounded =
    Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e9 ? Math.round(value) : Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return (size && (size < 1e-4 || size >= 1e9) ? rounded.toExponential() : String(rounded)).replace(/^-/, "−");
}

export const inUnits = (value: number, kind: Kind, system: UnitSystem): number =>
  fromSI(value, unitIn(system, kind), NaN);

export function formatQuantity(value: number, kind: Kind, system: UnitSystem, digits?: number): string {
  const { label } = unitIn(system, kind);
  const unit = !label || !Number.isFinite(value) ? "" : label === "°" ? label : `\u00a0${label}`;
  return formatNumber(inUnits(value, kind, system), digits) + unit;
}

const SYMBOLS = new Set(
  SUBJECTS.flatMap(({ parameters, outputs, tables }) => [
    ...parameters,
    ...outputs,
    ...tables.flatMap(({ columns }) => columns),
  ]).map(({ name }) => name),
);

/** A message as a sentence. One that starts with a symbol keeps its letter case. */
export function sentence(message: string): string {
  const capital = message !== "" && !SYMBOLS.has(message.split(" ", 1)[0]);
  return (capital ? message[0].toUpperCase() + message.slice(1) : message) + (/[.?!]$/.test(message) ? "" : ".");
}

/** A warning or a refusal as a sentence, in the units on show. */
export const remarkIn = (remark: Pick<Remark, "reason" | "row">, system: UnitSystem): string =>
  sentence(remarkText(remark, scalesIn(system)));
