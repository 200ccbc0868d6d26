/// <reference types="jest" />
import { rmSync } from "node:fs";
import { loadAddIn, type AddIn } from "./add-in";
import { Engine } from "./engine";
import { writeTinySite } from "./tiny-site";

let addIn: AddIn;
let engine: Engine;
beforeAll(async () => {
  const site = writeTinySite();
  addIn = await loadAddIn(site);
  rmSync(site, { recursive: true });
});
afterAll(() => addIn.close());
beforeEach(() => (engine = new Engine({ addIn })));
afterEach(() => engine.dispose());

async function calculated(address: string): Promise<unknown> {
  await engine.calculate();
  return engine.values(address);
}

test("keeps every digit, whatever the order of entry, and follows changes", async () => {
  engine.set("A1", [["=B1*SQRT(C1)", "=C1+0.2", 0.1]]);
  expect(await calculated("A1:B1")).toEqual([[(0.1 + 0.2) * Math.sqrt(0.1), 0.30000000000000004]]);
  engine.set("C1", -1);
  expect(await calculated("A1")).toEqual([[{ error: "#NUM!" }]]);
});

test("gives the add-in null for a skipped argument and 0 for a blank cell", async () => {
  engine.set("A1", "=HC.ECHO(B1,,3)");
  expect(await calculated("A1")).toEqual([["[[[0]],null,[[[3]]]]"]]);
});

test("spills, unless something is in the way", async () => {
  engine.set("A1", [["=B2+1", "=HC.SCALE({1;2})"]]);
  expect(await calculated("A1:B2")).toEqual([
    [5, 2],
    [null, 4],
  ]);
  engine.set("B2", 9);
  expect(await calculated("A1:B2")).toEqual([
    [10, { error: "#SPILL!" }],
    [null, 9],
  ]);
  engine.set("B2", null);
  expect(await calculated("A1")).toEqual([[5]]);
});

test("prefers a sheet's own name to the workbook's", async () => {
  engine.addSheet("My sheet");
  engine.addName("rate", "='My sheet'!$B$1");
  engine.addName("rate", "=3", "My sheet");
  engine.set("'My sheet'!A1", [["=rate", 7]]);
  engine.set("A1", [["=rate", "='My sheet'!A1"]]);
  expect(await calculated("A1:B1")).toEqual([[7, 3]]);
});

test("refuses a circular reference", async () => {
  engine.set("A1", [["=B1", "=A1"]]);
  await expect(engine.calculate()).rejects.toThrow("Circular reference");
});
