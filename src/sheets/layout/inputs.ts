import { isWord } from "../../cells/arguments/read-number";
import { literal, longLiteral, toSIFormula, withUnitFormula } from "../../formula/write";
import {
  isNumeric,
  type ChoiceParameter,
  type NumberParameter,
  type Parameter,
} from "../../hydraulics/model/parameters";
import { referenceOf } from "../../hydraulics/model/subject";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { isNamedValue, labelIn, optionOfField, quantityOfField, unitOfField } from "../../jobs/fields";
import type { Field } from "../../jobs/job";
import { rounded } from "../../numerics/rounding";
import { baseUnit, unitIn } from "../../units/kinds";
import { fromSI, tidy, toSI, type Unit } from "../../units/unit";
import { domainFaults, words, type Fault } from "../formulas/checks";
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

/** States a value's origin for as long as its cell holds that value. */
const originNote = (unchanged: string, origin: string): SheetCell => ({
  ...text(origin, "note"),
  formula: `IF(${unchanged},${words(origin)},"Changed on this sheet")`,
});

const MOST_OPTIONS_LISTED = 6;
export const SOLVED = "Solved by HC for the target";

/** The input rows of one model, and where their values are. */
export class InputRows {
  /** The SI cells. */
  readonly addresses: Record<string, string> = {};
  /** The cells that a live call takes. */
  readonly arguments: Record<string, string> = {};
  /** What can be wrong with each input by itself. */
  readonly faults: Fault[] = [];
  /** By input, a formula that says whether it still is as it was entered. */
  readonly unchanged: Record<string, string> = {};

  /** By input that is a multiple of another, a formula that states it so. */
  readonly multiples: Record<string, string> = {};

  constructor(
    private readonly context: Context,
    private readonly passedToCall = context.live,
    /** What goes before the label of an option that stands apart. */
    private readonly prefix = "",
  ) {}

  /** The addresses without that of an unknown which the add-in solves for. */
  given(): Record<string, string> {
    const { live, job } = this.context;
    return Object.fromEntries(Object.entries(this.addresses).filter(([name]) => !live || name !== job.goal?.unknown));
  }

  /** An input as the user gave it. */
  typed(parameter: Parameter, field?: Field): void {
    const { page } = this.context;
    const origin = field?.link ? `Copied from ${field.link}` : field?.example ? "From HC's example" : undefined;
    const { live, outcome } = this.context;
    if (isNumeric(parameter) ? isWord(parameter, field?.text) : parameter.isText) {
      if (live) return this.words(parameter, field?.text ?? "");
      if (isNumeric(parameter))
        return this.preset(parameter, outcome.inputs[parameter.name] as number, `For "${field?.text}"`);
      return void page.statement(parameter.label, text(field?.text ?? "", "label"));
    }
    if (isNumeric(parameter)) {
      const entered = { origin, ...this.enteredIn(parameter, field) };
      if (entered.value !== undefined) return this.number(parameter, entered);
      return page.aside("options", () => this.number({ ...parameter, label: this.prefix + parameter.label }, entered));
    }
    const isDefault = parameter.optional && this.prefix && !field?.text.trim();
    if (isDefault) page.aside("options", () => this.choice({ ...parameter, label: this.prefix + parameter.label }));
    else this.choice(parameter, field);
  }

  /** A text that only the add-in can read. */
  private words({ name, label }: Parameter, value: string): void {
    const cell = this.context.page.statement(label, { value, style: "entry" });
    this.arguments[name] = cell;
    this.unchanged[name] = `${cell}=${longLiteral(value)}`;
  }

  private choice(parameter: ChoiceParameter, field?: Field): void {
    const { page } = this.context;
    const { name, label, options } = parameter;
    const [cell, value] = [page.address(COLUMN.value), optionOfField(parameter, field)];
    this.register(parameter, cell);
    this.arguments[name] = cell;
    this.unchanged[name] = `${cell}=${literal(value)}`;
    page.add([
      text(label, "label"),
      text(name),
      { value, style: "entry", options, span: 4 },
      undefined,
      undefined,
      undefined,
      text(options.length > MOST_OPTIONS_LISTED ? "" : options.join(", "), "note"),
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
    return isNamedValue(parameter, field)
      ? this.rounded({ ...this.inSystem(parameter, quantity.value), origin: field.text })
      : this.rounded({ ...quantity, value: tidy(quantity.value) });
  }

  /** A value with more digits than anyone typed shows five of them. */
  private rounded(entered: Entered & { value: number }): Entered {
    return rounded(entered.value, 6) === entered.value
      ? entered
      : { ...entered, numberFormat: numberFormatFor(entered.value) };
  }

  private number(parameter: NumberParameter, { value, unit, origin, numberFormat }: Entered): void {
    const { page, outcome, subject } = this.context;
    const reference = referenceOf(subject, parameter.kind, unit) ?? "";
    const { name, kind, optional } = parameter;
    const [cell, si] = [page.address(COLUMN.value), page.address(COLUMN.si)];
    const converted = toSIFormula(cell, unit, this.addresses[reference]);
    // A blank is 0 in SI. Passed on as it is, it would not be a number to LibreOffice.
    const formula = `IF(ISTEXT(${cell}),"not a number",${unit.offset || converted === cell ? `IF(${cell}="",${parameter.blank ?? 0},${converted})` : converted})`;
    if (unit.referencePower) this.multiples[name] = withUnitFormula(`${cell}+0`, unit);
    // The reference of a relative unit may be the unknown, so the add-in converts what depends on it.
    if (unit.referencePower) this.pass(parameter, cell, unit);
    else this.pass(parameter, si, baseUnit(kind));
    this.register(parameter, si);
    this.unchanged[name] = `${cell}=${literal(value ?? "")}`;
    const now = toSI(value ?? 0, unit, (outcome.inputs[reference] as number) ?? 1);
    page.add([
      text(labelIn(parameter, unit), "label"),
      text(name === "target" ? "" : symbolOf(name)),
      { value, style: "input", numberFormat },
      text(unit.label, "unit"),
      { formula, style: "si", numberFormat: numberFormatFor(now) },
      text(baseUnit(kind).label, "aside"),
      origin && !unit.assumes
        ? originNote(this.unchanged[name], origin)
        : text(
            unit.assumes ? `Taken as ${unit.assumes.state}` : optional && value === undefined ? "Optional" : "",
            "note",
          ),
    ]);
  }

  private register(parameter: Parameter, address: string): void {
    this.addresses[parameter.name] = address;
    this.faults.push(...domainFaults(parameter, address));
  }

  /** A live call gets each number with its unit, so that no guard against wrong units can question it. */
  private pass({ name, optional, blank }: NumberParameter, cell: string, unit: Unit): void {
    if (!this.passedToCall) return;
    const { page } = this.context;
    const spelled = withUnitFormula(`${cell}+0`, unit);
    page.put(page.row, COLUMN.argument, {
      formula: optional && blank === undefined ? `IF(${cell}=0,0,${spelled})` : spelled,
      style: "aside",
    });
    this.arguments[name] = page.address(COLUMN.argument);
  }
}
