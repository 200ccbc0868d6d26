import fs from "node:fs";
import { breaches, currentContract } from "../../tools/contract/contract";
import { RECORD } from "../../tools/contract/file";

const record = JSON.parse(fs.readFileSync(RECORD, "utf8"));

test("nothing that was released is gone, renamed or moved", () => {
  expect(breaches(record, currentContract())).toEqual([]);
});

test("all that is new is on record: run npm run contract", () => {
  expect(breaches(currentContract(), record)).toEqual([]);
});

test.each([
  ["ordered", "arguments of WATER", ["T", "output", "p", "new"], true],
  ["ordered", "arguments of WATER", ["T", "p", "output"], false],
  ["ordered", "arguments of WATER", undefined, false],
  ["exact", "required arguments of WATER", ["T", "output"], false],
  ["unordered", "flags of hc eval", ["--csv", "--json"], true],
  ["unordered", "flags of hc eval", ["--csv"], false],
  ["unordered", "kinds of SEAWATER's outputs", ["rho: density", "mu: viscosity", "nu: viscosity"], false],
  ["ranges", "a bare diameter", [0, 6], true],
  ["ranges", "a bare diameter", [0, 4], false],
  ["ranges", "a bare diameter", [0.001, 5], false],
])("the %s list of %s may become %j: %s", (kind, name, list, allowed) => {
  expect(breaches(record, { ...record, [kind]: { ...record[kind], [name]: list } })).toEqual(allowed ? [] : [name]);
});
