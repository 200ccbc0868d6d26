import { cell, column, error, spill } from "../support/cells";
import { near } from "../support/near";

const WATER = [998.206081, 1.00339687e-6];
const LOSS = 5240.612513085119;
const bore = (output, target, mark = "?") =>
  spill("SOLVE", "ORIFICE_ROUND", output, target, 0.005, mark, 0.0703, 0.0431, 0.005, ...WATER);

test("what follows the mark picks the result", () => {
  expect(bore("dP", LOSS, [["?", "? mm", "?in", "? Re0", "? check", "? dP kPa"]])).toEqual([
    [near(0.035, 1e-10), near(35, 1e-10), near(35 / 25.4, 1e-10), near(181275.6, 1e-6), "OK", near(LOSS / 1e3, 1e-10)],
  ]);
  expect(bore("dP", LOSS, "? all metric")[0]).toEqual(["Bore diameter", "d0", near(35, 1e-10), "mm"]);
});

test("any output can be the target, with its unit on either argument", () => {
  expect(
    bore(
      column("dP bar", "dP", "dH", "beta", "G"),
      column(LOSS / 1e5, `${LOSS / 1e3} kPa`, "0.5353541 m", 0.035 / 0.0703, 1),
    ).flat(),
  ).toEqual([
    near(0.035, 1e-10),
    near(0.035, 1e-10),
    near(0.035, 1e-7),
    near(0.035, 1e-10),
    error(/does not depend on d0/, "#N/A"),
  ]);
});

test("with the density unknown, a mass flow, a dynamic viscosity and a head follow it", () => {
  const inputs = ["4 kg/s", 0.05, 100, 0];
  const [dP, dH] = spill("PIPE", ...inputs, 850, "20 cP", [["dP", "dH"]])[0];
  expect(spill("SOLVE", "PIPE", "dP", column(dP, `${dH} m`, dP), ...inputs, "?", "20 cP").flat()).toEqual(
    Array(3).fill(near(850, 1e-9)),
  );
});

test("a unit after the mark is not taken for an output that starts like it", () => {
  const dP = cell("FITTING", 0.005, 0.05, 1, 850, 1e-6);
  expect(cell("SOLVE", "FITTING", "dP", dP, 0.005, 0.05, 1, "? g/cm3", 1e-6)).toEqual(near(0.85, 1e-9));
});

test("an optional input can be the unknown", () => {
  expect(cell("SOLVE", "ORIFICE_CRANE", "K", 31.57151, 0.005, 0.035, 0.0703, ...WATER, "?")).toEqual(
    near(0.6226917, 1e-6),
  );
  expect(
    cell("SOLVE", "ORIFICE_ISO", "Pvc", 163637.41109456634, 0.005, 0.035, 0.0703, ...WATER, null, "?", 2339.21, 0.2),
  ).toEqual(near(2e5, 1e-9));
});

test("of several roots it gives the best, and the check names the others", () => {
  const cone = (mark) => cell("SOLVE", "EXPANSION_CONE", "K", 0.2, 0.005, 0.04, 0.08, mark, 4.5e-5, ...WATER);
  const longer = Number(/L = ([\d.]+) mm/.exec(cone("? check"))[1]) / 1000;
  expect(longer).toBeGreaterThan(2 * cone("?"));
  expect(cell("EXPANSION_CONE", 0.005, 0.04, 0.08, longer, 4.5e-5, ...WATER, "K")).toEqual(near(0.2, 1e-4));

  const flow = (output, target, mark) => cell("SOLVE", "PIPE", output, target, mark, 0.05, 10, 0, ...WATER);
  expect(flow("Re", 1e5, "?")).toBeGreaterThan(0);
  // f = 0.035 occurs in laminar, in transitional and in turbulent flow.
  expect(flow("f", 0.035, "? Re")).toEqual(near(64 / 0.035, 1e-9));
  expect(flow("f", 0.035, "? check").match(/m³\/s/g)).toHaveLength(5);
});

test("a step in a correlation is no root", () => {
  const K = (r) => cell("CONTRACTION_ROUND", 0.005, 0.028, 0.02, r, ...WATER, "K");
  const [before, after] = [K(0.02), K(0.0201)];
  const answer = cell("SOLVE", "CONTRACTION_ROUND", "K", (before + after) / 2, 0.005, 0.028, 0.02, "?", ...WATER);
  expect(after).toBeLessThan(0.995 * before);
  expect(answer).toEqual(error(/steps over that value at r = 20 mm/, "#N/A"));
});

test("a root on each side of a step is found", () => {
  const cone = (mark) =>
    cell("SOLVE", "EXPANSION_CONE", "dP", 1063.1, 0.005, 0.05, mark, 0.283564, "steel", 998.2, 1e-6);
  // The correlation changes at a cone angle of 20°, which is a d2 of 150 mm here.
  expect(cone("? mm")).toBeLessThan(150);
  expect(cone("? check")).toMatch(/other solutions: d2 = 150\.\d+ mm/);
});

test("roots are found where a step undoes the rise between two points of the search", () => {
  const cone = (d2) => [0.23123, 0.037368, d2, 0.149375, 0.000948, 604.5, 1.653e-5];
  const dP = cell("EXPANSION_CONE", ...cone(0.2041));
  expect(cell("SOLVE", "EXPANSION_CONE", "dP", dP, ...cone("?"))).toEqual(near(0.2041, 1e-9));
});

test("a root is found close to where the model stops giving values", () => {
  const plate = (d2) => [6.41e-6, 0.0022306, 0.0344, d2, 0.039897, 30.619, 595.6, 9.16e-8];
  const dP = cell("ORIFICE_BEVEL", ...plate(0.004537));
  expect(cell("SOLVE", "ORIFICE_BEVEL", "dP", dP, ...plate("?"))).toEqual(near(0.004537, 1e-9));
});

test("where a range of values will do, it gives the first and says so", () => {
  const radius = (mark) => cell("SOLVE", "ENTRANCE_ROUND", "K", 0.03, 0.005, 0.05, mark, ...WATER);
  expect(radius("? K")).toEqual(near(0.03, 1e-10));
  expect(radius("? check")).toMatch(/other solutions: r = 50 mm to/);
});

test("with no root it gives the range that can be reached", () => {
  expect(bore("dP", "1 Pa")).toEqual([
    [error(/no d0 gives dP = 0.001 kPa: the range that can be reached is 0\.\d+ kPa to/, "#N/A")],
  ]);
});

test.each([
  [["ORIFICE_ROND", "dP", 1e4, "?"], /did you mean ORIFICE_ROUND/],
  [["PIPE", "dP", 1e4, 0.005, 0.05, 10, 0, ...WATER], /exactly one.*but 0 are/],
  [["PIPE", "dP", 1e4, "?", "?", 10, 0, ...WATER], /but 2 are/],
  [["PIPE", "dP", 1e4, "?", 0.05, 10, 0, ...WATER, "dP"], /only 6 inputs/],
  [["PIPE", "check", 1e4, "?", 0.05, 10, 0, ...WATER], /must be a number/],
  [["PIPE", "dP", 1e4, "?", 0.05, 10, 0], /rho is blank/],
  [["ORIFICE_ISO", "dP", 1e4, 0.005, 0.035, 0.07, ...WATER, "?"], /taps cannot be solved for/],
  [["ORIFICE_ISO", "Pvc", 1e5, "?", 0.035, 0.07, ...WATER], /Pvc needs p1/],
  [["ORIFICE_ISO", "dP", 1e4, "?", 0.08, 0.07, ...WATER], /d0 = 80 mm is above/],
])("SOLVE(%j) is refused", (args, message) => {
  expect(cell("SOLVE", ...args)).toEqual(error(message));
});
