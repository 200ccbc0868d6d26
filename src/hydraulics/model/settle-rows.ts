// Checks the rows of a table, and fills their blanks.
import { rowName, type RowPlace } from "../wording/remarks";
import { inRow, invalid } from "./errors";
import { kindEntry } from "./kinds";
import {
  checkInput,
  requireRecord,
  requireText,
  type Inputs,
  type NumberParameter,
  type Parameter,
} from "./parameters";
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
  const filled: string[] = [];
  for (const [name, source] of Object.entries(type.copies ?? {})) {
    if (name in given) continue;
    const [donor, input = ""] = typeof source === "string" ? [] : donorAmong(earlier, source, (row) => row.type);
    const value = typeof source === "string" ? given[source] : donor?.inputs[input];
    // A pump may have no diameter to hand on.
    if (typeof source === "string" || (donor && (value !== 0 || source !== ROW_BEFORE))) {
      given[name] = value;
      filled.push(name);
      continue;
    }
    const { label, optional } = parameterFor(type, name) as Parameter;
    if (optional) continue;
    const wanted = label.toLowerCase();
    const fault =
      source !== ROW_BEFORE || donor
        ? `${source.from} ${donor ? "has none" : "is missing"}: give the ${wanted}`
        : `the first row must give the ${wanted}`;
    throw invalid(name, `${name} is blank, but ${fault}`);
  }
  return filled;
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
  const inputs: Inputs = {};
  for (const item of type.parameters)
    inputs[item.name] = isPending(item.name) ? NaN : checkInput(item, given[item.name]);
  if (type.refusals?.length)
    enforce(type.refusals, { parameters: type.parameters, outputs: [] }, { ...type.fixed, ...inputs });
  return { type, place, tag: tagOf(tag), inputs, copied, multiples: {}, densityPowers: {}, unknown, given: row };
}

const tagOf = (value: unknown): string => (typeof value === "string" || typeof value === "number" ? String(value) : "");

/** What a message calls a row: by its tag or else its type, behind the name of its group. */
export const placeName = (group: string, own: string): string =>
  group && own && group !== own ? `${group}, ${own}` : group || own;

export function settleRows(table: Table, given: unknown, { numbers = [], mayBeUnknown }: Settling = {}): Row[] {
  const { name, libraryName = name, mostRows, types, nameColumn = "", groupColumns = [] } = table;
  if (given === undefined && table.optional) return [];
  if (!Array.isArray(given)) throw invalid(libraryName, `${libraryName} must be a list of rows`);
  if (given.length > mostRows) throw invalid(libraryName, `${libraryName} may have at most ${mostRows} rows`);
  const x = mayBeUnknown || table.takesMarks ? NaN : undefined;
  let group: Row[] = [];
  let groupName = "";
  return Array.from(given, (item, index) => {
    const number = numbers[index] ?? index + 1;
    const row = requireRecord(rowName({ table: name, number, name: "" }), item) as GivenRow;
    const startsGroup = groupColumns.some((column) => row[column]);
    if (startsGroup) group = [];
    if (startsGroup || !groupColumns.length) groupName = tagOf(row[nameColumn]);
    const place = {
      table: name,
      index,
      number,
      name: placeName(groupName, tagOf(row.tag) || tagOf(row[types?.column ?? ""])),
    };
    const settled = inRow(place, () => settleRow(table, row, place, group, x));
    group.push(settled);
    return settled;
  });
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
