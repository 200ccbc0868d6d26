// Line lists as people keep them.
import { cell, error } from "../support/cells";
import { near } from "../support/near";

const line = (table, output = "dP", ...after) => cell("LINE", "18 m3/h", table, 1000, 1e-6, output, ...after);
const oneRow = (row) => [Object.keys(row), Object.values(row)];
const PIPE = { component: "PIPE", "d [mm]": 52.5, "L [m]": 30, roughness: "steel" };
const without = (title) => Object.fromEntries(Object.entries(PIPE).filter(([key]) => key !== title));
/** By the fluids library: 30 m of 52.5 mm steel pipe at 18 m³/h. */
const LOSS = 32434.286696637733;
const HEAD = LOSS / 9806.65;

test.each([
  ["component", ["Type", "Item", "Fitting", "Bauteil", "Composant", "Description"], "PIPE"],
  [
    "d [mm]",
    ["ID [mm]", "I.D. (mm)", "Inside diameter, mm", "Dia mm", "Size [mm]", "Innendurchmesser in mm", "Diamètre [mm]"],
    52.5,
  ],
  ["L [m]", ["Pipe length [m]", "Länge [m]", "Longueur (m)"], 30],
  ["roughness", ["Material", "Werkstoff"], "steel"],
  ["roughness", ["k [mm]", "Rauheit [mm]", "Rugosité mm"], 0.045],
])("in place of %s, each of %j is read", (own, titles, value) => {
  for (const title of titles) {
    const table = oneRow({ ...without(own), [title]: value });
    expect([title, line(table), line(table, "check")]).toEqual([title, near(LOSS, 1e-9), "OK"]);
  }
});

test.each(["Elevation change [m]", "Lift [m]", "Δz [m]", "delta z (m)", "Höhendifferenz [m]", "Dénivelé [m]"])(
  "%s is the rise",
  (title) => {
    expect(line(oneRow({ ...PIPE, [title]: 10 }), "dHstatic")).toEqual(near(HEAD + 10, 1e-9));
  },
);

test.each([
  ["K factor", "No."],
  ["K-value", "pcs"],
  ["ζ", "Anzahl"],
  ["K", "Qty (ea)"],
])("%s is K, and %s the count", (K, n) => {
  expect(line(oneRow({ component: "FITTING", d: 0.0525, [K]: 0.3, [n]: 4 }))).toEqual(near(3200.9160396055313, 1e-9));
});

test("a row of units may stand above the header, and tells k from K", () => {
  const table = [
    [0, "mm", "ft", "mm", "ft"],
    ["component", "d", "L", "k", "dz"],
    ["PIPE", 52.5, 30 / 0.3048, 0.045, 30],
  ];
  expect([line(table, "dHstatic"), line(table, "check")]).toEqual([near(HEAD + 9.144, 1e-9), "OK"]);
});

test("a diameter beside a schedule is a pipe size, and beside an inside diameter it gives way", () => {
  const rest = without("d [mm]");
  const named = line(oneRow({ ...rest, d: "2 in sch 160" }));
  for (const size of [{ "Diameter [in]": 2 }, { Size: '2"' }, { DN: 50 }, { NPS: 2 }]) {
    const table = oneRow({ ...rest, ...size, Schedule: 160 });
    expect([line(table), line(table, "check")]).toEqual([named, "OK"]);
  }
  expect(line(oneRow({ ...rest, "Diameter [in]": 2, "ID [mm]": 52.5 }))).toEqual(near(LOSS, 1e-9));
  expect(line(oneRow({ ...rest, DN: 50 }))).toEqual(error(/needs its schedule/));
});

test.each([
  [{ "T [°C]": 60 }, /^column "T \[°C\]" was passed over$/],
  [{ Type: "suction", Material: "A106" }, /^row 1 .*type was passed over.* column "Material" was passed over$/],
  [{ ID: "P-101" }, /^OK$/],
  [{ Lift: "yes" }, /column "Lift" could not be used: row 1 \(PIPE\): dz is "yes"/],
  [{ Schedule: 40 }, /numbers in column "Schedule" were not used/],
  [{ Elevation: 10 }, /numbers in column "Elevation" were not used: it may be a level or a rise/],
  [{ Size: "large" }, /^column "Size" was passed over$/],
])("the further columns %j change no number", (more, message) => {
  const table = oneRow({ ...PIPE, ...more });
  expect([line(table), line(table, "check")]).toEqual([near(LOSS, 1e-9), expect.stringMatching(message)]);
});

test("a missing column is refused with the titles that were not recognised", () => {
  expect(line(oneRow({ ...without("d [mm]"), Calibre: 52.5 }))).toEqual(error(/d is blank.*not recognised: "Calibre"/));
});

describe("a column of counts", () => {
  const fittings = (title, ...counts) => [
    ["component", "d [mm]", "K", title],
    ...counts.map((n) => ["FITTING", 52.5, 0.3, n]),
  ];
  const items = (table) => Math.round(line(table) / line(fittings("n", 1)));

  test.each([
    ["Qty", [4, 0], 5, /^row 2 \(FITTING\): n is blank or 0, which is read as 1/],
    ["Qty", [1, 0, 0], 3, /^row 2 \(FITTING\): n is blank.*; likewise row 3$/],
    ["Qty", [4, 0, 0], 6, /^OK$/],
    ["Qty", [4, "-"], 4, /^OK$/],
    ["Qty", ["0", 4], 4, /^OK$/],
    ["N", [1, 2, 3], 6, /^column "N" runs 1, 2, 3/],
    ["No.", [1, 2, 3], 3, /^column "No." was passed over$/],
    ["No.", [4, 1, 2], 7, /^OK$/],
  ])("%s with %j counts %i", (title, counts, total, message) => {
    expect([items(fittings(title, ...counts)), line(fittings(title, ...counts), "check")]).toEqual([
      total,
      expect.stringMatching(message),
    ]);
  });

  test("hands on the diameter of a row that is not there", () => {
    expect(items(fittings("Qty", "-", 4).with(2, ["FITTING", "", 0.3, 4]))).toBe(4);
  });

  test("leaves a pipe with a dash in, and doubts one whose count is its length", () => {
    expect(line(oneRow({ ...PIPE, Qty: "-" }))).toEqual(near(LOSS, 1e-9));
    expect(line(oneRow({ ...PIPE, Qty: 30 }), "check")).toMatch(/^row 1 \(PIPE\): n equals the length/);
  });
});

test.each([
  [
    oneRow({ component: "PIPE", "d [in]": 2.067, "L [ft]": 100, roughness: "steel", dz: 30 }),
    /^dz has no unit, so 30 is read as m.*other lengths in ft/,
  ],
  [
    [["All lengths in ft", 0, 0, 0], ...oneRow({ component: "PIPE", d: "2 in sch 40", L: 100, roughness: "steel" })],
    /^L has no unit.*in ft/,
  ],
  [oneRow({ component: "PIPE", d: 4.026, L: 100, roughness: "steel" }), /^row 1 \(PIPE\): d is 4.026.*"4.026 in"/],
  [oneRow({ ...without("d [mm]"), "d [in]": 2 }), /^row 1 \(PIPE\): d is "2 in".*pipe size/],
  [oneRow({ ...PIPE, "dz [m]": -100 }), /^row 1 \(PIPE\): dz = -100 m over a length of 30 m/],
  [
    [...oneRow({ tag: "P1", ...PIPE }), ["Strainer ST-101", 0, 0, 0, 0]],
    /^row 2 \(Strainer ST-101\) was left out, since it has no component$/,
  ],
  [[...oneRow({ ...PIPE, K: 0 }), ["Sum valve", 0, 0, 0, 10]], /^row 2 \(Sum valve\) was left out, as a row of sums$/],
  [[...oneRow(PIPE), ["Discharge", 0, 0, 0], ["Summe", 0, 30, 0]], /^row 2 \(Discharge\) was left out[^|]*$/],
])("the check doubts table %#", (table, message) => {
  expect(line(table, "check")).toMatch(message);
});

test("a plate is checked in a line as it is alone, at the pressure that it has there", () => {
  const table = [
    ["component", "d", "d0 [mm]", "L [m]", "roughness"],
    ["PIPE", "DN50 sch 40", 0, 100, "steel"],
    ["ORIFICE_ISO", 0, 15.3, 0, 0],
  ];
  const before = cell("PIPE", "12 m3/h", "DN50 sch 40", 100, "steel", 1000, 1e-6);
  const alone = cell("ORIFICE_ISO", "12 m3/h", "15.3 mm", "DN50 sch 40", 1000, 1e-6, "check", null, 481325, 19946);
  expect(alone).toMatch(/degassing/);
  expect(cell("LINE", "12 m3/h", table, 1000, 1e-6, "check", 481325 + before, 19946)).toBe(
    alone
      .split(" | ")
      .map((warning) => `row 2 (ORIFICE_ISO): ${warning}`)
      .join(" | "),
  );
});

test("one cause along a line is said once", () => {
  const table = [Object.keys(PIPE), ...Array(12).fill(Object.values(PIPE))];
  expect(line(table, "check", "1 bara", 2339)).toMatch(
    /^row 4 \(PIPE\): the outlet pressure[^|]*; likewise row 5, .*row 12$/,
  );
});

test("a flow that comes out backwards says so", () => {
  expect(cell("LINE_FLOW", "10 m", "static", oneRow({ ...PIPE, "dz [m]": 18 }), 1000, 1e-6, "check")).toMatch(
    /^Q = -[\d.]+ m³\/s .*backwards/,
  );
});
