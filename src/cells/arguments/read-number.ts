import { invalid, withLead } from "../../hydraulics/model/errors";
import type { Kind } from "../../hydraulics/model/kinds";
import { checkDomain, DOMAIN_DEMANDS, inDomain, type NumberParameter } from "../../hydraulics/model/parameters";
import { baseUnit, dimensionOf } from "../../units/kinds";
import { hasFraction } from "../../units/parse-number";
import { parseQuantity, type Quantity } from "../../units/parse-quantity";
import { scaleToSI, type Unit } from "../../units/unit";
import { CellError, checkLength, ErrorInInput, isBlank, quoted, type Cell } from "../values";
import { guardValue } from "./guards";

export interface Reading {
  /** SI, but for the density. */
  value: number;
  densityPower: number;
  /** It came with no unit. */
  bare: boolean;
}

function quantityIn(cell: Cell, { name, kind }: NumberParameter): Quantity {
  if (cell instanceof CellError) throw new ErrorInInput(cell, name);
  if (typeof cell === "number") return { value: cell };
  if (typeof cell === "boolean") throw invalid(name, `${name} is ${quoted(cell)}, but must be a number`);
  checkLength(name, cell);
  if (cell === null || isBlank(cell)) return { value: 0 };
  return withLead(name, `${name} is ${quoted(cell)}`, () => parseQuantity(cell, kind));
}

export interface Setting {
  /** The unit of a bare number, where a header gives one. */
  assumed?: Unit;
  /** Whether there is no density to convert a mass flow, a head or a dynamic viscosity. */
  withoutDensity?: boolean;
}

export const needsDensity = (unit: Unit, kind: Kind): string =>
  `${unit.label} needs a density to convert it, and there is none here: use a unit such as ${baseUnit(kind).label}`;

/** One cell as a number for a parameter. */
export function readNumber(parameter: NumberParameter, cell: Cell, { assumed, withoutDensity }: Setting = {}): Reading {
  const { name, domain, optional } = parameter;
  const quantity = quantityIn(cell, parameter);
  if (quantity.value === 0 && !quantity.unit) {
    if (optional) return { value: 0, densityPower: 0, bare: true };
    if (!inDomain(domain, 0)) throw invalid(name, `${name} is blank or 0, but ${DOMAIN_DEMANDS[domain]}`);
  }
  const unit = quantity.unit ?? assumed;
  if (!unit && typeof cell === "string" && dimensionOf(parameter.kind) === "length" && hasFraction(cell))
    throw invalid(name, `${name} is ${quoted(cell)}, with no unit: write "${cell} in" if that is meant`);
  if (unit?.densityPower && withoutDensity) {
    throw invalid(name, `${name} is ${quoted(cell)}: ${needsDensity(unit, parameter.kind)}`);
  }
  const value = unit ? scaleToSI(quantity.value, unit) : quantity.value;
  if (value < 0 && domain === "nonNegative" && parameter.kind === "flow") {
    throw invalid(name, `${name} is ${quoted(cell)}, but must not be negative: this component takes no reverse flow`);
  }
  if (unit && !inDomain(domain, value) && Number.isFinite(value)) {
    throw invalid(name, `${name} is ${quoted(cell)}, but ${DOMAIN_DEMANDS[domain]}`);
  }
  checkDomain(parameter, value);
  if (!unit) guardValue(parameter, value);
  return { value, densityPower: unit?.densityPower ?? 0, bare: !unit };
}
