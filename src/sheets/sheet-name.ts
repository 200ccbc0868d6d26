const LONGEST = 31;

/** Cuts between characters, never inside one. */
const shortened = (text: string, length: number): string =>
  text
    .slice(0, length)
    .replace(/[\ud800-\udbff]$/, "")
    .replace(/^[\s']+|[\s']+$/g, "");

/** A name that Excel allows, and that no sheet in `taken` has. */
export function sheetName(wish: string, taken: string[] = []): string {
  const legal = shortened(wish.replace(/[[\]:*?/\\\p{Cc}]/gu, " ").replace(/\s+/g, " "), LONGEST) || "Calculation";
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  let name = legal;
  for (let count = 2; used.has(name.toLowerCase()); count++) {
    name = `${shortened(legal, LONGEST - ` (${count})`.length)} (${count})`;
  }
  return name;
}
