// A column that counts identical items. Excel hands over a blank as 0, so a 0 cannot be told from "one, as usual".
import { orRefusal } from "../../hydraulics/model/errors";
import { rowTypeOf, type Row, type Table } from "../../hydraulics/model/table";
import { ofRow, readingNote, type Warning } from "../../hydraulics/wording/remarks";
import { isText } from "../values";
import type { Entry, Filled } from "./entries";
import { isDash, type Column, type Liberties } from "./header";

export const COUNT_CODE = "count";

const NONE = /^\s*(0+([.,]0*)?|none|nil)\s*$/i;

/** Gives whether a row's blank count stands out: some row says 1 in so many words, or every other row has a count. */
function standingOut(counts: number[]): (index: number) => boolean {
  const [hasOne, blanks] = [counts.includes(1), counts.filter((count) => !(count > 0)).length];
  return (index) => hasOne || (counts.length > 1 && blanks === Number(!(counts[index] > 0)));
}

/** The entries without those whose count says that there is none. Such a row still hands on its first dimension. */
export function withoutAbsent(table: Table, columns: Column[], entries: Entry[], may: Liberties): Entry[] {
  const column = columns.find(({ name }) => name === table.count?.column);
  if (!column) return entries;
  const cells = entries.map(({ place }) => column.cells[place.number - 1]);
  const counts = cells.map((cell) => Number(cell) || 0);
  const dashIsBlank = columns.some((other) => other.parameter && other !== column && other.cells.some(isDash));
  const standsOut = standingOut(counts);

  function isAbsent({ typeName }: Entry, index: number): boolean {
    const cell = cells[index];
    if (!isDash(cell)) return isText(cell) && NONE.test(cell);
    const type = orRefusal(() => rowTypeOf(table, typeName));
    // Beside a length, a dash says that the row is not counted in pieces.
    if (!(type instanceof Error) && table.count?.isMeasured(type)) return false;
    return !dashIsBlank || standsOut(index);
  }
  const absent = entries.map(isAbsent);
  if (!absent.includes(true) || !may(`a count of none in column ${column.title}`)) return entries;

  const isFirstDimension = (filled: Filled): boolean => filled.column.name === table.columns[0].name;
  let handedOn: Filled | undefined;
  return entries.flatMap((entry, index) => {
    const own = entry.filled.find(isFirstDimension);
    const filled = own || !handedOn ? entry.filled : [handedOn, ...entry.filled];
    handedOn = absent[index] ? (own ?? handedOn) : undefined;
    return absent[index] ? [] : { ...entry, filled };
  });
}

/** `lengths` has each measured row's length, as the number that was written. */
export function countDoubts({ count }: Table, title: string, rows: Row[], lengths: number[]): Warning[] {
  if (!count) return [];
  const { column: name, isMeasured } = count;
  const counts = rows.map(({ inputs }) => inputs[name] as number);
  const doubt = (reason: string): Warning => readingNote(COUNT_CODE, reason, name);
  const standsOut = standingOut(counts);
  const ofRows = rows.flatMap(({ type, place }, i) => {
    if (isMeasured(type)) {
      if (counts[i] <= 1 || counts[i] !== lengths[i]) return [];
      return ofRow(
        place,
        doubt(
          `${name} equals the length, and multiplies it: leave ${name} blank if it is the same metres or feet again`,
        ),
      );
    }
    if (counts[i] || !standsOut(i)) return [];
    return ofRow(
      place,
      doubt(`${name} is blank or 0, which is read as 1: write "none" or a dash if there is none, or 1 to confirm`),
    );
  });
  const isSerial = counts.length > 2 && counts.every((each, i) => each === i + 1);
  return [
    ...ofRows,
    ...(isSerial
      ? [
          doubt(
            `column ${title} runs 1, 2, 3, and is read as the number of items: call it "tag" if it numbers the rows`,
          ),
        ]
      : []),
  ];
}
