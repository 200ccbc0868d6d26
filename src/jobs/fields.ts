import { readChoice } from "../cells/arguments/read-choice";
import { readNumber } from "../cells/arguments/read-number";
import { restated } from "../cells/arguments/restate";
import { CellError, isBlank, LONGEST_TEXT, type Cell, type Grid } from "../cells/values";
import { HydraulicsError, orRefusal } from "../hydraulics/model/errors";
import type { Kind } from "../hydraulics/model/kinds";
import { isNumeric, type ChoiceParameter, type NumberParameter, type Parameter } from "../hydraulics/model/parameters";
import type { GivenRow } from "../hydraulics/model/table";
import { baseUnit, findUnit, unitIn, type UnitSystem } from "../units/kinds";
import { parseLeadingNumber } from "../units/parse-number";
import { parseQuantity } from "../units/parse-quantity";
import { fromSI, scaleToSI, type Unit } from "../units/unit";
import type { Field, Fields } from "./job";

export const unitOfField = (kind: Kind, field?: Field): Unit => findUnit(kind, field?.unit ?? "") ?? baseUnit(kind);

/** The number in a text that holds nothing else. */
export function bareNumber(text: string): number | undefined {
  const number = text.length > LONGEST_TEXT ? undefined : orRefusal(() => parseLeadingNumber(text));
  return number instanceof HydraulicsError || number?.rest ? undefined : number?.value;
}

/** The codes of the doubts about how a cell is written. */
export function doubtsOf(parameter: NumberParameter, cell: Cell, assumed?: Unit): string {
  const reading = orRefusal(() => readNumber(parameter, cell, { assumed }));
  return reading instanceof HydraulicsError ? "" : reading.doubts.map(({ code }) => code).join();
}

/** A field as a cell would hold it, with its unit unless it is bare. "2.0 in" and "18.000 kg/h" keep their digits. */
export function cellOfField(parameter: Parameter, field?: Field): Cell {
  const text = field?.text.trim();
  if (!text) return null;
  const quantity = isNumeric(parameter) && bareNumber(text) !== undefined && quantityOfField(parameter, field);
  if (!quantity) return text;
  const label = field?.bare ? "" : quantity.unit.label;
  const plain = label ? `${quantity.value} ${label}` : quantity.value;
  const typed = `${text} ${label}`.trim();
  return typed === String(plain) || doubtsOf(parameter, typed) === doubtsOf(parameter, plain) ? plain : typed;
}

/** What is wrong with a field by itself. */
export function faultOfField(parameter: Parameter, field?: Field): HydraulicsError | undefined {
  const [[cell]] = restated([parameter], { [parameter.name]: [[cellOfField(parameter, field)]] })[
    parameter.name
  ] as Grid;
  const outcome = orRefusal(() =>
    isNumeric(parameter) ? readNumber(parameter, cell) : readChoice(parameter, [[cell]]),
  );
  return outcome instanceof HydraulicsError ? outcome : undefined;
}

/** The field that shows a cell. `assumed` is the unit of a bare number. */
export function fieldOfCell(parameter: Parameter, cell: Cell, assumed?: Unit): Field {
  const text = cell instanceof CellError ? cell.code : String(cell ?? "").trim();
  if (!isNumeric(parameter)) {
    const chosen = orRefusal(() => readChoice(parameter, [[cell]]));
    // A name that leaves something open stays, and so does what is said of it.
    return { text: chosen instanceof HydraulicsError || chosen.assumption ? text : chosen.option, unit: "" };
  }
  const unit = (assumed ?? baseUnit(parameter.kind)).label;
  if (isBlank(cell) || text === "0") return { text: parameter.optional || cell === null ? "" : text, unit };
  const number = text.length > LONGEST_TEXT ? undefined : orRefusal(() => parseLeadingNumber(text));
  const own = number && !(number instanceof HydraulicsError) && number.rest && findUnit(parameter.kind, number.rest);
  const forms = own ? [String(number.value), number.text].map((digits) => ({ text: digits, unit: own.label })) : [];
  return (
    forms.find((form) => doubtsOf(parameter, cellOfField(parameter, form)) === doubtsOf(parameter, cell)) ?? {
      text,
      unit,
    }
  );
}

/** The option that a field comes to, or "". */
export function optionOfField(parameter: ChoiceParameter, field?: Field): string {
  const chosen = orRefusal(() => readChoice(parameter, [[cellOfField(parameter, field)]]));
  return chosen instanceof HydraulicsError ? "" : chosen.option;
}

/** The fields, with each text that says more than its own input parted among the inputs that it gives. */
export function restatedFields(parameters: Parameter[], fields: Fields): Fields {
  const changes = parameters.flatMap(({ name, restates }) =>
    Object.entries(restates?.(fields[name]?.text ?? "") ?? {}).map(([other, text]) => {
      const field = fieldOfCell(parameters.find((item) => item.name === other) as Parameter, text);
      const link = other === name && fields[name]?.link;
      // The linked cell still has the whole text, which a formula passes on as it is.
      return [other, link ? { text, unit: fields[name]?.unit, link } : field];
    }),
  );
  return changes.length ? { ...fields, ...Object.fromEntries(changes) } : fields;
}

/** The fewest digits that stay within 1e-7, so that a round trip between systems gives back what was typed. */
function shortest(value: number): string {
  for (let digits = 1; ; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (!(Math.abs(rounded - value) > 1e-7 * Math.abs(value)))
      return Math.abs(rounded) < 1e-4 && rounded ? rounded.toExponential() : String(rounded);
  }
}

/** Fields that show those of `inputs` that are among the parameters. */
export const fieldsShowing = (parameters: Parameter[], inputs: GivenRow, system: UnitSystem): Fields =>
  Object.fromEntries(
    parameters
      .filter(({ name }) => name in inputs)
      .map((item) => {
        const value = inputs[item.name];
        return [
          item.name,
          isNumeric(item) && typeof value === "number"
            ? fieldOfValue(item.kind, value, system)
            : { text: String(value), unit: isNumeric(item) ? unitIn(system, item.kind).label : "" },
        ];
      }),
  );

export function fieldOfValue(kind: Kind, value: number, system: UnitSystem): Field {
  const unit = unitIn(system, kind);
  const text = shortest(fromSI(value, unit, NaN));
  // A whole number of inches would pass for a pipe's size.
  return {
    text: kind === "diameter" && unit.label === "in" && /^\d+$/.test(text) ? `${text}.0` : text,
    unit: unit.label,
  };
}

/** The number and the unit that a field states, or undefined for a blank or a fault. */
export function quantityOfField({ kind }: NumberParameter, field?: Field): { value: number; unit: Unit } | undefined {
  if (!field?.text.trim() || field.text.length > LONGEST_TEXT) return undefined;
  const quantity = orRefusal(() => parseQuantity(field.text, kind));
  return quantity instanceof HydraulicsError
    ? undefined
    : { value: quantity.value, unit: quantity.unit ?? unitOfField(kind, field) };
}

/** Whether a field gives its value by a name, such as a pipe's size or a material. */
export function isNamedValue(parameter: NumberParameter, field?: Field): boolean {
  const isInBaseUnit = quantityOfField(parameter, field)?.unit === baseUnit(parameter.kind);
  return Boolean(field && isInBaseUnit && !parseQuantity(field.text, parameter.kind).parts);
}

/** Whether a field is text with a unit, a pipe size or a material. */
export const statesUnit = (parameter: NumberParameter, field: Field): boolean =>
  bareNumber(field.text) === undefined && quantityOfField(parameter, field) !== undefined;

/** The same value in another system's unit. Links, doubted numbers, text with its own unit and relative units stay. */
export function inSystem(parameter: Parameter, field: Field, system: UnitSystem): Field {
  if (!isNumeric(parameter) || field.link || field.bare || doubtsOf(parameter, cellOfField(parameter, field)))
    return field;
  const { kind } = parameter;
  const [value, from, to] = [bareNumber(field.text), unitOfField(kind, field), unitIn(system, kind)];
  if (from === to || (field.text.trim() && !quantityOfField(parameter, field))) return field;
  if (value === undefined) return { ...field, unit: to.label };
  return from.referencePower ? field : { ...field, ...fieldOfValue(kind, scaleToSI(value, from), system) };
}

/** A gauge pressure is not the absolute one that its parameter stands for, nor a viscosity in cP a kinematic one. */
export const labelIn = ({ label }: Parameter, unit?: Unit): string =>
  unit?.offset
    ? label.replace(", absolute", "")
    : unit?.referencePower
      ? label.replace("Kinematic", "Dynamic").replace("Volume flow", "Mass flow")
      : label;
