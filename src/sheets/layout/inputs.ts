import { literal, toSIFormula, withUnitFormula } from "../../formula/write";
import { cellOfField, fieldOfCell, labelIn, quantityOfField, unitOfField } from "../../jobs/fields";
import type { Field } from "../../jobs/job";
import { isNumeric, type NumberParameter, type Parameter } from "../../hydraulics/model/parameters";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { baseUnit, unitIn } from "../../units/kinds";
import { parseLeadingNumber } from "../../units/parse-number";
import { fromSI, tidy, toSI, type Unit } from "../../units/unit";
import { domainFaults, type Fault } from "../formulas/checks";
import type { SheetCell } from "../sheet";
import type { Context } from "./context";
import { COLUMN, numberFormatFor, text } from "./page";

interface Entered {
  value?: number;
  unit: Unit;
  /** Where the value came from. */
  origin?: string;
  numberFormat?: string;
}

/** Excel takes no text of more than 255 characters in a formula. */
const LONGEST_ORIGIN = 250;

/** States a value's origin for as long as its cell holds that value. */
function originNote(cell: string, value: number | undefined, origin: string): SheetCell {
  const stated = origin.slice(0, LONGEST_ORIGIN);
  return {
    ...text(stated, "note"),
    formula: `IF(${cell}=${literal(value ?? "")},${literal(stated)},"Changed on this sheet")`,
  };
}

/** The input rows of one model, and where their values are. */
export class InputRows {
  /** The SI cells. */
  readonly addresses: Record<string, string> = {};
  /** The cells that a live call takes. */
  readonly arguments: Record<string, string> = {};
  /** What can be wrong with each input by itself. */
  readonly faults: Fault[] = [];

  constructor(
    private readonly context: Context,
    private readonly passedToCall = context.live,
  ) {}

  /** The addresses without that of an unknown which the add-in solves for. */
  given(): Record<string, string> {
    const { live, job } = this.context;
    return Object.fromEntries(Object.entries(this.addresses).filter(([name]) => !live || name !== job.goal?.unknown));
  }

  /** An input as the user gave it. */
  typed(parameter: Parameter, field?: Field): void {
    const { page } = this.context;
    const origin = field?.link && `Copied from ${field.link}`;
    if (isNumeric(parameter)) return this.number(parameter, { origin, ...this.enteredIn(parameter, field) });
    const { name, label, options } = parameter;
    this.register(parameter, page.address(COLUMN.value));
    this.arguments[name] = this.addresses[name];
    const value = fieldOfCell(parameter, cellOfField(parameter, field)).text;
    page.add([
      text(label, "label"),
      text(name),
      { value, style: "input", options },
      undefined,
      undefined,
      undefined,
      text(options.join(", "), "note"),
    ]);
  }

  /** An input that starts with a value worked out elsewhere. */
  preset(parameter: NumberParameter, si: number, origin: string): void {
    const entered = this.inSystem(parameter, si);
    this.number(parameter, { ...entered, origin, numberFormat: numberFormatFor(entered.value) });
  }

  /** An input of the model that is a formula on the sheet. */
  calculated(parameter: NumberParameter, formula: string, now: number, source: string): void {
    this.pass(parameter, this.context.page.address(COLUMN.si), baseUnit(parameter.kind));
    this.register(parameter, this.context.page.value({ ...parameter, source }, { formula, now }));
  }

  private inSystem({ kind }: NumberParameter, si: number): { value: number; unit: Unit } {
    const unit = unitIn(this.context.page.system, kind);
    return { value: tidy(fromSI(si, unit, NaN)), unit };
  }

  private enteredIn(parameter: NumberParameter, field?: Field): Entered {
    const quantity = quantityOfField(parameter, field);
    if (!field || !quantity) {
      const unit = field ? unitOfField(parameter.kind, field) : unitIn(this.context.page.system, parameter.kind);
      // A blank is 0 °C, which is not 0 in every unit.
      return parameter.optional ? { unit } : { value: tidy(fromSI(0, unit, 1)), unit };
    }
    const isSizeOrMaterial =
      parseLeadingNumber(field.text)?.value !== quantity.value && quantity.unit === baseUnit(parameter.kind);
    return isSizeOrMaterial
      ? { ...this.inSystem(parameter, quantity.value), origin: field.text }
      : { ...quantity, value: tidy(quantity.value) };
  }

  private number(parameter: NumberParameter, { value, unit, origin, numberFormat }: Entered): void {
    const { page, outcome, subject } = this.context;
    const density = subject.density ?? "";
    const { name, kind, optional } = parameter;
    const [cell, si] = [page.address(COLUMN.value), page.address(COLUMN.si)];
    const converted = toSIFormula(cell, unit, this.addresses[density]);
    // A blank is 0 in SI. Passed on as it is, it would not be a number to LibreOffice.
    const formula = `IF(ISTEXT(${cell}),"not a number",${unit.offset || converted === cell ? `IF(${cell}="",0,${converted})` : converted})`;
    // The density may be the unknown, so the add-in converts what depends on it.
    if (unit.densityPower) this.pass(parameter, cell, unit);
    else this.pass(parameter, si, baseUnit(kind));
    this.register(parameter, si);
    const now = toSI(value ?? 0, unit, outcome.inputs[density] as number);
    page.add([
      text(labelIn(parameter, unit), "label"),
      text(name === "target" ? "" : symbolOf(name)),
      { value, style: "input", numberFormat },
      text(unit.label, "unit"),
      { formula, style: "si", numberFormat: numberFormatFor(now) },
      text(baseUnit(kind).label, "aside"),
      origin ? originNote(cell, value, origin) : text(optional ? "Optional" : "", "note"),
    ]);
  }

  private register(parameter: Parameter, address: string): void {
    this.addresses[parameter.name] = address;
    this.faults.push(...domainFaults(parameter, address));
  }

  /** A live call gets each number with its unit, so that no guard against wrong units can question it. */
  private pass({ name, optional }: NumberParameter, cell: string, unit: Unit): void {
    if (!this.passedToCall) return;
    const { page } = this.context;
    const spelled = withUnitFormula(`${cell}+0`, unit);
    page.put(page.row, COLUMN.argument, { formula: optional ? `IF(${cell}=0,0,${spelled})` : spelled, style: "aside" });
    this.arguments[name] = page.address(COLUMN.argument);
  }
}
