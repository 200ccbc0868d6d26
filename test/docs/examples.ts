import fs from "node:fs";
import { Engine } from "../host/engine";

const tablesIn = (text) =>
  (text.match(/(^\|.*\n)+/gm) ?? []).map((table) =>
    table
      .trim()
      .split("\n")
      .toSpliced(1, 1)
      .map((line) =>
        line
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      ),
  );

/** Each job of docs/examples.md, as its title and its tables. */
export const JOBS = fs
  .readFileSync("docs/examples.md", "utf8")
  .split(/^## /m)
  .slice(1)
  .map((section) => [section.split("\n")[0], tablesIn(section)]);

/** Enters a job in a sheet. Gives, for each result that the page states, its cells as text and the cells that came out. */
export async function enter(tables, addIn) {
  const engine = new Engine({ addIn });
  const entries = tables.at(-1).slice(1);
  // The tables stand one under another, with a blank row between.
  let top = 1;
  for (const table of tables.slice(0, -1)) {
    engine.set(
      `A${top}`,
      table.map((row) => row.map((cell) => (cell === "" ? null : isNaN(cell) ? cell : Number(cell)))),
    );
    top += table.length + 1;
  }
  for (const [address, , entry] of entries) engine.set(address, entry.slice(1, -1));
  await engine.calculate();
  const results = entries
    .filter(([, , , result]) => result)
    .map(([address, , , result]) => {
      const stated = result.split("; ").map((row) => row.split(" · "));
      const last =
        String.fromCharCode(address.charCodeAt(0) + stated[0].length - 1) +
        (Number(address.slice(1)) + stated.length - 1);
      return { stated: stated.flat(), got: engine.values(`${address}:${last}`).flat() };
    });
  engine.dispose();
  return results;
}
