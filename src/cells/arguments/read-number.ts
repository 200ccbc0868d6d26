import { invalid, withLead } from "../../hydraulics/model/errors";
import { kindEntry, type Kind } from "../../hydraulics/model/kinds";
import { checkDomain, DOMAIN_DEMANDS, inDomain, type NumberParameter } from "../../hydraulics/model/parameters";
import { unitSuffix } from "../../hydraulics/wording/message";
import { readingNote, type Warning } from "../../hydraulics/wording/remarks";
import { baseUnit } from "../../units/kinds";
import { hasFraction } from "../../units/parse-number";
import { parseQuantity, type Quantity } from "../../units/parse-quantity";
import { scaleToSI, type Unit } from "../../units/unit";
import { CellError, checkLength, ErrorInInput, isBlank, isText, quoted, type Cell } from "../values";
import { spellingDoubts } from "./doubts";
import { guardValue } from "./guards";

export interface Reading {
  /** SI, but for the reference of a relative unit. */
  value: number;
  referencePower: number;
  /** In place of the value, where the parameter takes a word. */
  word?: string;
  /** What the value has yet to be multiplied by, where its unit says. */
  reference?: string;
  /** It came with no unit. */
  bare: boolean;
  /** The unit that it came in, unless it was written in another way. */
  unit?: Unit;
  /** About how it is written. */
  doubts: Warning[];
}

function quantityIn(cell: Cell, { name, kind }: NumberParameter): Quantity {
  if (cell instanceof CellError) throw new ErrorInInput(cell, name);
  if (typeof cell === "number") return { value: cell, parts: [String(cell), ""] };
  if (typeof cell === "boolean") throw invalid(name, `${name} is ${quoted(cell)}, but must be a number`);
  checkLength(name, cell);
  if (cell === null || isBlank(cell)) return { value: 0 };
  return withLead(name, `${name} is ${quoted(cell)}`, () => parseQuantity(cell, kind));
}

export interface Setting {
  /** The unit of a bare number, where a header gives one. */
  assumed?: Unit;
  /** That unit as the header has it. */
  assumedText?: string;
  /** Whether there is no density to convert a mass flow, a head or a dynamic viscosity. */
  withoutDensity?: boolean;
}

export const needsDensity = (unit: Unit, kind: Kind): string =>
  `${unit.label} needs a density to convert it, and there is none here: use a unit such as ${baseUnit(kind).label}`;

/** Where 0 is a value like any other, a bare 0 may be that or an empty cell. */
function notGiven({ name, kind }: NumberParameter, value: number, cell: Cell): Reading {
  const unit = unitSuffix(baseUnit(kind).label);
  const reason = `${name} is blank or 0, which is read as not given, and so as ${value}${unit}: write "0${unit}" if that is meant, or "${value}${unit}" to confirm`;
  return {
    value,
    referencePower: 0,
    bare: false,
    doubts: cell === 0 || cell === "0" ? [readingNote("unit", reason, name)] : [],
  };
}

export const isWord = ({ word }: NumberParameter, cell?: Cell): boolean =>
  Boolean(word && isText(cell ?? null) && word.spellings.test(cell as string));

/** One cell as a number for a parameter. */
export function readNumber(
  parameter: NumberParameter,
  cell: Cell,
  { assumed, assumedText = assumed?.label ?? "", withoutDensity }: Setting = {},
): Reading {
  const { name, domain, optional } = parameter;
  if (isWord(parameter, cell))
    return { value: NaN, word: parameter.word?.text, referencePower: 0, bare: false, doubts: [] };
  const quantity = quantityIn(cell, parameter);
  if (quantity.value === 0 && !quantity.unit) {
    if (optional && parameter.blank !== undefined) return notGiven(parameter, parameter.blank, cell);
    if (optional) return { value: 0, referencePower: 0, bare: true, doubts: [] };
    if (!inDomain(domain, 0)) throw invalid(name, `${name} is blank or 0, but ${DOMAIN_DEMANDS[domain]}`);
  }
  const unit = quantity.unit ?? assumed;
  if (!unit && typeof cell === "string" && baseUnit(parameter.kind).label === "m" && hasFraction(cell))
    throw invalid(name, `${name} is ${quoted(cell)}, with no unit: write "${cell} in" if that is meant`);
  if (unit?.referencePower && withoutDensity && !kindEntry(parameter.kind).reference) {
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
  const { parts } = quantity;
  const doubts = spellingDoubts(parameter, { ...quantity, parts: parts && [parts[0], parts[1] || assumedText] }, unit);
  return {
    value,
    referencePower: unit?.referencePower ?? 0,
    reference: unit?.reference,
    bare: !unit,
    unit: parts && unit,
    doubts,
  };
}
