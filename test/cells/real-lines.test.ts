// Names, pipes, materials and rows as they stand on a line list.
import { readNumber } from "../../src/cells/arguments/read-number";
import { CellError } from "../../src/cells/values";
import { FITTING_NAMES } from "../../src/hydraulics/components/fittings/find-fitting";
import { fittingNamed } from "../../src/hydraulics/components/fittings/fitting-named";
import { UNCLEAR_NAMES } from "../../src/hydraulics/components/fittings/names";
import { line } from "../../src/hydraulics/line/library";
import { componentRow, ROW_TYPES } from "../../src/hydraulics/line/row-names";
import { pipeDiameter } from "../../src/hydraulics/model/quantities";
import { allSeries } from "../../src/hydraulics/pipes/series";
import { solve } from "../../src/hydraulics/solve/solve";
import { keyOfName } from "../../src/hydraulics/wording/name-words";
import { outcomeOf } from "../../src/jobs/outcome";
import { parseQuantity } from "../../src/units/parse-quantity";
import { cell, column, error, spill } from "../support/cells";
import { jobOf } from "../support/jobs";
import { near } from "../support/near";

const WATER = [1000, 1e-6];
const K = (name, ...more) => cell("FITTING_NAMED", 0.02, 0.05, name, ...WATER, "K", ...more);
const checkOf = (name) => cell("FITTING_NAMED", 0.02, 0.05, name, ...WATER, "check");
const lineOf = (rows, output = "dP") => cell("LINE", 0.005, rows, ...WATER, output);
const alone = (id, ...dimensions) => cell(id, 0.005, ...dimensions, ...WATER);

describe("a fitting's name", () => {
  test.each([
    ["GATE VLV.", "gate valve"],
    ["Valve, gate, flanged", "gate valve"],
    ["gate valves (fully open)", "gate valve"],
    ["90° Long-Radius Elbows", "LR elbow"],
    ["ELL 90 LR BW", "LR elbow"],
    ["LR90", "LR elbow"],
    ["elbow 1,5D", "LR elbow"],
    ["long radius bend", "LR elbow"],
    ["45 deg L.R. ell", "45 LR elbow"],
    ["butt-weld 45", "45 LR elbow"],
    ["SCRD elbow", "threaded elbow"],
    ["180 LR", "LR return"],
    ["Tee (flow thru run)", "tee run"],
    ["tee, flow through branch", "tee branch"],
    ["equal tee branch", "tee branch"],
    ["BW tee run", "welded tee run"],
    ["swing NRV", "swing check"],
    ["full port ball valve", "full bore ball valve"],
    ["three-way plug, branch", "3-way plug branch"],
    ["4-piece miter", "3-weld mitre"],
    ["90 bend r/d 3", "bend r/d 3"],
  ])("%s is %s, with nothing assumed", (written, name) => {
    expect([K(written), checkOf(written)]).toEqual([K(name), "OK"]);
  });

  test.each([
    ["Std Elbow 90", "threaded elbow"],
    ["E90", "threaded elbow"],
    ["45° ell", "threaded 45"],
    ["non-return valve", "swing check"],
    ["Ball", "full bore ball valve"],
    ["foot valve with strainer", "poppet foot valve"],
    ["U-bend", "close return"],
    ["welded elbow", "LR elbow"],
  ])("%s is taken as %s, and the check says so in a cell, a line and the library", (written, name) => {
    const said = expect.stringContaining(`Write "${name}" to confirm`);
    expect([K(written), checkOf(written)]).toEqual([K(name), said]);
    expect(
      lineOf(
        [
          ["component", "d"],
          [written, 0.05],
        ],
        "check",
      ),
    ).toEqual(said);
    expect(fittingNamed({ Q: 0.02, d: 0.05, type: written, rho: 1000, nu: 1e-6 }).warnings).toEqual([
      { code: "assumed", weight: "note", message: said },
    ]);
  });

  test.each([
    ["tee", "run.*branch"],
    ["tee through branch", "run.*branch"],
    ["GV", "gate or a globe"],
    ["BV", "ball or a butterfly"],
    ["Y-strainer", "maker's Kv"],
    ["3D bend", "r/d"],
    ["RB ball", "seat"],
    ["gaet valve", 'did you mean "gate valve"'],
    ["globe vlave", 'did you mean "globe valve"'],
    ["30 elbow", "BEND_ROUND"],
    ["threaded SR elbow", "see the names"],
    ["pump", "see the names"],
  ])("%s gets its question", (name, question) => expect(K(name)).toEqual(error(question)));

  test("no two types share a name, and each row type is found again by its id and its title", () => {
    const names = [...FITTING_NAMES, ...UNCLEAR_NAMES.flatMap(([list]) => list.split("; "))].map(keyOfName);
    expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
    expect(
      ROW_TYPES.filter((type) => componentRow(type.id) !== type || componentRow(type.title) !== type).map(
        ({ id }) => id,
      ),
    ).toEqual([]);
  });

  test("may be a range, in which a bad name spoils only its own row", () => {
    expect(spill("FITTING_NAMED", 0.02, 0.05, column("gate", "tee", "", "globe"), ...WATER, "K")).toEqual([
      [K("gate")],
      [error("run")],
      [""],
      [K("globe")],
    ]);
  });
});

describe("a row", () => {
  const HEAD = ["component", "d [mm]", "d2 [mm]", "L", "roughness", "K", "Kv", "Le", "dP", "angle", "r", "Type"];
  const row = (component, cells = {}) => HEAD.map((title) => ({ component, ...cells })[title.split(" ")[0]] ?? "");
  const loss = (component, cells, output) => lineOf([HEAD, row(component, { d: 50, ...cells })], output);

  test.each([
    ["anything", { K: 2 }, () => alone("FITTING", 0.05, 2)],
    ["globe valve", { Kv: 40 }, () => alone("VALVE", 0.05, 40)],
    ["valve", { K: 2 }, () => alone("FITTING", 0.05, 2)],
    ["Valve", { Type: "Gate" }, () => alone("FITTING_NAMED", 0.05, "gate valve")],
    ["METER", { Type: "cone" }, () => error("d0")],
    ["strainer", { dP: "0.1 bar" }, () => 1e4],
    ["elbow", { Le: "30D", roughness: "steel" }, () => alone("PIPE", 0.05, 1.5, "steel")],
    ["LR elbow", { angle: 45 }, () => alone("FITTING_NAMED", 0.05, "45 LR")],
    ["LR elbow", { angle: 30 }, () => error("BEND_ROUND")],
    ["bend", { r: "3D", angle: 30, roughness: "steel" }, () => alone("BEND_ROUND", 0.05, 0.15, 30, "steel")],
    ["sudden enlargement", { d2: 80 }, () => alone("EXPANSION_SHARP", 0.05, 0.08)],
    ["reducer", { d2: 40 }, () => alone("CONTRACTION_SHARP", 0.05, 0.04)],
    ["reducer", { d2: 80, L: 0.1, roughness: "steel" }, () => alone("EXPANSION_CONE", 0.05, 0.08, 0.1, "steel")],
    ["coil", { dP: "3 m" }, () => 3 * 9806.65],
    ["Pump P-101", { dP: "3 bar" }, () => error("a pump gives pressure")],
    ["mitre bend", { K: 1.1 }, () => alone("FITTING", 0.05, 1.1)],
    ["Gate valve, flanged, CL150", {}, () => alone("FITTING_NAMED", 0.05, "gate valve")],
    ['2" gate valve', {}, () => error("leave the size out")],
    ["reducer", { d2: 50 }, () => error("both of its sizes")],
    ["anything", { K: 1, Kv: 40 }, () => error("both K and Kv")],
    ["equivalent length", { Le: 2 }, () => error("the pipe before is missing")],
    ["PIPE", { L: 10, roughness: "steel", K: 5, Le: 7, dP: "1 bar" }, () => alone("PIPE", 0.05, 10, "steel")],
  ])("called %s, with %j", (name, cells, expected) => {
    const value = expected();
    expect(loss(name, cells)).toEqual(typeof value === "number" ? near(value) : value);
  });

  test("that is worked out by its own figure keeps its name, and ends at its d2", () => {
    const table = spill("LINE", 0.005, [HEAD, row("Swage", { d: 80, d2: 50, K: 0.3 }), row("gate")], ...WATER, "all");
    expect(table[1].slice(0, 1)).toEqual(["Swage"]);
    expect([table[1][4], table[2][4]]).toEqual([
      near(alone("FITTING", 0.08, 0.3)),
      near(alone("FITTING_NAMED", 0.05, "gate")),
    ]);
    expect(table[1][7]).toMatch(/inlet's velocity/);
  });

  test("of an equivalent length follows a Hazen-Williams pipe's law and form", () => {
    const rows = [
      ["component", "d", "L", "C", "form", "Le"],
      ["PIPE_HW", 0.05, 10, "steel", "fire", ""],
      ["tee", "", "", "", "", 3],
    ];
    expect(lineOf(rows)).toEqual(near(cell("PIPE_HW", 0.005, 0.05, 13, 120, ...WATER, "dP", "fire")));
  });

  test.each([
    [80, 50],
    ["", 50],
    [50, 50],
    [50, ""],
  ])("of a reducer with the size %j, before one of %j, finds its outlet", (own, next) => {
    const rows = [
      ["component", "ID [mm]"],
      ["gate", 80],
      ["reducer", own],
      ["gate", next],
    ];
    expect(lineOf(rows)).toEqual(
      near(
        alone("FITTING_NAMED", 0.08, "gate") +
          alone("CONTRACTION_SHARP", 0.08, 0.05) +
          alone("FITTING_NAMED", 0.05, "gate"),
      ),
    );
  });

  test("with a seat that cannot be is refused, and notes under such a title refuse nothing", () => {
    expect(
      lineOf([
        ["component", "d", "seat"],
        ["gate valve", 0.05, 0.06],
      ]),
    ).toEqual(error("seat"));
    for (const title of ["seat", "dP [psi/100ft]", "dP", "Le", "FL", "Type", "form"]) {
      for (const note of ["PTFE", new CellError("#N/A"), -1])
        expect(
          lineOf([
            ["component", "d", "Kv", title],
            ["VALVE", 0.05, 40, note],
          ]),
        ).toBe(alone("VALVE", 0.05, 40));
    }
  });

  test("with a fixed loss, or a gain, has its flow found or is told why not", () => {
    const rows = [
      ["component", "d", "K", "dP"],
      ["filter", 0.05, "", 4e4],
      ["junction", "", -0.2, ""],
      ["globe", "", "", ""],
    ];
    expect(cell("LINE_FLOW", lineOf(rows), "loss", rows, ...WATER)).toEqual(near(0.005, 1e-9));
    expect(cell("LINE_FLOW", 2e4, "loss", rows, ...WATER)).toEqual(error("steps over that value at Q = 0 ", "#N/A"));
  });

  test("of a check valve takes no reverse flow", () => {
    expect(
      cell(
        "LINE",
        -0.005,
        [
          ["component", "d"],
          ["swing check", 0.05],
        ],
        ...WATER,
      ),
    ).toEqual(error("swing check, takes no reverse flow"));
  });
});

describe("a dimension inside a line", () => {
  const table = (d, d0) => [
    ["component", "d", "L", "roughness", "r", "angle", "d0", "d2"],
    ["pipe", d, 100, "steel", "", "", "", ""],
    ["BEND_ROUND", "", "", "steel", "1.5D", 90, "", ""],
    ["orifice", "", "", "", "", "", d0, ""],
    ["reducer", "", "", "", "", "", "", 0.06],
    ["ORIFICE_ISO", "", "", "", "", "", d0, ""],
  ];
  const solved = (rows, target, ...more) => cell("SOLVE", "LINE", "dP", target, 0.005, rows, ...WATER, ...more);

  test.each([0.05, 0.08])("is found where a bend's radius and a reducer's way follow it: %d", (d) => {
    expect(solved(table("? mm", 0.03), lineOf(table(d, 0.03)))).toEqual(near(1000 * d, 1e-8));
  });

  test("is shared by the cells of one column, and a last argument asks for another result", () => {
    const target = lineOf(table(0.08, 0.03));
    expect([solved(table(0.08, "?"), target), solved(table(0.08, "?"), target, 0, 0, "dH")]).toEqual([
      near(0.03, 1e-8),
      near(lineOf(table(0.08, 0.03), "dH"), 1e-8),
    ]);
  });

  test("is refused in two columns, beside another unknown, or outside SOLVE", () => {
    expect(solved(table("?", "?"), 1e5)).toEqual(error("under both d and d0"));
    expect(solved(table("?", 0.03), 1e5, "?")).toEqual(error("exactly one"));
    expect(lineOf(table("?", 0.03))).toEqual(error("must be a number"));
    expect(solved(table(0.08, "?"), 1)).toEqual(error("range that can be reached", "#N/A"));
  });

  test("is found by the library too", () => {
    const rows = (Kv) => [
      { component: "gate valve", d: 0.05 },
      { component: "VALVE", Kv },
    ];
    const inputs = { Q: 0.005, rho: 1000, nu: 1e-6 };
    const target = line({ ...inputs, rows: rows(12) }).dP;
    expect(
      solve({ component: "LINE", output: "dP", target, unknown: "Kv", inputs: { ...inputs, rows: rows("?") } }).Kv,
    ).toEqual(near(12, 1e-9));
  });
});

describe("a pipe", () => {
  const bore = (text) => 1000 * readNumber({ ...pipeDiameter, name: "d" }, text).value;

  // The outside diameter less two walls, from each standard's table.
  test.each([
    ["60.3x3.2", 53.9],
    ["Ø60,3 × 3,2", 53.9],
    ["60.3 mm OD x 3.2 mm", 53.9],
    ["1/2 x 0.049 in", 10.2108],
    ["28x1.5 Cu", 25],
    ["22x20", 20],
    ["13.87 cm", 138.7],
    ["10.1387 cm", 101.387],
    ["102550 µm", 102.55],
    ["DN50 x 2.9", 54.5],
    ["DN50 medium", 53.1],
    ['2" heavy', 51.3],
    ["50 NB MED", 53.1],
    ["BS 1387 DN150 medium", 155.1],
    ["1/2 in type L", 13.843],
    ['1/2" L copper', 13.843],
    ["15 mm table X", 13.6],
    ["2 in PVC sch 80", 49.251],
    ['CPVC 2" Sch. 40', 52.501],
    ["PE100 110 SDR11", 90],
    ["d110 SDR 11", 90],
    ["110 PE100 PN16", 90],
    ["DN110 PE80 PN12.5", 90],
    ["HDPE 110x10", 90],
    ["4 in IPS DR11", 114.3 * (1 - 2.12 / 11)],
    ['2" sch 40 CS', 52.48],
    ["2 in extra strong", 49.22],
  ])("%s has a bore of %d mm", (text, expected) => expect(bore(text)).toEqual(near(expected, 1e-9)));

  test.each([
    ["15 mm copper", "needs its wall"],
    ["110 PE PN16", "needs its grade"],
    ["DN50 light", "not in the tables"],
    ["EN 10220 DN50", "fixes no wall"],
    ["4 in DR11", "write IPS"],
    ['4" x 3"', "reducer"],
    ["DN100 x 80", "reducer"],
    ["80x25", "reducer"],
    ['4" x 0.250"', "NPS 4"],
    ["63 PE100 PN16 SDR17", "is not SDR17"],
    ['2" x 0.154"', "NPS 2"],
    ["2 x 0.065", "mm or in inches"],
    ["115 SDR11", "no such size"],
    ["110 PVC SDR21", "only PE"],
  ])("%s is refused", (text, reason) => expect(() => bore(text)).toThrow(reason));

  test("of every series has a name that gives its bore, and is the next size up from just below it", () => {
    for (const [series, { pipes }] of allSeries()) {
      for (const pipe of pipes) {
        expect([pipe.name, bore(pipe.name)]).toEqual([pipe.name, near(1000 * pipe.bore)]);
        expect(cell("PIPE_SIZE", pipe.bore * 0.9999, series)).toBe(pipe.name);
      }
    }
    expect(cell("PIPE_SIZE", "2 m", 40)).toEqual(error("the largest is NPS 36 sch 40", "#N/A"));
  });

  test("may have its outside diameter and its wall in two columns", () => {
    expect(
      lineOf([
        ["component", "OD [mm]", "WT [mm]", "L", "C"],
        ["pipe", 60.3, 3.2, 10, 120],
      ]),
    ).toBe(alone("PIPE_HW", 0.0539, 10, 120));
  });

  test("may have its series in a column beside its size", () => {
    const rows = [
      ["component", "Size", "Schedule"],
      ["gate", 110, "SDR 11"],
    ];
    expect([lineOf(rows), cell("PIPE_ID", "DN50", "medium", "mm")]).toEqual([
      alone("FITTING_NAMED", 0.09, "gate"),
      53.1,
    ]);
  });

  test.each([
    ["CS", 0.045],
    ["A106 Gr. B", 0.045],
    ["316L SS", 0.015],
    ["stainless", 0.015],
    ["HDPE", 0.0015],
    ["new cast iron", 0.26],
    ["corroded cast iron", 1.2],
    ["GRP", 0.005],
    ["cement-lined ductile iron", 0.1],
  ])("of %s has a roughness of %d mm", (text, expected) =>
    expect(1000 * parseQuantity(text, "roughness").value).toEqual(near(expected)),
  );

  test.each(["old steel", "corroded steel", "ductile iron"])("of %s is not guessed", (text) =>
    expect(() => parseQuantity(text, "roughness")).toThrow("such as"),
  );
});

describe("a liquid", () => {
  test("by volume is the same in its text, in its argument and in a range", () => {
    const byVolume = cell("GLYCOL", "MEG", 0.3, 20, "x", "volume");
    expect(spill("GLYCOL", "MEG", column("30 vol%", 0.3, "30 % v/v"), 20, "x")).toEqual(
      column(byVolume, 0.3, byVolume),
    );
    expect(cell("BRINE", "CaCl2", "20 vol%", 20)).toEqual(error("not a unit"));
  });

  test("has no vapour pressure if it is an alcohol, and the pane then takes none from it", () => {
    expect(cell("BRINE", "methanol", 0.2, 20, "pv")).toEqual(error("no value", "#N/A"));
    const job = jobOf(
      '=HC.VALVE(0.005, 0.05, 40, HC.BRINE("methanol", 0.2, 20), HC.BRINE("methanol", 0.2, 20, "nu"), , 5E5, 4000)',
    );
    expect(outcomeOf({ ...job, fluid: { ...job.fluid, givesExtras: true } }).inputs.pv).toBe(4000);
  });

  test("that is an oil tells 0 °C from a blank, and says what it assumed", () => {
    const oilAt = (output, T1) => cell("OIL", 850, "1.644 cSt", "0.925 cSt", 20, output, T1, 50);
    expect([oilAt("check", "0 °C"), oilAt("check", 0)]).toEqual([
      "OK",
      expect.stringMatching(/T1 is blank or 0.*as 40 °C/),
    ]);
    expect(cell("OIL", 870, "VG 46", 0, 20, "check")).toMatch(/viscosity index of 100/);
    expect(cell("OIL", 870, "45 cSt", 0, 20)).toEqual(error("nu2 is blank"));
    expect(cell("OIL", 870, "VG 45", 0, 20)).toEqual(error("the ISO grades are"));
  });
});
