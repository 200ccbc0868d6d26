import { OTHER_PROGRAMS, PUBLISHED, RECOMPUTED } from "../cases";
import { deviation, ourValue } from "../cases/case";
import { BEVEL_MISSES, BEVEL_MISSES_EXPLAINED } from "../cases/pipe-flow-expert";
import { loadAddIn } from "../host/add-in";

let addIn;
beforeAll(async () => (addIn = await loadAddIn()));
afterAll(() => addIn.close());

async function misses(cases) {
  const results = await Promise.all(cases.map(({ call, args }) => addIn.call(call, args)));
  const compared = cases.map((item, i) => ({ ...item, got: results[i][0][0] }));
  return compared.filter(
    (item) => typeof item.got !== "number" || !(Math.abs(deviation(item, item.got)) <= item.tolerance),
  );
}

const titled = (cases) => [`${cases[0].call} ${cases[0].quantity}: ${cases[0].source}`, cases];

describe("through office.js, the bundle gives", () => {
  test.each(PUBLISHED.map((item) => titled([item])))("%s", async (_, cases) => {
    expect(await misses(cases)).toEqual([]);
  });

  test.each([...OTHER_PROGRAMS, ...RECOMPUTED].map(titled))("%s", async (_, cases) => {
    expect(await misses(cases)).toEqual([]);
  });
});

test("the bevel's known misses are misses, of at most 0.016", () => {
  const sizes = BEVEL_MISSES.map((item) => Math.abs(deviation(item, ourValue(item))));
  expect(Math.min(...sizes)).toBeGreaterThan(5e-4);
  expect(Math.max(...sizes)).toBeLessThan(0.016);
});

test("three-digit diameter ratios explain all of those misses but one", async () => {
  expect(BEVEL_MISSES_EXPLAINED).toHaveLength(BEVEL_MISSES.length - 1);
  expect(await misses(BEVEL_MISSES_EXPLAINED)).toEqual([]);
});
