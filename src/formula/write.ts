// Formula text in Excel's English dialect, which Excel takes under any regional settings.
import { CellError, type Cell, type Grid } from "../cells/values";
import type { Unit } from "../units/unit";

/** Excel takes no text of more than 255 characters in a formula. */
export const TEXT_PIECES = /[^]{1,120}/gu;

/** A cell as an argument, however long its text. */
export const longLiteral = (cell: Cell): string =>
  typeof cell === "string" && cell.length > 250
    ? (cell.match(TEXT_PIECES) ?? []).map(literal).join("&")
    : literal(cell);

export function literal(cell: Cell): string {
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "string" || cell === null) return `"${(cell ?? "").replaceAll('"', '""')}"`;
  // Excel reads 15 digits.
  return String(typeof cell === "number" ? Number(cell.toPrecision(15)) : cell).toUpperCase();
}

export const arrayLiteral = (grid: Grid): string => `{${grid.map((row) => row.map(literal).join(",")).join(";")}}`;

/** "" is an argument that is left out. */
export function callText(id: string, args: string[]): string {
  const given = args.slice(0, args.findLastIndex(Boolean) + 1);
  return `HC.${id}(${given.join(", ")})`;
}

function scaled(term: string, factor: number): string {
  const divisor = Number((1 / factor).toPrecision(14));
  if (divisor === 1) return term;
  return Number.isInteger(divisor) && divisor < 1e10 ? `${term}/${divisor}` : `${term}*${literal(factor)}`;
}

const shifted = (term: string, offset: number): string =>
  offset ? `${term}${offset > 0 ? "+" : ""}${literal(offset)}` : term;

const byReference = (term: string, power: number, rho: string): string =>
  power ? `${term}${power > 0 ? "*" : "/"}${rho}` : term;

/** `term` is a reference, or stands in brackets. */
export const toSIFormula = (term: string, { factor, offset, referencePower }: Unit, rho = ""): string =>
  byReference(shifted(scaled(term, factor), offset), referencePower, rho);

export function fromSIFormula(term: string, { factor, offset, referencePower }: Unit, rho = ""): string {
  const moved = offset ? `(${shifted(term, -offset)})` : byReference(term, -referencePower, rho);
  return scaled(moved, 1 / factor);
}

/** A number as text with its unit. Where Excel writes a decimal comma, "1,234 mm" would be refused as ambiguous. */
export const withUnitFormula = (term: string, unit: Unit): string =>
  unit.label ? `SUBSTITUTE(${term},",",".")&${literal(` ${unit.label}`)}` : term;
