// A table as an argument: its columns, the types of its rows, and how a row's blanks are filled.
import { rowName, type RowPlace } from "../wording/remarks";
import { inRow, invalid } from "./errors";
import { checkInput, requireRecord, requireText, type Inputs, type Parameter } from "./parameters";
import { enforce, type Rule } from "./rules";

export const ROW_BEFORE = Symbol("the row before");

export interface RowType {
  id: string;
  title: string;
  parameters: Parameter[];
  /** Columns that stand for a parameter of another name. The first of them is the one that HC writes. */
  aliases?: Record<string, string>;
  /** What a blank copies: another parameter of the row, or what the row before hands on. */
  copies?: Record<string, string | typeof ROW_BEFORE>;
  handsOn?: string;
  refusals?: Rule[];
  /** Whether a value in a column for which the row has no use is only filled down, and loses nothing. */
  isHarmless?(column: string, value: number | undefined, inputs: Inputs): boolean;
}

/** A row as a program gives it: each value under its column's name. */
export type GivenRow = Record<string, number | string | undefined>;

/** By column, a pattern for the whole title: in small letters, with no accents, unit or punctuation. */
export interface LooseTitles {
  /** The likeliest pattern comes first. */
  taken: [column: string, pattern: RegExp][];
  /** Titles that are not taken, each with what to do about it. */
  unclear: [pattern: RegExp, advice: string][];
}

export interface TableInput {
  label: string;
  kind: "table";
  /** What Excel says of the argument. */
  description: string;
  optional?: boolean;
  /** Every column that a row may have, but for the tag. HC always writes the first. */
  columns: Parameter[];
  /** Where rows are of several types: the column that says which, and the type that a text names. */
  types?: { column: string; all: RowType[]; named(name: string): RowType };
  /** More titles for the columns, in small letters. */
  otherTitles?: Record<string, string>;
  /** Titles that count only where the table has none of those for that column. */
  looseTitles?: LooseTitles;
  /** The column that counts identical items, and whether a row of some type is measured in place of being counted. */
  count?: { column: string; isMeasured(type: RowType): boolean };
  mostRows: number;
  /** Its name in the library, where that is not the argument's. */
  libraryName?: string;
  example: GivenRow[];
}

export type Table = TableInput & { name: string };

/** A row with all of its inputs settled. */
export interface Row {
  type: RowType;
  place: RowPlace;
  tag: string;
  inputs: Inputs;
  /** The inputs that were left blank, and copy another. */
  copied: string[];
}

export type Tables = Record<string, Row[]>;

/** `name` counts only where the table has several types. */
export const rowTypeOf = ({ types, name: id, label, columns }: Table, name: string): RowType =>
  types?.named(name) ?? { id, title: label, parameters: columns };

export const parameterFor = ({ parameters, aliases }: RowType, column: string): Parameter | undefined =>
  parameters.find(({ name }) => name === (aliases?.[column] ?? column));

export const columnFor = ({ aliases = {} }: RowType, { name }: Parameter): string =>
  Object.keys(aliases).find((column) => aliases[column] === name) ?? name;

export const mayBeBlank = ({ copies }: RowType, { name, optional }: Parameter): boolean =>
  Boolean(optional || copies?.[name]);

function byParameter(type: RowType, cells: Record<string, unknown>): Record<string, unknown> {
  const given: Record<string, unknown> = {};
  for (const [column, value] of Object.entries(cells)) {
    if (value === undefined) continue;
    const name = parameterFor(type, column)?.name;
    if (!name) throw invalid(column, `${type.id} has no ${column}`);
    if (name in given && given[name] !== value) throw invalid(column, `two columns give ${name}, and they differ`);
    given[name] = value;
  }
  return given;
}

function settleRow(table: Table, row: Record<string, unknown>, place: RowPlace, before?: Row): Row {
  const { [table.types?.column ?? ""]: typeName, tag, ...cells } = row;
  const type = rowTypeOf(table, table.types ? requireText(table.types.column, typeName) : "");
  const given = byParameter(type, cells);
  const blanks = Object.entries(type.copies ?? {}).filter(([name]) => !(name in given));
  for (const [name, source] of blanks) {
    given[name] = source === ROW_BEFORE ? before?.inputs[before.type.handsOn ?? ""] : given[source];
    if (given[name] !== undefined) continue;
    throw invalid(
      name,
      `${name} is blank, but the first row must give the ${parameterFor(type, name)?.label.toLowerCase()}`,
    );
  }
  const inputs = Object.fromEntries(type.parameters.map((item) => [item.name, checkInput(item, given[item.name])]));
  enforce(type.refusals ?? [], { parameters: type.parameters, outputs: [] }, inputs);
  return { type, place, tag: tagOf(tag), inputs, copied: blanks.map(([name]) => name) };
}

const tagOf = (value: unknown): string => (typeof value === "string" || typeof value === "number" ? String(value) : "");

/** Checks the rows of a table, and fills their blanks. `numbers` are those by which messages name them. */
export function settleRows(table: Table, given: unknown, numbers: number[] = []): Row[] {
  const { name, libraryName = name, mostRows, types } = table;
  if (given === undefined && table.optional) return [];
  if (!Array.isArray(given)) throw invalid(libraryName, `${libraryName} must be a list of rows`);
  if (given.length > mostRows) throw invalid(libraryName, `${libraryName} may have at most ${mostRows} rows`);
  const rows: Row[] = [];
  for (const [index, item] of given.entries()) {
    const number = numbers[index] ?? index + 1;
    const row = requireRecord(rowName({ table: name, number, name: "" }), item);
    const place = { table: name, index, number, name: tagOf(row.tag) || tagOf(row[types?.column ?? ""]) };
    rows.push(inRow(place, () => settleRow(table, row, place, rows[index - 1])));
  }
  return rows;
}
