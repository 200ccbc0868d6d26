// A reducer on a line list seldom has two columns for its sizes.
import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import { rowTypeOf, type Table } from "../../hydraulics/model/table";
import { cellsOfEntry, type Entry, type Filled } from "./entries";

/** Gives a row that leads to another size, and does not say which, the size that its own cell or the next rows have. */
export function withOutlets(table: Table, entries: Entry[]): Entry[] {
  const sizeOf = (entry?: Entry): Filled | undefined =>
    entry?.filled.find(({ column }) => column.name === table.columns[0].name);
  return entries.map((entry, index) => {
    const type = orRefusal(() => rowTypeOf(table, entry.typeName, cellsOfEntry(entry)));
    const name = type instanceof HydraulicsError ? undefined : type.leadsTo;
    if (!name || entry.filled.some(({ column }) => column.name === name)) return entry;
    const [own, next] = [sizeOf(entry), sizeOf(entries[index + 1])];
    const before = sizeOf(entries.slice(0, index).findLast(sizeOf));
    const isOutlet = own && before && own.cell !== before.cell && (!next || next.cell === own.cell);
    const outlet = isOutlet ? own : next;
    if (!outlet) return entry;
    const others = entry.filled.filter((filled) => filled !== outlet);
    return { ...entry, filled: [...others, { ...outlet, column: { ...outlet.column, name } }] };
  });
}
