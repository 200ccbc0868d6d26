import { CellError } from "../../src/cells/values";
import { cell, column, error, spill } from "../support/cells";
import { near } from "../support/near";

const WATER = [998.206081, 1.00339687e-6];
const ORIFICE = [0.005, 0.035, 0.0703, 0.0431, 0.005, ...WATER];
const PLATE = [0.005, 0.035, 0.0703, ...WATER];
/** The HydrauCalc example, to its seven digits. */
const loss = (factor = 1) => near(5240.612 * factor, 1e-6);
const orifice = (changes, output = null) => spill("ORIFICE_ROUND", ...Object.assign([...ORIFICE], changes), output);
const BLANKS = [0, null, "", " "];

test("text with units, a mass flow and a dynamic viscosity give the same loss", () => {
  expect(
    spill("ORIFICE_ROUND", "18 m³/h", "35 mm", "70,3 MM", "4.31cm", " 5 mm ", "998.206081", "1.00339687 cSt"),
  ).toEqual([[loss()]]);
  expect(orifice({ 0: "4.991030405 kg/s", 6: "1.001597 cP" })).toEqual([[loss()]]);
});

test("a mass flow converts through each case's own density", () => {
  expect(orifice({ 0: "5 kg/s", 5: column(1000, 500) }, [["G", "V0"]])).toEqual([
    [near(5), near(5.196896, 1e-6)],
    [near(5), near(10.393792, 1e-6)],
  ]);
});

test("a head is of the flowing liquid, and mH2O is not", () => {
  const lossFor = (dP) => cell("ORIFICE_ISO_FLOW", dP, "loss", 0.035, 0.0703, 800, 1e-6, "dP");
  expect(["2 m", "2 mH2O"].map(lossFor)).toEqual([near(15690.64, 1e-10), near(19613.3, 1e-10)]);
});

describe("a bare number that is almost surely in another unit", () => {
  test.each([
    ["ORIFICE_ROUND", ORIFICE.with(2, 70.3), 2, "m", /d1 is 70.3.*"70.3 mm"/],
    ["ORIFICE_ROUND", ORIFICE.with(2, "70.3"), 2, "m", /"70.3 mm"/],
    ["ORIFICE_ROUND", ORIFICE.with(4, 5), 4, "m", /r is 5.*ten bores/],
    ["ORIFICE_ROUND", ORIFICE.with(0, 0.29), 0, "m3/s", /Q is 0.29.*301 m\/s/],
    ["ORIFICE_ROUND", ORIFICE.with(5, 0.998), 5, "kg/m3", /rho is 0.998.*SG/],
    ["ORIFICE_ROUND", ORIFICE.with(6, 0.1), 6, "m2/s", /nu is 0.1.*cSt/],
    ["PIPE", [0.005, 0.1, 10, 0.045, ...WATER], 3, "m", /roughness is 0.045.*mm/],
    ["ORIFICE_ISO", [...PLATE, null, null, 3], 7, "Pa", /p1 is 3.*bar/],
    ["PIPE", [0.005, "1 1/2", 10, 0, ...WATER], 1, "in", /d is "1 1\/2".*"1 1\/2 in"/],
    ["ORIFICE_ROUND", ORIFICE.with(4, "¼"), 4, "in", /r is "¼", with no unit/],
    ["SOLVE", ["ENTRANCE_ROUND", "dP", 1000, 0.005, "?", 5, ...WATER], 5, "m", /r is 5.*ten bores/],
    ["ORIFICE_ISO_BORE", [0.5, 2e8, "loss", 0.3, ...WATER], 0, "m3/s", /Q is 0.5.*382 m\/s/],
    ["SEAWATER", [0.035, 20], 0, "g/kg", /salinity is 0.035/],
  ])("is refused in %s(%j), and accepted with its unit", (id, args, index, unit, message) => {
    expect(cell(id, ...args)).toEqual(error(message));
    expect(cell(id, ...args.with(index, `${args[index]} ${unit}`))).toEqual(expect.any(Number));
  });

  test("is accepted at each guard's limit", () => {
    expect(cell("PIPE", 0.005, 5, 10, 0.001, 100, 0.0999)).toEqual(expect.any(Number));
    expect(cell("ORIFICE_ISO", ...PLATE, null, null, 500)).toEqual(expect.any(Number));
    expect(cell("SEAWATER", 1, 20)).toEqual(expect.any(Number));
  });

  test.each([
    ["BEND_ROUND", [0.005, 0.0525, 78, 90, 0], 2],
    ["ORIFICE_THICK", [0.005, 0.035, 0.0703, 0.0703, 1], 4],
    ["CONTRACTION_CONE", [0.005, 0.0779, 0.0525, 90, 0], 3],
  ])("is a warning for the size of %s", (id, args, index) => {
    const check = (value) => cell(id, ...args.with(index, value), ...WATER, "check");
    expect([args[index], `${args[index]} m`, 0.1].map(check)).toEqual([
      expect.stringMatching(/write "\d+ mm"/),
      "OK",
      "OK",
    ]);
  });

  test("is a warning for a chart reading in per cent", () => {
    expect(cell("ORIFICE_CRANE", ...PLATE, "check", 62)).toMatch(/^C = 62 is above 2/);
  });

  test("is only a warning for nu and dP", () => {
    expect(cell("PIPE", 0.005, 0.1, 10, 0, 998, 1e-3, "check")).toMatch(/nu is 0.001.*dynamic/);
    expect(cell("PIPE", 0.005, 0.1, 10, 0, 998, "1e-3 m2/s", "check")).toBe("OK");
    expect(cell("ORIFICE_ISO_FLOW", 2, "tap", ...PLATE.slice(1), "check")).toMatch(/dP is 2.*bar/);
  });
});

describe.each(BLANKS)("the blank %j", (blank) => {
  test("is zero where zero is physical", () => {
    expect(orifice({ 0: [[blank]] })).toEqual([[0]]);
    expect(orifice({ 4: [[blank]] })).toEqual([[near(cell("ORIFICE_SHARP", ...ORIFICE.toSpliced(4, 1)))]]);
    expect(cell("WATER", [[blank]])).toEqual(near(999.84, 1e-5));
    expect(cell("ORIFICE_ISO_FLOW", [[blank]], "tap", ...PLATE.slice(1))).toBe(0);
  });

  test("is not given where the argument is optional", () => {
    expect(cell("ORIFICE_ISO", ...PLATE, ...Array(5).fill([[blank]]))).toBe(cell("ORIFICE_ISO", ...PLATE));
    expect(cell("WATER", 20, null, [[blank]])).toBe(cell("WATER", 20, null, 101325));
  });

  test("is refused elsewhere, but for the unused rows of a table", () => {
    expect(orifice({ 1: [[blank]] })).toEqual([[error(/d0 is blank or 0/)]]);
    expect(cell("ORIFICE_ISO_FLOW", 1e4, [[blank]], ...PLATE.slice(1))).toEqual(error(/basis is blank.*loss, tap/));
    expect(orifice({ 0: column(0.005, blank, 0.005), 1: column(0.035, blank, blank) }, [["dP", "check"]])).toEqual([
      [loss(), "OK"],
      ["", ""],
      [error(/d0/), expect.stringMatching(/d0 is blank/)],
    ]);
  });
});

describe("ranges", () => {
  test("a column with a row gives a grid", () => {
    expect(orifice({ 0: column(0.005, 0.01), 5: [[WATER[0], WATER[0] / 2]] })).toEqual([
      [loss(), loss(0.5)],
      [loss(4), loss(2)],
    ]);
  });

  test("outputs broadcast too, along or across the cases", () => {
    expect(orifice({ 0: [[0.005, 0.01]] }, column("dP", "dP kPa"))).toEqual([
      [loss(), loss(4)],
      [loss(1e-3), loss(4e-3)],
    ]);
    expect(orifice({ 0: column(0.005, 0.01) }, column("dP", "dP kPa"))).toEqual([[loss()], [loss(4e-3)]]);
  });

  test("lengths that differ are refused, naming both", () => {
    expect(orifice({ 0: column(1e-3, 1e-3, 1e-3), 1: column(0.03, 0.03) })).toEqual([
      [error("Q has 3 rows, but d0 has 2")],
    ]);
  });

  test("only the bad cases are errors, and an error cell stays that error", () => {
    const bores = column(0.035, "tbd", true, new CellError("#NUM!"), new CellError("#NAME?"));
    expect(orifice({ 1: bores }, [["dP", "check"]])).toEqual([
      [loss(), "OK"],
      [error(/d0 is "tbd"/), expect.stringMatching(/d0 is "tbd"/)],
      [error(/d0 is TRUE/), expect.stringMatching(/TRUE/)],
      [error(/d0/, "#NUM!"), error(/d0/, "#NUM!")],
      [error("d0 is #NAME?"), error("d0 is #NAME?")],
    ]);
  });

  test("a choice may not be one", () => {
    expect(cell("ORIFICE_ISO", ...PLATE, null, column("corner", "flange"))).toEqual(
      error(/taps must be a single value/),
    );
  });
});

test.each([
  ["D and D/2", "D-D/2"],
  ["d – d/2 taps", "D-D/2"],
  [" Corner Tappings", "corner"],
  ["FLANGE", "flange"],
])("the taps %s are %s", (written, taps) => {
  const others = ["D-D/2", "corner", "flange"].filter(
    (option) => cell("ORIFICE_ISO", ...PLATE, "C", option) === cell("ORIFICE_ISO", ...PLATE, "C", written),
  );
  expect(others).toEqual([taps]);
});

test("reverse flow is negative in a symmetric component, and refused in another", () => {
  expect(cell("ORIFICE_CRANE", ...PLATE.with(0, -0.005))).toBe(-cell("ORIFICE_CRANE", ...PLATE));
  expect(orifice({ 0: -0.005 })).toEqual([[error(/Q is -0.005.*no reverse flow/)]]);
});

describe("limits", () => {
  const flows = (count) => Array.from({ length: count }, () => [0.005]);

  test("200,000 result cells are allowed, and more are refused", () => {
    expect(orifice({ 0: flows(200_000) })).toHaveLength(200_000);
    expect(orifice({ 0: flows(100_001) }, [["dP", "K"]])).toEqual([[error(/200002 cells.*200,000/)]]);
  });

  test("a text of more than 200 characters is refused", () => {
    expect(orifice({ 1: "35 mm".padEnd(200) })).toEqual([[loss()]]);
    expect(orifice({ 1: "35 mm".padEnd(201) })).toEqual([[error(/d0.*200 characters/)]]);
  });

  test("too much work is refused beforehand", () => {
    expect(spill("SOLVE", "ORIFICE_ROUND", "dP", 1e4, flows(20_000), "?", ...ORIFICE.slice(2))).toEqual([
      [error(/20000 cases.*too long/)],
    ]);
  });
});

test("PIPE_ID reads sizes and schedules as people write them", () => {
  expect(spill("PIPE_ID", column("DN50", 2, "NPS 2", '2"', "1 1/2", "NPS 24", 24, 0), 40, "mm").flat()).toEqual([
    52.48,
    52.48,
    52.48,
    52.48,
    40.94,
    575.04,
    error(/"DN24" or "NPS 24"/),
    "",
  ]);
  expect(spill("PIPE_ID", "DN50", [["xs", "Sch 80", "80s", 70]]).flat()).toEqual([
    0.04922,
    0.04922,
    0.04922,
    error(/no schedule 70/),
  ]);
});

test("a nominal bore that could be in inches or in millimetres is refused", () => {
  expect(spill("PIPE_ID", column("8 NB", "8 mm NB", '8" NB', "2NB"), "S40", "mm").flat()).toEqual([
    error(/"DN8" or "NPS 8"/),
    9.22,
    202.74,
    52.48,
  ]);
});

test.each(["30/70", "50 / 50", "30/70 %"])("the mixture %s is refused, and not divided", (mixture) => {
  expect(cell("GLYCOL", "MPG", mixture, 20)).toEqual(error(/such as 0.3 or 30 %/));
});
