// Excel on the web takes at most 5 MB in a request, and leaves a larger result at #BUSY! for good.
import { CellError, type Result } from "../cells/values";

/** With room for the request around it. */
const MOST_BYTES = 4_800_000;
/** Excel sends the results of several calls together, so each error that carries its message must earn its place. */
const MOST_MESSAGES = 200;
/** What office.js sends for a number with all its digits, for an error with no message, and around a row and a text. */
const BYTES = { number: 21, error: 66, row: 2, text: 5 };
const SHORTEST_TEXT = 8;

/** A quote is escaped, and a letter outside ASCII takes up to three bytes. */
const bytesOf = (text: string): number => text.length + 2 * (text.length - text.replace(/[^ !#-[\]-~]/g, "").length);

/** Makes a result small enough to send: by dropping messages, and then by cutting texts short. Gives whether it now is. */
export function fitForSending(result: Result): boolean {
  let [fixed, messages] = [BYTES.row * result.length, 0];
  const texts: [cells: Result[0], column: number][] = [];
  for (let row = 0; row < result.length; row++) {
    const cells = result[row];
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === "number") fixed += BYTES.number;
      else if (typeof cell === "string") texts.push([cells, column]);
      else if (++messages <= MOST_MESSAGES) fixed += BYTES.error + bytesOf(cell.message);
      else [cells[column], fixed] = [new CellError(cell.code), fixed + BYTES.error];
    }
  }
  // The first texts stay whole, as far as there is room for the start of each later one.
  const least = BYTES.text + SHORTEST_TEXT + 6;
  let room = MOST_BYTES - fixed - least * texts.length;
  for (const [cells, column] of texts) {
    const text = cells[column] as string;
    if (room <= 0 && text.length > SHORTEST_TEXT) cells[column] = `${text.slice(0, SHORTEST_TEXT)}…`;
    else room -= BYTES.text + bytesOf(text) - least;
  }
  return fixed + least * texts.length <= MOST_BYTES;
}
