// One entry of a table as the inputs of its row.
import { HydraulicsError, invalid, orRefusal } from "../../hydraulics/model/errors";
import { kindEntry } from "../../hydraulics/model/kinds";
import {
  isNumeric,
  smallestDiameter,
  type ChoiceParameter,
  type NumberParameter,
  type Values,
} from "../../hydraulics/model/parameters";
import { setMultiple } from "../../hydraulics/model/settle-rows";
import {
  mayBeBlank,
  parameterFor,
  rowTypeOf,
  UNKNOWN,
  type GivenRow,
  type Row,
  type RowType,
  type Table,
} from "../../hydraulics/model/table";
import { ofRow, readingNote, type Warning } from "../../hydraulics/wording/remarks";
import { findUnit, unitFault } from "../../units/kinds";
import { tidy } from "../../units/unit";
import { bareDoubts } from "../arguments/doubts";
import { guardAgainstBore } from "../arguments/guards";
import { readChoice } from "../arguments/read-choice";
import { readNumber, type Reading, type Setting } from "../arguments/read-number";
import { isMark, type Cell } from "../values";
import { cellsOfEntry, type Entry, type Filled } from "./entries";
import type { Column } from "./header";
import type { GivenLength } from "./table-doubts";

interface GivenNumber extends GivenLength {
  parameter: NumberParameter;
}

export interface ReadRow {
  row: GivenRow;
  numbers: GivenNumber[];
  /** The cells for which the row's type has no use. */
  unused: Filled[];
}

/** A table is read once for all of a call's cases, whose densities may differ. */
const settingOf = ({ unit, unitText }: Column): Setting => ({
  assumed: unit,
  assumedText: unitText,
  withoutDensity: true,
});

/** A blank stands for zero only where the table has a column to leave blank. */
function fillBlanks(type: RowType, row: GivenRow, columns: Column[]): void {
  for (const parameter of type.parameters) {
    const { name, label } = parameter;
    if (!isNumeric(parameter) || name in row || mayBeBlank(type, parameter)) continue;
    if (!columns.some((column) => column.name === name)) {
      throw invalid(name, `${type.id} needs a column ${name} (${label.toLowerCase()})`);
    }
    row[name] = readNumber(parameter, null).value;
  }
}

/** A long table repeats its sizes and its materials. */
const READINGS = new WeakMap<Column, Map<NumberParameter, Map<Cell, Reading>>>();

function readOnce(table: Table, parameter: NumberParameter, filled: Filled): Reading {
  const { column, cell } = filled;
  const ofColumn = READINGS.get(column) ?? READINGS.set(column, new Map()).get(column);
  const seen = ofColumn?.get(parameter) ?? ofColumn?.set(parameter, new Map()).get(parameter);
  const reading = seen?.get(cell) ?? readIn(table, parameter, filled);
  seen?.set(cell, reading);
  return reading;
}

/** The unit of a column is that of its widest parameter, which a row's own may not have. */
function readIn({ takesDensity }: Table, parameter: NumberParameter, { column, cell }: Filled): Reading {
  if (column.unit && !findUnit(parameter.kind, column.unit.label)) {
    // A cell may have a unit of its own.
    const own = column.parameter?.kind === "setting" && orRefusal(() => readNumber(parameter, cell));
    if (own && !(own instanceof HydraulicsError) && !own.bare) return own;
    throw invalid(column.name, `${column.name}: ${unitFault(parameter.kind, column.unit.label)}`);
  }
  return readNumber({ ...parameter, name: column.name }, cell, { ...settingOf(column), withoutDensity: !takesDensity });
}

export function readRow(table: Table, entry: Entry, columns: Column[], mayBeUnknown: boolean): ReadRow {
  const { typeName, filled } = entry;
  const typeColumn = table.types?.column;
  if (typeColumn && !typeName) throw invalid(typeColumn, `${typeColumn} is blank, but the row has dimensions`);
  const type = rowTypeOf(table, typeName, cellsOfEntry(entry));
  // A row that is worked out by its own figure keeps its name as its tag.
  const isRenamed =
    typeColumn &&
    typeName !== type.id &&
    !entry.filled.some(({ column }) => column.name === table.types?.qualifier) &&
    orRefusal(() => rowTypeOf(table, typeName)) !== type;
  const tag = entry.tag || (isRenamed ? typeName : "");
  const read: ReadRow = { row: { tag }, numbers: [], unused: [] };
  if (typeColumn) read.row[typeColumn] = type.id;
  for (const { column, cell } of filled) {
    const parameter = parameterFor(type, column.name);
    if (!parameter) {
      read.unused.push({ column, cell });
      continue;
    }
    const { name } = parameter;
    if ((mayBeUnknown || (table.takesMarks && isNumeric(parameter))) && isMark(cell)) {
      read.row[name] = UNKNOWN;
      continue;
    }
    const reading = isNumeric(parameter) && readOnce(table, parameter, { column, cell });
    const value = reading ? reading.value : readChoice(parameter as ChoiceParameter, [[cell]]).option;
    if (name in read.row && read.row[name] !== value) throw invalid(name, `two columns give ${name}, and they differ`);
    if (value === 0 && !Number.isNaN((parameter as NumberParameter).blank)) continue;
    read.row[name] = value;
    if (reading) {
      const number = reading.unit ? tidy(reading.value / reading.unit.factor) : reading.value;
      read.numbers.push({ parameter: parameter as NumberParameter, column, reading, number });
    }
  }
  fillBlanks(type, read.row, columns);
  return read;
}

function isHarmless({ type, inputs }: Row, { column, cell }: Filled): boolean {
  const { parameter } = column;
  const reading =
    parameter && isNumeric(parameter) ? orRefusal(() => readNumber(parameter, cell, settingOf(column))) : undefined;
  return (
    type.isHarmless?.(column.name, reading instanceof HydraulicsError ? undefined : reading?.value, inputs) ?? false
  );
}

/** Converts what is relative to another input, and judges what can be judged only once the row's blanks are filled. */
export function completeRow(row: Row, { numbers, unused }: ReadRow): Warning[] {
  const { type, inputs, place } = row;
  const circumstances = { inputs: inputs as Values, bore: smallestDiameter(type.parameters, inputs) };
  const doubts = numbers.flatMap(({ parameter, reading: { value, bare, referencePower, doubts } }) => {
    if (referencePower && kindEntry(parameter.kind).reference) setMultiple(row, parameter.name, value);
    else if (referencePower) row.densityPowers[parameter.name] = referencePower;
    if (bare) guardAgainstBore(parameter, value, circumstances.bore);
    const all = bare ? [...doubts, ...bareDoubts(parameter, value, circumstances)] : doubts;
    return all.map((doubt) => ({ ...doubt, input: parameter.name }));
  });
  const passedOver = unused
    .filter((filled) => !isHarmless(row, filled))
    .map(({ column }) => readingNote("unused", `${column.name} was passed over, since ${type.id} has none`));
  return [...doubts, ...passedOver].map((warning) => ofRow(place, warning));
}
