// Tables whose rows come in groups, as a network's do in links.
import { HydraulicsError } from "../../hydraulics/model/errors";
import { placeName } from "../../hydraulics/model/settle-rows";
import type { Table } from "../../hydraulics/model/table";
import { cellsOfEntry, type Entry, type Filled } from "./entries";
import type { Column } from "./header";

const sameText = (a?: Filled, b?: Filled): boolean => String(a?.cell).trim() === String(b?.cell).trim();

/** Whether cells that could start a group only repeat those of the group above, as they do when filled down. */
function goesOn({ nameColumn }: Table, columns: Column[], entry: Entry, own: Filled[], above?: Filled[]): boolean {
  const repeats = (filled: Filled): boolean =>
    sameText(
      filled,
      above?.find(({ column }) => column === filled.column),
    );
  if (!above || !own.every(repeats)) return false;
  if (!own.length || own.some(({ column }) => column.name === nameColumn)) return true;
  // With no names at all, rows between the same two nodes stand side by side.
  if (!above.some(({ column }) => column.name === nameColumn) || !columns.some(({ name }) => name === nameColumn))
    return false;
  const others = own.map(({ column }) => column.name).join(" and ");
  const reason = `the row repeats ${others}, but has no ${nameColumn}: give it one to stand beside the ${nameColumn} above, or leave ${others} blank to go on with that`;
  throw new HydraulicsError(reason, "invalid-input", nameColumn, entry.place);
}

/** Takes the cells that start a group out of its entries. A row that has nothing else only heads those under it. */
export function inGroups(table: Table, columns: Column[], entries: Entry[]): Entry[] {
  const { groupColumns, nameColumn } = table;
  if (!groupColumns) return entries;
  let group: Filled[] | undefined;
  let heading: Entry | undefined;
  let carried: Filled[] = [];
  const empty = ({ place }: Entry): Error =>
    new HydraulicsError(
      `the ${nameColumn} has no ${table.types?.column ?? "values"}`,
      "invalid-input",
      table.types?.column,
      place,
    );

  const grouped = entries.flatMap((entry) => {
    const own = entry.filled.filter(({ column }) => groupColumns.includes(column.name));
    const filled = [...carried, ...entry.filled.filter((each) => !own.includes(each))];
    if (!goesOn(table, columns, entry, own, group)) {
      if (heading) throw empty(heading);
      group = own;
    }
    const typeName = entry.typeName || (table.types?.implied?.(cellsOfEntry(entry)) ?? "");
    const isHeading = !typeName && filled.every(({ column }) => column.parameter?.kind === "choice");
    [heading, carried] = isHeading ? [entry, filled] : [undefined, []];
    const name = String(group?.find(({ column }) => column.name === nameColumn)?.cell ?? "").trim();
    return isHeading
      ? []
      : {
          place: { ...entry.place, name: placeName(name, entry.tag || typeName) },
          typeName,
          tag: entry.tag,
          filled,
          group,
        };
  });
  if (heading) throw empty(heading);
  return grouped;
}

/** The entries, with the cells that start a group in its first one, and one more for each row that stands for two. */
export function withGroupStarts({ groupColumns, types }: Table, entries: Entry[]): Entry[] {
  if (!groupColumns) return entries;
  return entries.flatMap((entry, i) => {
    const filled =
      entry.group && entry.group !== entries[i - 1]?.group ? [...entry.group, ...entry.filled] : entry.filled;
    const [typeName, moved] = types?.second?.(entry.typeName, cellsOfEntry(entry)) ?? [];
    if (!typeName) return { ...entry, filled };
    return [
      { ...entry, filled: filled.filter(({ column }) => column.name !== moved) },
      { ...entry, typeName, filled: filled.filter(({ column }) => column.name === moved) },
    ];
  });
}
