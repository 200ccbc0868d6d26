import { MOST_CELLS } from "../cells/broadcast";
import { sizeOf, type SheetArea } from "../formula/address";
import type { Node } from "../formula/syntax";
import { areaOf, cellsIn, CONTENT, EXTENT, rangeAt } from "./ranges";
import { Snapshot } from "../workbook/snapshot";

const NAME_FIELDS = "items/name,items/formula";

/** A snapshot with the workbook's sheets and names, and no cells yet. */
export async function loadOutline(context: Excel.RequestContext): Promise<Snapshot> {
  const sheets = context.workbook.worksheets.load("items/name");
  const globalNames = context.workbook.names.load(NAME_FIELDS);
  await context.sync();
  const scopes = sheets.items.map((sheet) => ({ sheet: sheet.name, names: sheet.names.load(NAME_FIELDS) }));
  await context.sync();
  const snapshot = new Snapshot(scopes.map(({ sheet }) => sheet));
  for (const { sheet, names } of [{ sheet: "", names: globalNames }, ...scopes]) {
    for (const { name, formula } of names.items) snapshot.addName(sheet, name, String(formula));
  }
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

/** A snapshot with what these formulas on the sheet `home` refer to, and with the cells of `also`. */
export async function loadReferences(
  context: Excel.RequestContext,
  formulas: Node[],
  home: string,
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
  const places = [...references, ...spills].filter((place) => sizeOf(place) <= MOST_CELLS);
  const ranges = places.map((place) => rangeAt(context, place).load(CONTENT));
  await context.sync();
  places.forEach((place, i) => snapshot.addCells(place, cellsIn(ranges[i])));
  return snapshot;
}
