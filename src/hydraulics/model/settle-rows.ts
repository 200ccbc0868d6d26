// Checks the rows of a table, and fills their blanks.
import { rowName, type RowPlace } from "../wording/remarks";
import { inRow, invalid } from "./errors";
import { kindEntry } from "./kinds";
import { checkInput, requireRecord, requireText, type NumberParameter } from "./parameters";
import { enforce } from "./rules";
import {
  donorAmong,
  parameterFor,
  ROW_BEFORE,
  rowTypeOf,
  UNKNOWN,
  type GivenRow,
  type Row,
  type RowType,
  type Table,
} from "./table";

export interface Settling {
  /** Those by which messages name the rows. */
  numbers?: number[];
  mayBeUnknown?: boolean;
}

function byParameter(type: RowType, cells: GivenRow, qualifier?: string): GivenRow {
  const given: GivenRow = {};
  for (const [column, value] of Object.entries(cells)) {
    if (value === undefined) continue;
    const name = parameterFor(type, column)?.name;
    if (!name && column === qualifier) continue;
    if (!name) throw invalid(column, `${type.id} has no ${column}`);
    if (name in given && given[name] !== value) throw invalid(column, `two columns give ${name}, and they differ`);
    given[name] = value;
  }
  return given;
}

/** Fills the blanks that copy something, and gives their names. */
function fillCopies(type: RowType, given: GivenRow, earlier: Row[]): string[] {
  const blanks = Object.entries(type.copies ?? {}).filter(([name]) => !(name in given));
  for (const [name, source] of blanks) {
    if (typeof source === "string") {
      given[name] = given[source];
      continue;
    }
    const [donor, input = ""] = donorAmong(earlier, source, (row) => row.type);
    const label = parameterFor(type, name)?.label.toLowerCase();
    const fault =
      source === ROW_BEFORE ? `the first row must give the ${label}` : `${source.from} is missing: give the ${label}`;
    if (!donor) throw invalid(name, `${name} is blank, but ${fault}`);
    given[name] = donor.inputs[input];
  }
  return blanks.map(([name]) => name);
}

/** `x` is the unknown, where the row may have one. */
function settleRow(table: Table, row: GivenRow, place: RowPlace, earlier: Row[], x?: number): Row {
  const { [table.types?.column ?? ""]: typeName, tag, ...cells } = row;
  const named = rowTypeOf(table, table.types ? requireText(table.types.column, typeName) : "", cells);
  const given = byParameter(named, cells, table.types?.qualifier);
  const unknown = x === undefined ? undefined : Object.keys(given).find((name) => given[name] === UNKNOWN);
  if (unknown) given[unknown] = x;
  const inherited = fillCopies(named, given, earlier);
  const type = named.settled?.(given, earlier) ?? named;
  const copied = [...inherited, ...fillCopies(type, given, earlier)];
  const isPending = (name: string): boolean => Number.isNaN(given[name]) && (name === unknown || copied.includes(name));
  const inputs = Object.fromEntries(
    type.parameters.map((item) => [item.name, isPending(item.name) ? NaN : checkInput(item, given[item.name])]),
  );
  enforce(type.refusals ?? [], { parameters: type.parameters, outputs: [] }, { ...type.fixed, ...inputs });
  return { type, place, tag: tagOf(tag), inputs, copied, multiples: {}, densityPowers: {}, unknown, given: row };
}

const tagOf = (value: unknown): string => (typeof value === "string" || typeof value === "number" ? String(value) : "");

export function settleRows(table: Table, given: unknown, { numbers = [], mayBeUnknown }: Settling = {}): Row[] {
  const { name, libraryName = name, mostRows, types } = table;
  if (given === undefined && table.optional) return [];
  if (!Array.isArray(given)) throw invalid(libraryName, `${libraryName} must be a list of rows`);
  if (given.length > mostRows) throw invalid(libraryName, `${libraryName} may have at most ${mostRows} rows`);
  const rows: Row[] = [];
  for (const [index, item] of given.entries()) {
    const number = numbers[index] ?? index + 1;
    const row = requireRecord(rowName({ table: name, number, name: "" }), item) as GivenRow;
    const place = { table: name, index, number, name: tagOf(row.tag) || tagOf(row[types?.column ?? ""]) };
    rows.push(inRow(place, () => settleRow(table, row, place, rows, mayBeUnknown ? NaN : undefined)));
  }
  return rows;
}

/** Makes an input of a settled row a multiple of the one that its kind refers to. */
export function setMultiple({ type, inputs, multiples }: Row, name: string, multiple: number): void {
  const { reference = "" } = kindEntry((parameterFor(type, name) as NumberParameter).kind);
  multiples[name] = multiple;
  inputs[name] = multiple * (inputs[reference] as number);
}

/** The same rows with a value for their unknown. Throws where that value is refused. */
export function rowsAt(table: Table, pending: Row[], x: number): Row[] {
  const rows: Row[] = [];
  for (const old of pending) {
    const isOpen = old.type.settled || Object.values(old.inputs).includes(NaN);
    const row = isOpen ? inRow(old.place, () => settleRow(table, old.given, old.place, rows, x)) : old;
    if (isOpen) for (const [name, multiple] of Object.entries(old.multiples)) setMultiple(row, name, multiple);
    rows.push({ ...row, densityPowers: old.densityPowers });
  }
  return rows;
}
