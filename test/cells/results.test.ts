import { allRows } from "../../src/cells/results/tables";
import { SUBJECTS } from "../../src/hydraulics/catalogue";
import { COMPONENTS } from "../../src/hydraulics/components/all";
import { symbolOf } from "../../src/hydraulics/wording/symbols";
import { cell, column, error, spill } from "../support/cells";
import { exampleOf } from "../support/model-cases";
import { near } from "../support/near";

const WATER = [998.206081, 1.00339687e-6];
const ORIFICE = [0.005, 0.035, 0.0703, 0.0431, 0.005, ...WATER];
const PLATE = [0.005, 0.035, 0.0703, ...WATER];
const orifice = (output) => cell("ORIFICE_ROUND", ...ORIFICE, output);

test.each(["dP bar", "DP BAR", " dp [bar] ", "dP (bar)", "dP[bar]", "dP, bar", "ΔP bar", "∆p bar", "dP\u00a0bar"])(
  "the output %j is the loss in bar",
  (output) => {
    expect(orifice(output)).toEqual(near(0.05240612, 1e-6));
  },
);

test("symbols, heads and mass flows work as outputs", () => {
  expect(["β", "Re₀", "K [-]", "dP m", "G m3/h"].map(orifice)).toEqual([
    orifice("beta"),
    orifice("Re0"),
    orifice("K"),
    near(orifice("dH")),
    near(18),
  ]);
  expect(cell("ORIFICE_ISO", ...PLATE, "Pvc barg", null, "1 barg")).toEqual(
    near((cell("ORIFICE_ISO", ...PLATE, "Pvc", null, 201325) - 101325) / 1e5),
  );
});

test.each([
  ["speed", /ORIFICE_ROUND gives dP, dH/],
  ["loss", /may be dP \(pressure loss\) or dH/],
  ["dP mm2", /not a unit of pressure difference/],
  ["dP barg", /gauge/],
  ["K bar", /plain number/],
  ["all imperial", /"all US"/],
])("the output %j is refused", (output, message) => {
  expect(orifice(output)).toEqual(error(message));
});

test.each(SUBJECTS.map((item) => [item.id, item]))(
  "the names and symbols of %s each mean one output",
  (_, { outputs }) => {
    const keys = outputs.flatMap(({ name }) => [...new Set([name, symbolOf(name)].map((key) => key.toLowerCase()))]);
    expect(new Set([...keys, "check", "method", "all"]).size).toBe(keys.length + 3);
  },
);

test("a value that does not exist or apply is an error that says so", () => {
  expect(spill("PIPE", 0, 0.1, 10, 0, ...WATER, [["dP", "f"]])).toEqual([[0, error(/f has no value/, "#N/A")]]);
  expect(cell("ORIFICE_ISO", ...PLATE, "Pvc")).toEqual(error(/Pvc needs p1/));
});

test("a liquid's limit is given even where the liquid is beyond it", () => {
  expect(spill("WATER", 150, [["pv bar", "rho"]])).toEqual([[near(4.761, 1e-4), error(/steam/)]]);
  expect(cell("WATER", 150, "rho", cell("WATER", 150, "pv"))).toEqual(near(917.0, 1e-4));
  expect(spill("GLYCOL", "ethylene glycol", "30 %", -40, [["Tfreeze K", "rho"]])).toEqual([
    [near(258.57, 2e-5), error(/frozen/)],
  ]);
});

describe('"all"', () => {
  test("has the main results, the check, the method and then the rest", () => {
    const table = spill("ORIFICE_ROUND", ...ORIFICE, "all metric");
    expect(table.slice(0, 9).map((row) => row[1])).toEqual([
      "ΔP",
      "ΔH",
      "Wh",
      "K",
      "G",
      "ΔPstatic",
      "check",
      "method",
      "β",
    ]);
    expect(table[0]).toEqual(["Pressure loss", "ΔP", near(0.05240612, 1e-6), "bar"]);
    expect(table[3][0]).toMatch(/upstream velocity V1/);
    expect(spill("ORIFICE_ROUND", ...ORIFICE, "ALL us")[0].slice(2)).toEqual([near(5240.612 / 6894.757, 1e-6), "psi"]);
  });

  test("keeps its rows where a value does not apply", () => {
    const [without, given] = [null, 2e5].map((p1) => spill("ORIFICE_ISO", ...PLATE, "all", null, p1));
    expect(without.map((row) => row[1])).toEqual(given.map((row) => row[1]));
    expect([without, given].map((table) => table.find((row) => row[1] === "Pvc")[2])).toEqual(["", expect.any(Number)]);
  });

  test.each(COMPONENTS.map((model) => [model.id, model]))("of %s has what each symbol gives alone", (id, model) => {
    const args = model.parameters.filter(({ optional }) => !optional).map(({ name }) => exampleOf(model)[name]);
    const rows = spill(id, ...args, "all US").filter((row) => row[2] !== "");
    expect(rows.length).toBe(allRows(model).filter((row) => !row.needs).length);
    expect(rows.map(([, symbol, , unit]) => cell(id, ...args, `${symbol} ${unit}`))).toEqual(rows.map((row) => row[2]));
  });

  test("is for one case", () => {
    expect(spill("ORIFICE_ROUND", ...ORIFICE.with(0, column(0.005, 0.01)), "all")).toEqual([[error(/one case/)]]);
  });
});
