import { isNumeric, type NumberParameter, type Parameter } from "../../hydraulics/model/calculator";
import { attempt, HydraulicsError } from "../../hydraulics/model/errors";
import { baseUnit } from "../../units/kinds";
import { scaleToSI } from "../../units/unit";
import { arrayLiteral, callText, literal, toSIFormula, withUnitFormula } from "../formula/write";
import type { Argument, Cell } from "../values";
import { arrange, arrangeLiquid } from "./arrange";
import { bareNumber, cellOfField, unitOfField } from "./fields";
import { comesFromLiquid, liquidOf, type Field, type Job } from "./job";
import { tableOfRows } from "./line-rows";
import { fieldFor, outcomeOfCall } from "./outcome";

/** An argument as formula text, and the value that it has now. */
interface Term {
  text: string;
  value: Argument;
}

const OMITTED: Term = { text: "", value: null };
const constant = (cell: Cell): Term => ({ text: literal(cell), value: [[cell]] });

/** `spelledOut` passes linked numbers as text with their unit, which no guard against wrong units questions. */
function termOf(parameter: Parameter, field: Field | undefined, spelledOut: boolean): Term {
  const cell = cellOfField(parameter, field);
  if (!field?.link) return cell !== null ? constant(cell) : parameter.optional ? OMITTED : constant(0);
  // A cell that is blank now is converted too, for the number that it may get.
  const number = cell === null ? 0 : bareNumber(field.text);
  if (number === undefined || !isNumeric(parameter)) return { text: field.link, value: [[cell]] };
  const unit = unitOfField(parameter.kind, field);
  const converts = unit.factor !== 1 || unit.offset !== 0;
  const isCompound = /[-+*/^&=<>]/.test(field.link.replace(/'[^']*'/g, ""));
  const operand = converts && isCompound ? `(${field.link})` : field.link;
  // Excel's arithmetic would take the text "1/2" for a date.
  const isText = number !== 0 && String(number) !== field.text;
  if (unit.densityPower || isText || (spelledOut && cell !== null))
    return { text: withUnitFormula(cell === null ? `${operand}+0` : field.link, unit), value: [[cell]] };
  return { text: toSIFormula(operand, unit), value: [[scaleToSI(number, unit)]] };
}

function propertyTerm({ liquid }: Job, { name, kind }: NumberParameter, spelledOut: boolean): Term {
  const { id = "", parameters = [] } = liquidOf(liquid) ?? {};
  const terms = arrangeLiquid(id, parameters, constant(name), (item) =>
    termOf(item, liquid.fields[item.name], spelledOut),
  );
  const text = callText(
    id,
    terms.map((term) => term.text),
  );
  const value = outcomeOfCall(
    id,
    terms.map((term) => term.value),
  ).values[name];
  return spelledOut
    ? { text: withUnitFormula(text, baseUnit(kind)), value: [[`${value} ${baseUnit(kind).label}`]] }
    : { text, value: [[value]] };
}

/**
 * The formula that does a job that has an outcome. `output` may be "" for the default. A line's table is the range
 * `tableAddress`, or else an array in the formula.
 */
export function formulaOf(job: Job, output: string, tableAddress?: string): string {
  const call = (spelledOut: boolean): { id: string; args: Term[] } =>
    arrange<Term>(job, output, {
      parameter: (parameter) =>
        comesFromLiquid(job, parameter)
          ? propertyTerm(job, parameter as NumberParameter, spelledOut)
          : termOf(parameter, fieldFor(job, parameter), spelledOut),
      text: constant,
      table() {
        const table = tableOfRows(job.rows);
        return { text: tableAddress ?? arrayLiteral(table), value: table };
      },
      omitted: OMITTED,
    });
  const plain = attempt(() => {
    const { id, args } = call(false);
    const { warnings } = outcomeOfCall(
      id,
      args.map(({ value }) => value),
    );
    return warnings.some(({ code }) => code === "unit") ? undefined : { id, args };
  });
  const { id, args } = plain && !(plain instanceof HydraulicsError) ? plain : call(true);
  return `=${callText(
    id,
    args.map(({ text }) => text),
  )}`;
}
