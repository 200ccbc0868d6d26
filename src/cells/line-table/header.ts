import { COMPONENTS } from "../../hydraulics/catalogue";
import { dimensionsOf, ROW_PARAMETERS } from "../../hydraulics/line/stage";
import { isNumeric, type Parameter } from "../../hydraulics/model/calculator";
import { invalid } from "../../hydraulics/model/errors";
import { symbolOf } from "../../hydraulics/model/symbols";
import { findUnit, unitFault } from "../../units/kinds";
import type { Unit } from "../../units/unit";
import { isNoUnit, keyOf, splitNameAndUnit } from "../results/read-output";
import { isBlank, LONGEST_TEXT, type Cell, type Grid } from "../values";

export interface Column {
  index: number;
  /** "component", "tag" or a parameter's name. */
  name: string;
  unit?: Unit;
}

export interface Header {
  /** The rows under it. */
  body: Grid;
  columns: Column[];
  /** The titles of the columns that hold something, and mean nothing to HC. */
  passedOver: string[];
}

/** One parameter of each name that a column can have. */
export const COLUMN_PARAMETERS = new Map<string, Parameter>(
  [...COMPONENTS.flatMap(dimensionsOf), ...ROW_PARAMETERS].map((parameter) => [parameter.name, parameter]),
);

const OTHER_NAMES = {
  components: "component",
  diameter: "d",
  length: "L",
  rise: "dz",
  qty: "n",
  "qty.": "n",
  quantity: "n",
  count: "n",
  cv: "Kv",
  kvs: "Kv",
};

const NAMES = new Map<string, string>([
  ...Object.entries(OTHER_NAMES),
  ...[...COLUMN_PARAMETERS.keys()].map((name) => [symbolOf(name).toLowerCase(), name] as const),
  ...["component", "tag", ...COLUMN_PARAMETERS.keys()].map((name) => [name.toLowerCase(), name] as const),
]);

const isText = (cell: Cell): cell is string => typeof cell === "string" && cell.length <= LONGEST_TEXT;

/** Also reads "dz_m" and "dz in m". "d_in" is left unknown, since it may be the inside diameter. */
function splitTitle(title: string): [key: string, unit: string] {
  const [word, unit] = splitNameAndUnit(title.replace(/_(?=mm?$|ft$)| in (?=\w)/, " "));
  return [keyOf(word), unit];
}

const nameIn = (cell: Cell): string | undefined => (isText(cell) ? NAMES.get(splitTitle(cell)[0]) : undefined);

function unitOf(name: string, text: string): Unit | undefined {
  const parameter = COLUMN_PARAMETERS.get(name);
  return parameter && isNumeric(parameter) ? findUnit(parameter.kind, text) : undefined;
}

function readColumn(cell: Cell, index: number): Column | undefined {
  const name = nameIn(cell);
  if (!name || !isText(cell)) return undefined;
  if (/^\s*(kv[ ,/]+cv|cv\W+kv\W?)\s*$/i.test(cell)) throw invalid("table", `column "${cell}": write Kv or Cv`);
  const [key, stated] = splitTitle(cell);
  const unitText = isNoUnit(stated) && key === "cv" ? key : stated;
  if (isNoUnit(unitText)) return { index, name };
  const unit = unitOf(name, unitText);
  if (unit) return { index, name, unit };
  const parameter = COLUMN_PARAMETERS.get(name);
  // "K source" is a column of notes, but "L [furlong]" is a dimension that must not be lost.
  if (!parameter || !isNumeric(parameter) || !/[[(]/.test(cell)) return undefined;
  throw invalid("table", `column "${cell}": ${unitFault(parameter.kind, unitText)}`);
}

/** The columns with the units of the row under the header, if that row holds units and nothing else. */
function withUnitRow(columns: Column[], row: Cell[] = []): Column[] | undefined {
  const read = columns.map((column): Column | undefined => {
    const cell = row[column.index] ?? null;
    if (isBlank(cell) || column.name === "tag" || /^([[\]():–-]|units?|pcs)+$/i.test(String(cell).trim()))
      return column;
    const unit = isText(cell) && unitOf(column.name, cell);
    return unit && unit === (column.unit ?? unit) ? { ...column, unit } : undefined;
  });
  return read.every((column) => column !== undefined) ? read : undefined;
}

function isHeader(row: Cell[]): boolean {
  const isComponent = (cell: Cell): boolean => isText(cell) && /^\s*components?[\s:]*$/i.test(cell);
  return row.some(isComponent) && row.some((cell) => COLUMN_PARAMETERS.has(nameIn(cell) ?? ""));
}

export function readHeader(table: Grid): Header {
  const headerRow = table.findIndex(isHeader);
  if (headerRow < 0) {
    throw invalid(
      "table",
      'table has no header row: it needs a column "component", and one for each dimension, such as "d"',
    );
  }
  const titles = table[headerRow];
  const read = titles.map(readColumn);
  const columns = read.filter((column) => column !== undefined);
  if (columns.filter(({ name }) => name === "component").length > 1) {
    throw invalid("table", 'table has more than one column "component"');
  }
  const withUnits = withUnitRow(columns, table[headerRow + 1]);
  const body = table.slice(headerRow + 1);
  const passedOver = titles.flatMap((title, index) => {
    if (read[index]) return [];
    if (!isBlank(title)) return [isText(title) ? `"${title}"` : `${index + 1}`];
    return body.some((row) => !isBlank(row[index])) ? [`${index + 1}`] : [];
  });
  // A row with no unit in it is a blank one, and counts in the rows' numbers.
  const statesUnits = withUnits?.some((column, i) => column !== columns[i]);
  return { body: statesUnits ? body.slice(1) : body, columns: withUnits ?? columns, passedOver };
}
