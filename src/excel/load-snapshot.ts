import { MOST_CELLS } from "../cells/broadcast";
import { sizeOf, type SheetArea } from "../formula/address";
import { FormulaError, type Node } from "../formula/syntax";
import { literal } from "../formula/write";
import { Snapshot } from "../workbook/snapshot";
import type { Home, WorkbookTable } from "../workbook/tables";
import { areaOf, cellsIn, CONTENT, EXTENT, rangeAt } from "./ranges";

const NAME_FIELDS = "items/name,items/formula,items/type,items/value";

/** Desktop Excel gives a name's formula in its own dialect, as "=0,035". Its value is the same everywhere. */
const definitionOf = ({ type, value, formula }: Excel.NamedItem): string =>
  ["Double", "Integer", "Boolean", "String"].includes(type) && !/!|\[/.test(formula)
    ? `=${literal(value)}`
    : String(formula);

async function loadTables(context: Excel.RequestContext, tables: Excel.Table[]): Promise<WorkbookTable[]> {
  const parts = tables.map((table) => ({
    table,
    range: table.getRange().load(EXTENT),
    sheet: table.worksheet.load("name"),
    columns: table.columns.load("items/name"),
  }));
  await context.sync();
  return parts.map(({ table, range, sheet, columns }) => ({
    name: table.name,
    place: { ...areaOf(range), sheet: sheet.name },
    columns: columns.items.map(({ name }) => name),
    hasHeader: table.showHeaders,
    hasTotals: table.showTotals,
  }));
}

/** A snapshot with the workbook's sheets, names and tables, and no cells yet. */
export async function loadOutline(context: Excel.RequestContext): Promise<Snapshot> {
  const sheets = context.workbook.worksheets.load("items/name");
  const globalNames = context.workbook.names.load(NAME_FIELDS);
  const tables = context.workbook.tables.load("items/name,items/showHeaders,items/showTotals");
  await context.sync();
  const scopes = sheets.items.map((sheet) => ({ sheet: sheet.name, names: sheet.names.load(NAME_FIELDS) }));
  await context.sync();
  const snapshot = new Snapshot(scopes.map(({ sheet }) => sheet));
  for (const { sheet, names } of [{ sheet: "", names: globalNames }, ...scopes]) {
    for (const item of names.items) snapshot.addName(sheet, item.name, definitionOf(item));
  }
  snapshot.tables.push(...(await loadTables(context, tables.items)));
  return snapshot;
}

/** Finds out how far each of these cells spills. */
export async function loadSpills(
  context: Excel.RequestContext,
  snapshot: Snapshot,
  anchors: SheetArea[],
): Promise<SheetArea[]> {
  const distinct = [...new Map(anchors.map((place) => [JSON.stringify(place), place])).values()];
  const ranges = distinct.map((place) => rangeAt(context, place).getSpillingToRangeOrNullObject().load(EXTENT));
  await context.sync();
  const spills = ranges.flatMap((range, i) =>
    range.isNullObject ? [] : { ...areaOf(range), sheet: distinct[i].sheet },
  );
  for (const spill of spills) snapshot.addSpill(spill);
  return spills;
}

/** A snapshot with what these formulas at `home` refer to, and with the cells of `also`. */
export async function loadReferences(
  context: Excel.RequestContext,
  formulas: Node[],
  home: Home,
  also: SheetArea[] = [],
): Promise<Snapshot> {
  const snapshot = await loadOutline(context);
  const references = [
    ...formulas.flatMap((root) => snapshot.referencesOf(root, home)),
    ...also.map((place) => ({ ...place, spill: true })),
  ];
  const spills = await loadSpills(
    context,
    snapshot,
    references.filter(({ spill }) => spill),
  );
  const large = references.filter((place) => sizeOf(place) > MOST_CELLS);
  const used = large.map((place) => rangeAt(context, place).getUsedRangeOrNullObject(true).load(EXTENT));
  await context.sync();
  const usedParts = used.flatMap((range, i) => (range.isNullObject ? [] : { ...areaOf(range), sheet: large[i].sheet }));
  if (usedParts.some((place) => sizeOf(place) > MOST_CELLS))
    throw new FormulaError("it refers to more than 200,000 cells at once");
  const places = [...references, ...spills, ...usedParts].filter((place) => sizeOf(place) <= MOST_CELLS);
  const ranges = places.map((place) => rangeAt(context, place).load(CONTENT));
  await context.sync();
  places.forEach((place, i) => snapshot.addCells(place, cellsIn(ranges[i])));
  return snapshot;
}
