// A reducer on a line list seldom has two columns for its sizes.
import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import { rowTypeOf, type Table } from "../../hydraulics/model/table";
import { cellsOfEntry, type Entry, type Filled } from "./entries";

/** Gives a row that leads to another size, and does not say which, the size that its own cell or the next rows have. */
export function withOutlets(table: Table, entries: Entry[]): Entry[] {
  const sizeOf = (entry?: Entry): Filled | undefined =>
    entry?.filled.find(({ column }) => column.name === table.columns[0].name);
  let lastSized: Entry | undefined;
  return entries.map((entry, index) => {
    if (sizeOf(entries[index - 1])) lastSized = entries[index - 1];
    const type = orRefusal(() => rowTypeOf(table, entry.typeName, cellsOfEntry(entry)));
    const name = type instanceof HydraulicsError ? undefined : type.leadsTo;
    if (!name || entry.filled.some(({ column }) => column.name === name)) return entry;
    const inGroup = (other?: Entry): Entry | undefined => (other?.group === entry.group ? other : undefined);
    const [own, next] = [sizeOf(entry), sizeOf(inGroup(entries[index + 1]))];
    const before = sizeOf(inGroup(lastSized));
    const isOutlet = own && before && own.cell !== before.cell && (!next || next.cell === own.cell);
    const outlet = isOutlet ? own : next;
    if (!outlet) return entry;
    const others = entry.filled.filter((filled) => filled !== outlet);
    return { ...entry, filled: [...others, { ...outlet, column: { ...outlet.column, name } }] };
  });
}
