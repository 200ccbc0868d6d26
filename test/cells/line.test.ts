import { CellError } from "../../src/cells/values";
import { cell, column, error, spill } from "../support/cells";
import { near } from "../support/near";

const WATER = [998.2, 1.0034e-6];
const Q = 0.005;
const TABLE = [
  ["component", "tag", "d [mm]", "d2 [mm]", "L [m]", "roughness", "K", "n", "dz [m]"],
  ["ENTRANCE_SHARP", "", 77.9, "", "", "", "", "", ""],
  ["PIPE", "P-101", "", "", 3, "steel", "", "", -3],
  ["CONTRACTION_SHARP", "", "", 52.5, "", "", "", "", ""],
  ["FITTING", "gate", "", "", "", "", 0.15, 2, ""],
];
const PARTS = [
  cell("ENTRANCE_SHARP", Q, 0.0779, ...WATER),
  cell("PIPE", Q, 0.0779, 3, 4.5e-5, ...WATER),
  cell("CONTRACTION_SHARP", Q, 0.0779, 0.0525, ...WATER),
  2 * cell("FITTING", Q, 0.0525, 0.15, ...WATER),
];
const LOSS = PARTS.reduce((sum, part) => sum + part);
const STATIC = LOSS - 3 * 998.2 * 9.80665 + (998.2 * (Q / ((Math.PI * 0.0525 ** 2) / 4)) ** 2) / 2;

const line = (table, ...rest) => cell("LINE", Q, table, ...WATER, ...rest);
const changed = (row, col, value) => TABLE.with(row, TABLE[row].with(col, value));
const withColumn = (...cells) => TABLE.map((row, i) => [...row, cells[i] ?? ""]);
const filled = (value) => TABLE[0].map(() => value);

test("the loss is the sum, and the static difference adds the rise and the velocity head", () => {
  expect(spill("LINE", Q, TABLE, ...WATER, [["dP", "dPstatic", "dHstatic", "p2", "check"]], 2e5, 2339)).toEqual([
    [near(LOSS), near(STATIC), near(STATIC / 998.2 / 9.80665), near(2e5 - STATIC), "OK"],
  ]);
});

test("a column of flows gives the system curve", () => {
  expect(spill("LINE", column(0, Q, -Q), TABLE, ...WATER, "dHstatic").flat()).toEqual([
    near(-3),
    near(STATIC / 998.2 / 9.80665),
    error(/row 1 \(ENTRANCE_SHARP\).*no reverse flow/),
  ]);
});

test.each([
  ["columns in another order", TABLE.map((row) => row.toReversed())],
  ["capitals", TABLE.map((row) => row.map((value) => (typeof value === "string" ? value.toUpperCase() : value)))],
  ["blanks as 0", TABLE.map((row) => row.map((value) => value || 0))],
  ["blanks as null", TABLE.map((row) => row.map((value) => value || null))],
  ["dashes for blanks", TABLE.map((row) => row.map((value) => value || "-"))],
  [
    "a title and blank rows",
    [filled(0).with(0, "Components"), filled(0), ...TABLE.slice(0, 3), filled(""), ...TABLE.slice(3), filled(null)],
  ],
  [
    "other brackets",
    TABLE.with(0, [" Component ", "Tag", "d1 (mm)", "D2, mm", "Length m", "ε", "K [-]", "Qty", "Δz / m"]),
  ],
  [
    "units in a row of their own",
    [
      ["component", "tag", "d", "d2", "L", "roughness", "K", "n", "dz"],
      ["", "", "mm", "mm", "m", "", "-", "", "m"],
      ...TABLE.slice(1),
    ],
  ],
  [
    "a labelled row of units that repeats some",
    TABLE.toSpliced(1, 0, ["Units", "[-]", "[mm]", "", "m", "", "-", "pcs", ""]),
  ],
  [
    "units joined on",
    TABLE.with(0, ["component", "tag", "d_mm", "d2 in mm", "L_m", "roughness", "K", "Qty.", "∆z [m]"]),
  ],
  ["a row of totals", [...TABLE, filled("").with(0, "Total").with(4, 3)]],
  ["totals that are tagged", [...TABLE, filled(0).with(1, "Sum:").with(4, 3)]],
  ["a component that is tagged Total", changed(2, 1, "Total flow header")],
  ["a unit in a cell", changed(2, 4, "300 cm")],
  ["numbers as text", changed(1, 2, "77,9")],
  ["a component by its title", changed(1, 0, "sharp entrance")],
  ["a roughness filled down", TABLE.map((row, i) => row.with(5, i ? "steel" : "roughness"))],
])("a table with %s gives the same, with nothing to remark", (_, table) => {
  expect([line(table), line(table, "dPstatic"), line(table, "check")]).toEqual([near(LOSS), near(STATIC), "OK"]);
});

const oneRow = (row) => [Object.keys(row), Object.values(row)];

test.each([
  ...["Cv", "C_v", "Cᵥ", "Cv:", "CV [-]", "Kv [Cv]"].map((title) => [title, "40 Cv"]),
  ...["Kv", "K_v", "Kvs", "Kv [m3/h]"].map((title) => [title, 40]),
])("40 under the header %s is %s", (title, Kv) => {
  expect(line(oneRow({ component: "VALVE", d: 0.05, [title]: 40 }))).toBe(cell("VALVE", Q, 0.05, Kv, ...WATER));
});

test.each(["Kv/Cv", "Cv/Kv", "Kv, Cv", "Cv (Kv)"])("the header %s is refused", (title) => {
  expect(line(oneRow({ component: "VALVE", d: 0.05, [title]: 40 }))).toEqual(error(/write Kv or Cv/));
});

test("a thick orifice is remarked on for a blank roughness where that counts, and for bare millimetres", () => {
  const check = (t) => line(oneRow({ component: "ORIFICE_THICK", d: 0.05, d0: 0.02, t, roughness: "" }), "check");
  expect([0.02, 0.1, 10].map(check)).toEqual([
    "OK",
    expect.stringMatching(/taken as smooth$/),
    expect.stringMatching(/t is 10, which is read as m: write "10 mm"/),
  ]);
});

test("a row of units may have only signs", () => {
  const table = [
    ["component", "d", "angle"],
    ["", '"', "°"],
    ["BEND_MITRE", 2, 45],
  ];
  expect(line(table)).toBe(cell("BEND_MITRE", Q, "2 in", 45, ...WATER));
});

test("a fraction takes the inches of its header", () => {
  expect(line(oneRow({ component: "FITTING", "d [in]": "1 1/2", K: 1 }))).toBe(
    cell("FITTING", Q, "1.5 in", 1, ...WATER),
  );
});

test.each([
  [withColumn("notes", "see P&ID", new CellError("#REF!")), /^column "notes" was passed over$/],
  [withColumn("K source", "Crane"), /column "K source" was passed over/],
  [withColumn("", "", "stray"), /column 10 was passed over/],
  [changed(2, 5, ""), /row 2 \(P-101\): roughness is blank or 0: the wall was taken as smooth/],
  [changed(2, 4, ""), /row 2 \(P-101\): L is blank/],
  [changed(2, 6, 0.5), /row 2 \(P-101\): K was passed over/],
  [changed(2, 3, 60), /d2 was passed over/],
  [changed(4, 2, 40), /row 4 \(gate\): the pipe goes from 52.5 mm to 40 mm/],
  [changed(3, 7, 2), /row 3 .*each item starts again/],
  [changed(2, 7, 2), /rise of the whole row/],
  [[...TABLE, TABLE[1].with(2, "")], /row 5 .*no exit before it/],
])("the check remarks on table %#", (table, message) => {
  expect(line(table, "check")).toMatch(message);
});

test.each([
  [changed(2, 0, "PIEP"), /row 2 \(P-101\): there is no component "PIEP": did you mean PIPE\?/],
  [changed(2, 0, "tee"), /the run or the branch/],
  [changed(2, 0, ""), /row 2 \(P-101\): component is blank/],
  [changed(2, 4, "long"), /row 2 \(P-101\): L is "long"/],
  [changed(1, 2, ""), /row 1 .*first row must give the pipe inside diameter/],
  [changed(3, 3, ""), /row 3 .*d2 is blank/],
  [changed(3, 3, 80), /row 3 .*d2 = 80 mm is not below d1 = 77.9 mm/],
  [changed(4, 7, 1.5), /row 4 \(gate\): n is 1.5/],
  [changed(0, 2, "d"), /row 1 .*d is 77.9.*mm/],
  [changed(0, 4, "L [furlong]"), /column "L \[furlong\]"/],
  [changed(0, 5, "finish"), /row 2 \(P-101\): PIPE needs a column roughness/],
  [withColumn("d1 [mm]", 80), /row 1 .*two columns give d/],
  [TABLE.toSpliced(1, 0, filled("").with(2, "in")), /"d \[mm\]" and the row of units/],
  [TABLE.toSpliced(1, 0, filled("")).with(3, TABLE[2].with(4, "long")), /row 3 \(P-101\)/],
  [TABLE.slice(1), /no header row/],
  [TABLE.slice(0, 1), /no components/],
  [[...TABLE, ...Array(997).fill(TABLE[4])], /1001 rows.*1,000/],
])("table %# is refused", (table, message) => {
  expect(line(table)).toEqual(error(message));
});

test("an error cell in the table stays that error", () => {
  expect(line(changed(2, 4, new CellError("#N/A")))).toEqual(error("row 2: L is #N/A", "#N/A"));
});

test("an orifice's d2 is its inlet, and its jet is checked for cavitation as the plate alone would be", () => {
  const plate = (component) => [
    ["component", "d", "d0", "taps"],
    [component, 0.0703, 0.035, component === "ORIFICE_ISO" ? "corner" : ""],
  ];
  expect(line(plate("ORIFICE_SHARP"))).toBe(cell("ORIFICE_SHARP", Q, 0.035, 0.0703, 0.0703, ...WATER));
  for (const flow of [Q, -Q]) {
    const Pvc = cell("ORIFICE_ISO", flow, 0.035, 0.0703, ...WATER, "Pvc", "corner", 1e5);
    const checkAt = (pv) => cell("LINE", flow, plate("ORIFICE_ISO"), ...WATER, "check", 1e5, pv);
    expect(checkAt(Pvc + 1)).toMatch(/row 1 .*vena contracta pressure/);
    expect(checkAt(Pvc - 1)).not.toMatch(/vena contracta/);
  }
});

test("the check finds a high point at which the liquid flashes", () => {
  const siphon = [
    ["component", "d", "L", "roughness", "dz"],
    ["PIPE", 0.1, 12, "steel", 11],
    ["PIPE", "", 12, "steel", -11],
  ];
  expect(line(siphon, "check", 101325, 2339)).toMatch(
    /^row 1 \(PIPE\): the outlet pressure = -[\d.]+ kPa is not above pv[^|]*$/,
  );
});

test('"all" has a header, a row for each component and a total', () => {
  const table = spill("LINE", Q, TABLE, ...WATER, "all metric", 2e5, 2339);
  expect(table.map((row) => row[0])).toEqual(["Tag", "ENTRANCE_SHARP", "P-101", "CONTRACTION_SHARP", "gate", "Total"]);
  expect(table[4].slice(1, 8)).toEqual([
    near(2.30973, 1e-5),
    near(120850, 1e-5),
    0.3,
    near(PARTS[3] / 1e5),
    near((100 * PARTS[3]) / LOSS),
    near((2e5 - STATIC) / 1e5),
    "OK",
  ]);
  expect(table[5].slice(4, 9)).toEqual([near(LOSS / 1e5), 100, near((2e5 - STATIC) / 1e5), "OK", near(18)]);
});

describe("LINE_FLOW", () => {
  const flow = (dP, basis, table = TABLE, output = null) => cell("LINE_FLOW", dP, basis, table, ...WATER, output);

  test("inverts the loss and the static difference", () => {
    expect([flow(LOSS, "loss"), flow(STATIC, "Static"), flow(0, "loss")]).toEqual([near(Q, 1e-10), near(Q, 1e-10), 0]);
    expect(flow(0, "static", TABLE, "dPstatic")).toBeCloseTo(0, 6);
  });

  test("runs backwards only where every row can", () => {
    expect(flow("-4 m", "static")).toEqual(error(/least that can be reached is -29.367 kPa/, "#N/A"));
    expect(flow(-PARTS[1], "loss", [TABLE[0], TABLE[2].with(2, 77.9)])).toEqual(near(-Q, 1e-10));
  });

  test("finds a flow where the static pressure is regained", () => {
    const diffuser = [
      ["component", "d", "d2"],
      ["EXPANSION_SHARP", 0.04, 0.07],
    ];
    expect(flow(line(diffuser, "dPstatic"), "static", diffuser)).toEqual(near(Q, 1e-10));
  });

  test("says so where the line loses nothing", () => {
    expect(
      flow(1e4, "loss", [
        ["component", "d", "K"],
        ["FITTING", 0.05, 0],
      ]),
    ).toEqual(error(/loses nothing/, "#N/A"));
  });
});
