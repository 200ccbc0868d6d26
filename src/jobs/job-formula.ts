import type { Argument, Cell } from "../cells/values";
import { arrayLiteral, callText, longLiteral, toSIFormula, withUnitFormula } from "../formula/write";
import { subjectById } from "../hydraulics/catalogue";
import { HydraulicsError, orRefusal } from "../hydraulics/model/errors";
import { isNumeric, type NumberParameter, type Parameter } from "../hydraulics/model/parameters";
import { checkText } from "../hydraulics/wording/remarks";
import { baseUnit } from "../units/kinds";
import { scaleToSI } from "../units/unit";
import { callOfJob, fluidArguments } from "./call-of-job";
import { bareNumber, cellOfField, unitOfField } from "./fields";
import { outcomeOfCall, withImplied } from "./implied";
import { comesFromFluid, fieldOf, type Field, type Job } from "./job";
import { gridOfRows } from "./rows";

/** An argument as formula text, and the value that it has now. */
interface Term {
  text: string;
  value: Argument;
}

const OMITTED: Term = { text: "", value: null };
const constant = (cell: Cell): Term => ({ text: longLiteral(cell), value: [[cell]] });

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
  if (unit.referencePower || isText || (spelledOut && cell !== null && !field.bare))
    return { text: withUnitFormula(cell === null ? `${operand}+0` : field.link, unit), value: [[cell]] };
  return { text: toSIFormula(operand, unit), value: [[scaleToSI(number, unit)]] };
}

function propertyTerm({ fluid }: Job, { name, kind }: NumberParameter, spelledOut: boolean): Term {
  const source = subjectById(fluid.id);
  const { id } = source;
  const terms = fluidArguments(source, constant(name), (item) => termOf(item, fluid.fields[item.name], spelledOut));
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
 * The formula that does a job that has an outcome. `output` may be "" for the default. A table is the range that
 * `addresses` has under its name, or else an array in the formula.
 */
export function formulaOf(stated: Job, output: string, addresses: Record<string, string> = {}): string {
  const job = withImplied(stated);
  const call = (spelledOut: boolean): { id: string; args: Term[] } =>
    callOfJob<Term>(job, output, {
      parameter: (parameter) =>
        comesFromFluid(job, parameter)
          ? propertyTerm(job, parameter as NumberParameter, spelledOut)
          : termOf(parameter, fieldOf(job, parameter), spelledOut),
      text: constant,
      table(table) {
        const grid = gridOfRows(table, job.tables[table.name]);
        return { text: addresses[table.name] ?? arrayLiteral(grid), value: grid };
      },
      omitted: OMITTED,
    });
  // The plain form serves where its cell would have the same doubts as the job.
  const [plain, spelledOut] = [call(false), call(true)];
  const doubts = ({ id, args }: typeof plain): string => {
    const outcome = orRefusal(() =>
      outcomeOfCall(
        id,
        args.map(({ value }) => value),
      ),
    );
    return outcome instanceof HydraulicsError ? outcome.message : checkText(outcome.readingNotes);
  };
  const { id, args } = doubts(plain) === doubts(spelledOut) ? plain : spelledOut;
  return `=${callText(
    id,
    args.map(({ text }) => text),
  )}`;
}
