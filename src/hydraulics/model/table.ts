// A table as an argument: its columns, the types of its rows, and how a row's blanks are filled.
import type { RowPlace } from "../wording/remarks";
import type { Inputs, Parameter, Values } from "./parameters";
import type { Rule } from "./rules";

/** What a blank takes from an earlier row: the nearest one for which `input` names an input. */
export interface Inherited {
  from: string;
  input(type: RowType): string | undefined;
}

export const ROW_BEFORE: Inherited = { from: "the row before", input: ({ handsOn }) => handsOn };

/** Stands in a given row for a solver's unknown. */
export const UNKNOWN = "?";

export interface RowType {
  id: string;
  title: string;
  parameters: Parameter[];
  /** Columns that stand for a parameter of another name. The first of them is the one that HC writes. */
  aliases?: Record<string, string>;
  /** What a blank copies: another parameter of the row, or one of an earlier row. */
  copies?: Record<string, string | Inherited>;
  /** The parameter that, left blank in a range, is the first dimension of the rows that follow. */
  leadsTo?: string;
  /** For a type that its values or the rows before it settle: the one that it comes to, which has the same id. */
  settled?(given: GivenRow, earlier: Row[]): RowType;
  handsOn?: string;
  /** The choices that its name makes, and that its refusals may test. */
  fixed?: Inputs;
  refusals?: Rule[];
  /** Whether a value in a column for which the row has no use is only filled down, and loses nothing. */
  isHarmless?(column: string, value: number | undefined, inputs: Inputs): boolean;
}

/** A row as a program gives it: each value under its column's name. */
export type GivenRow = Record<string, number | string | undefined>;

/** By column, a pattern for the whole title: in small letters, with no accents, unit or punctuation. */
export interface LooseTitles {
  /** The likeliest pattern comes first. A title may stand for a unit too. */
  taken: [column: string, pattern: RegExp, unit?: string][];
  /**
   * Columns that even their own name gives only loosely, since saved tables may have it over their notes. Those that
   * are `essential` are never passed over where a row that uses them is refused.
   */
  only: Record<string, "essential" | "dispensable">;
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
  /** Where rows are of several types. */
  types?: {
    /** The column that says which, and the one that may say more. */
    column: string;
    qualifier: string;
    all: RowType[];
    /** The type that a text names, in a row that has these other cells. */
    named(name: string, cells: GivenRow): RowType;
    /** The type of a row that names none, if its cells say. */
    implied?(cells: GivenRow): string | undefined;
    /** The type of a second row that a row stands for too, and the column that goes to it. */
    second?(name: string, cells: GivenRow): [type: string, column: string] | undefined;
  };
  /** More titles for the columns, in small letters. */
  otherTitles?: Record<string, string>;
  /** Titles that count only where the table has none of those for that column. */
  looseTitles?: LooseTitles;
  /** The column that counts identical items, and whether a row of some type is measured in place of being counted. */
  count?: { column: string; isMeasured(type: RowType): boolean };
  /** Whether its subject converts a head or a mass flow in it, by the density of each case. */
  takesDensity?: boolean;
  /** The column that names a row, or a group of rows. */
  nameColumn?: string;
  /** The columns that start a group. A row without them goes on with the group above, and copies only from that. */
  groupColumns?: string[];
  /** Whether its subject finds a value for each cell that is marked as unknown. */
  takesMarks?: boolean;
  /** Whether a fault under a loosely known title refuses the table, which otherwise is read without that column. */
  isStrict?: boolean;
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
  /** The inputs that were given as a multiple of another, with that multiple. */
  multiples: Values;
  /** The inputs that have yet to be multiplied by the density, with its power. */
  densityPowers: Values;
  /** The input that is a solver's unknown. It is NaN until that is found, as is all that copies it. */
  unknown?: string;
  /** What it was settled from. */
  given: GivenRow;
}

export type Tables = Record<string, Row[]>;

/** `name` counts only where the table has several types. */
export const rowTypeOf = ({ types, name: id, label, columns }: Table, name: string, cells: GivenRow = {}): RowType =>
  types?.named(name, cells) ?? { id, title: label, parameters: columns };

export const parameterFor = ({ parameters, aliases }: RowType, column: string): Parameter | undefined =>
  parameters.find(({ name }) => name === (aliases?.[column] ?? column));

export const columnFor = ({ aliases = {} }: RowType, { name }: Parameter): string =>
  Object.keys(aliases).find((column) => aliases[column] === name) ?? name;

export const mayBeBlank = ({ copies }: RowType, { name, optional }: Parameter): boolean =>
  Boolean(optional || copies?.[name]);

/** The row that a blank inherits from, and the name of the input there. */
export function donorAmong<Item>(
  earlier: Item[],
  { input }: Inherited,
  typeOf: (item: Item) => RowType,
): [Item, string] | [] {
  const donor = earlier.findLast((item) => input(typeOf(item)));
  return donor ? [donor, input(typeOf(donor)) as string] : [];
}
