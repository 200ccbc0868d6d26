import { invalid } from "../../hydraulics/model/errors";
import { isNumeric, type Parameter } from "../../hydraulics/model/parameters";
import type { Table } from "../../hydraulics/model/table";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { findUnit, unitFault } from "../../units/kinds";
import type { Unit } from "../../units/unit";
import { isNoUnit, plainName, splitNameAndUnit } from "../names";
import { isBlank, LONGEST_TEXT, type Cell, type Grid } from "../values";

export interface Column {
  index: number;
  /** "tag", the column of the rows' types, or a parameter's name. */
  name: string;
  /** Undefined for the first two. */
  parameter?: Parameter;
  unit?: Unit;
}

export interface Header {
  /** The rows under it. */
  body: Grid;
  columns: Column[];
  /** The titles of the columns that hold something, and mean nothing to HC. */
  passedOver: string[];
}

const isText = (cell: Cell): cell is string => typeof cell === "string" && cell.length <= LONGEST_TEXT;

/** Also reads "dz_m" and "dz in m". "d_in" is left unknown, since it may be the inside diameter. */
function splitTitle(title: string): [key: string, unit: string] {
  const [word, unit] = splitNameAndUnit(title.replace(/_(?=mm?$|ft$)| in (?=\w)/, " "));
  return [plainName(word), unit];
}

function nameIn({ columns, types, otherTitles = {} }: Table, cell: Cell): string | undefined {
  if (!isText(cell)) return undefined;
  const [key] = splitTitle(cell);
  if (key === "tag" || (types && key.replace(/s$/, "") === types.column)) return key.replace(/s$/, "");
  const spelled = (spell: (name: string) => string): string | undefined =>
    columns.findLast(({ name }) => spell(name).toLowerCase() === key)?.name;
  return spelled(String) ?? spelled(symbolOf) ?? (Object.hasOwn(otherTitles, key) ? otherTitles[key] : undefined);
}

const unitOf = (parameter: Parameter | undefined, text: string): Unit | undefined =>
  parameter && isNumeric(parameter) ? findUnit(parameter.kind, text) : undefined;

function readColumn(table: Table, cell: Cell, index: number): Column | undefined {
  const name = nameIn(table, cell);
  if (!name || !isText(cell)) return undefined;
  if (/^\s*(kv[ ,/]+cv|cv\W+kv\W?)\s*$/i.test(cell)) throw invalid(table.name, `column "${cell}": write Kv or Cv`);
  const parameter = table.columns.find((item) => item.name === name);
  const [key, stated] = splitTitle(cell);
  const unitText = isNoUnit(stated) && key === "cv" ? key : stated;
  if (isNoUnit(unitText)) return { index, name, parameter };
  const unit = unitOf(parameter, unitText);
  if (unit) return { index, name, parameter, unit };
  // "K source" is a column of notes, but "L [furlong]" is a dimension that must not be lost.
  if (!parameter || !isNumeric(parameter) || !/[[(]/.test(cell)) return undefined;
  throw invalid(table.name, `column "${cell}": ${unitFault(parameter.kind, unitText)}`);
}

/** The columns with the units of the row under the header, if that row holds units and nothing else. */
function withUnitRow(columns: Column[], row: Cell[] = []): Column[] | undefined {
  const read = columns.map((column): Column | undefined => {
    const cell = row[column.index] ?? null;
    if (isBlank(cell) || column.name === "tag" || /^([[\]():–-]|units?|pcs)+$/i.test(String(cell).trim()))
      return column;
    const unit = isText(cell) && unitOf(column.parameter, cell);
    return unit && unit === (column.unit ?? unit) ? { ...column, unit } : undefined;
  });
  return read.every((column) => column !== undefined) ? read : undefined;
}

function isHeader(table: Table, row: Cell[]): boolean {
  const { types, columns } = table;
  const namesTypes = (cell: Cell): boolean =>
    isText(cell) &&
    cell
      .trim()
      .replace(/s?[\s:]*$/i, "")
      .toLowerCase() === types?.column;
  return (
    (!types || row.some(namesTypes)) && row.some((cell) => columns.some(({ name }) => name === nameIn(table, cell)))
  );
}

function noHeader({ name, types, columns }: Table): Error {
  const needed = types
    ? `a column "${types.column}", and one for each dimension, such as "${columns[0].name}"`
    : `the columns ${columns.flatMap((item) => (item.optional ? [] : `"${item.name}"`)).join(", ")}`;
  return invalid(name, `${name} has no header row: it needs ${needed}`);
}

export function readHeader(table: Table, grid: Grid): Header {
  const headerRow = grid.findIndex((row) => isHeader(table, row));
  if (headerRow < 0) throw noHeader(table);
  const titles = grid[headerRow];
  const read = titles.map((title, index) => readColumn(table, title, index));
  const columns = read.filter((column) => column !== undefined);
  if (columns.filter(({ name }) => name === table.types?.column).length > 1) {
    throw invalid(table.name, `${table.name} has more than one column "${table.types?.column}"`);
  }
  const withUnits = withUnitRow(columns, grid[headerRow + 1]);
  const body = grid.slice(headerRow + 1);
  const passedOver = titles.flatMap((title, index) => {
    if (read[index]) return [];
    if (!isBlank(title)) return [isText(title) ? `"${title}"` : `${index + 1}`];
    return body.some((row) => !isBlank(row[index])) ? [`${index + 1}`] : [];
  });
  // A row with no unit in it is a blank one, and counts in the rows' numbers.
  const statesUnits = withUnits?.some((column, i) => column !== columns[i]);
  return { body: statesUnits ? body.slice(1) : body, columns: withUnits ?? columns, passedOver };
}
