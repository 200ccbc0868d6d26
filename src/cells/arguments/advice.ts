// How to write what a bare number was probably meant to be.
import { kindEntry } from "../../hydraulics/model/kinds";
import type { NumberParameter } from "../../hydraulics/model/parameters";
import { NPS } from "../../hydraulics/pipes/size-table";
import { unitSuffix } from "../../hydraulics/wording/message";
import { baseUnit, findUnit, SPEED_DEMAND } from "../../units/kinds";
import { toSI, type Unit } from "../../units/unit";

/** Enough to judge whether a mass flow or a dynamic viscosity is plausible, kg/m³. */
const USUAL_DENSITY = 1000;
const LARGEST_RADIUS_IN_BORES = 20;

/** The sizes that people give by their name, in place of their bore. */
export const isNominalInches = ({ ofPipe }: NumberParameter, inches: number): boolean =>
  Boolean(ofPipe) && NPS.includes(inches);

/** A value with its unit, in forms that raise no doubt of their own. */
export function clearForms(parameter: NumberParameter, value: number, label: string): string[] {
  if (label === "in" && Number.isInteger(value) && isNominalInches(parameter, value))
    return [`${value}.0 in`, `${value} in sch 40`];
  return [label === "D" ? `${value}D` : value + unitSuffix(label)];
}

function plausibleUnits({ kind }: NumberParameter, value: number): string[] {
  const { units = [], plausible: [low, high] = [0, 0] } = kindEntry(kind).slips ?? {};
  const fitting = units.filter((label) => {
    const si = Math.abs(toSI(value, findUnit(kind, label) as Unit, USUAL_DENSITY));
    return si >= low && si <= high;
  });
  const relative = findUnit(kind, "D") && value <= LARGEST_RADIUS_IN_BORES ? ["D"] : [];
  return [...relative, ...(fitting.length ? fitting : units.slice(0, 1))];
}

export const eitherOf = (forms: string[]): string => forms.map((form) => `"${form}"`).join(" or ");

/** Says how a bare number was read, and offers each unit in which it is plausible. */
export function advice(parameter: NumberParameter, value: number, consequence = ""): string {
  const { name, kind } = parameter;
  if (kind === "speed") return `${name} is ${value}, but ${SPEED_DEMAND}`;
  const base = baseUnit(kind).label;
  const offers = plausibleUnits(parameter, value).flatMap((label) => clearForms(parameter, value, label));
  return `${name} is ${value}, which is read as ${base === "°" ? "degrees" : base}${consequence}: write ${eitherOf(offers)} if that is meant, or "${value}${unitSuffix(base)}" to confirm`;
}
