// Which column of a table gives which input.
import { invalid, orRefusal } from "../../hydraulics/model/errors";
import { isNumeric, isTextInput } from "../../hydraulics/model/parameters";
import { rowTypeOf, type Table } from "../../hydraulics/model/table";
import { findUnit, isAnyUnit, unitFault } from "../../units/kinds";
import { parseQuantity } from "../../units/parse-quantity";
import { isNoUnit } from "../names";
import { isText, type Cell } from "../values";
import { isEmpty, type Column, type Header, type Heading, type Liberties } from "./header";
import { boresByWall, withPipeSizes } from "./pipe-sizes";
import { looseTitle, ownName, splitTitle } from "./titles";

/** What people put in brackets behind a count or a Cv, and is no unit to convert. */
const NO_CONVERSION = /^(ea|each|pcs?|nos?|off|st(k|ück)?|(us ?)?gpm(\W.*)?)\.?$/i;

function columnAs({ columns }: Table, name: string, heading: Heading, key: string, stated: string): Column | undefined {
  const parameter = columns.find((item) => item.name === name);
  const isCv = key.startsWith("cv");
  const isPlain = (text: string): boolean =>
    isNoUnit(text) ||
    ((isCv || Boolean(parameter && isNumeric(parameter) && parameter.whole)) && NO_CONVERSION.test(text));
  const unitText = [stated, heading.unitText].find((text) => !isPlain(text)) ?? (isCv ? "Cv" : "");
  if (!unitText || (!parameter && isPlain(stated))) return { ...heading, name, parameter, unitText: "" };
  const unit = parameter && isNumeric(parameter) && findUnit(parameter.kind, unitText);
  return unit ? { ...heading, name, parameter, unit, unitText } : undefined;
}

/** A column under its own name. "K source" is a column of notes, but "L [furlong]" is a dimension that must not be lost. */
function ownColumn(table: Table, heading: Heading): Column | undefined {
  const { text, title } = heading;
  const name = ownName(table, text);
  if (!name) return undefined;
  if (/^\s*(kv[ ,/]+cv|cv\W+kv\W?)\s*$/i.test(text)) throw invalid(table.name, `column ${title}: write Kv or Cv`);
  const [key, stated] = splitTitle(text);
  const column = columnAs(table, name, heading, key, stated);
  const parameter = table.columns.find((item) => item.name === name);
  if (!parameter || !isNumeric(parameter)) return column;
  const below = heading.unitText && findUnit(parameter.kind, heading.unitText);
  if (column && below && below !== column.unit) {
    throw invalid(table.name, `column ${title} and the row of units, which has "${heading.unitText}", differ`);
  }
  const unitText = stated || heading.unitText;
  // T [°C] is no thickness t, and k [mm] no loss coefficient K.
  const isOtherLetter = name.length === 1 && !text.trim().startsWith(name) && isAnyUnit(unitText);
  if (column || isOtherLetter || (stated && !/[[(]/.test(text))) return column;
  throw invalid(table.name, `column ${title}: ${unitFault(parameter.kind, unitText)}`);
}

const filledOf = ({ cells }: Heading): Cell[] => cells.filter((cell) => !isEmpty(cell));

/** Whether a column numbers its rows: whole numbers that rise by one, or steadily over three rows or more. */
export function isSerial(heading: Heading): boolean {
  const numbers = filledOf(heading).map(Number);
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  if (!numbers.length || !numbers.every(Number.isInteger)) return false;
  if (numbers.length > 2) return steps.every((step) => step > 0);
  return numbers.length === 2 ? steps[0] === 1 : heading.cells.length === 1 && numbers[0] === 1;
}

/** Looking for what an unknown name may be takes long. */
const MOST_NAMES_TRIED = 1000;

/** An "ID" with no unit is a tag, unless it holds diameters. */
function holdsDiameters(column: Column): boolean {
  const isDiameter = (cell: Cell): boolean =>
    !isText(cell) || !(orRefusal(() => parseQuantity(cell, "diameter")) instanceof Error);
  return Boolean(column.unit) || (!isSerial(column) && filledOf(column).every(isDiameter));
}

const typesNamedIn = (table: Table, column: Column): number =>
  filledOf(column)
    .slice(0, MOST_NAMES_TRIED)
    .filter((cell) => isText(cell) && !(orRefusal(() => rowTypeOf(table, cell)) instanceof Error)).length;

/** The columns under titles that are loosely known, the likeliest first. */
function looseColumns(table: Table, headings: Heading[]): Column[] {
  const ranked = headings.flatMap((heading) => {
    const title = looseTitle(table, heading.text);
    const column = title && columnAs(table, title.name, heading, title.words, title.unitText);
    if (!title || !column) return [];
    const isLabel =
      (title.words === "id" && !isTextInput(column.parameter) && !holdsDiameters(column)) ||
      (/^n(o|r|umber)$/.test(title.words) && isSerial(column));
    // A number under "Material" is a grade, and no roughness.
    if (/material|werkstoff|mati/.test(title.words) && filledOf(column).some((cell) => typeof cell === "number"))
      return [];
    // Where rows need no type, a column of names that are none names the rows.
    if (
      table.types?.implied &&
      column.name === table.types.column &&
      title.words === "name" &&
      !typesNamedIn(table, column)
    )
      return {
        column: {
          ...column,
          name: table.nameColumn ?? "",
          parameter: table.columns.find(({ name }) => name === table.nameColumn),
        },
        rank: title.rank,
      };
    if (isLabel)
      return title.words === "id" ? { column: { ...column, name: "tag", parameter: undefined }, rank: title.rank } : [];
    return { column, rank: column.name === table.types?.column ? -typesNamedIn(table, column) : title.rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ column }) => column);
}

function withUnitsAbove(table: Table, { headings, unitsAbove }: Header, may: Liberties): Heading[] {
  if (!unitsAbove.length || !may("the row of units above the header")) return headings;
  const hasOwnUnit = ({ text, unitText }: Heading): boolean =>
    Boolean(unitText || (looseTitle(table, text)?.unitText ?? splitTitle(text)[1]));
  return headings.map((heading) =>
    hasOwnUnit(heading) ? heading : { ...heading, unitText: unitsAbove[heading.index] },
  );
}

export function readColumns(table: Table, header: Header, may: Liberties): Column[] {
  const headings = withUnitsAbove(table, header, may);
  const columns = headings.flatMap((heading) => ownColumn(table, heading) ?? []);
  const typeColumn = table.types?.column;
  if (columns.filter(({ name }) => name === typeColumn).length > 1) {
    throw invalid(table.name, `${table.name} has more than one column "${typeColumn}"`);
  }
  const loose = looseColumns(
    table,
    headings.filter(({ index }) => !columns.some((column) => column.index === index)),
  );
  const meaning = (name: string): string => table.types?.all[0].aliases?.[name] ?? name;
  const has = (name: string): boolean => columns.some((column) => meaning(column.name) === meaning(name));
  for (const column of loose) {
    if (!has(column.name) && (column.name === typeColumn || may(`column ${column.title}`))) columns.push(column);
  }
  const qualifier = loose.find(
    (column) => column.name === typeColumn && !columns.includes(column) && /^\s*typ/i.test(column.text),
  );
  const parameter = table.columns.find(({ name }) => name === table.types?.qualifier);
  if (qualifier && parameter && may(`column ${qualifier.title}`))
    columns.push({ ...qualifier, name: parameter.name, parameter });
  // An "Item" or a "Description" that does not say the type says which one it is.
  const label = loose.find(
    (column) =>
      column.name === typeColumn &&
      !columns.includes(column) &&
      /^(item|name|descr|bezeich|d.sign)/i.test(column.text.trim()),
  );
  if (label && table.nameColumn && !has(table.nameColumn))
    columns.push({
      ...label,
      name: table.nameColumn,
      parameter: table.columns.find(({ name }) => name === table.nameColumn),
    });
  else if (label && !has("tag") && may(`column ${label.title}`)) columns.push({ ...label, name: "tag" });
  if (table.types && !has(table.columns[0].name)) columns.push(...boresByWall(table.columns[0], headings));
  return withPipeSizes(columns, loose, headings, may);
}
