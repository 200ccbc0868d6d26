import fc from "fast-check";
import * as hc from "../../src/hydraulics";
import { orRefusal } from "../../src/hydraulics/model/errors";
import { findRoot } from "../../src/numerics/find-root";
import { HOLLINGSHEAD_CD, HOLLINGSHEAD_REYNOLDS } from "../cases/hollingshead";
import { near } from "../support/near";
import { holds } from "../support/property";

const WATER = { rho: 998.2061, nu: 1.0034e-6 };
const PLATE = { Q: 0.005, d0: 0.035, d1: 0.0703, ...WATER };
const ORIFICE = { ...PLATE, d2: 0.0703 };
const PIPE = { Q: 0.005, d: 0.0703, ...WATER };
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test.each([
  ["orificeIso", PLATE, []],
  ["orificeIso", { ...PLATE, Q: 0.001, d0: 0.012 }, ["small-bore"]],
  ["orificeIso", { ...PLATE, d1: 0.049 }, ["small-pipe"]],
  ["orificeIso", { ...PLATE, Q: 1, d0: 0.5, d1: 1.01 }, ["large-pipe"]],
  ["orificeIso", { ...PLATE, d1: 0.36 }, ["small-beta"]],
  ["orificeIso", { ...PLATE, d0: 0.053 }, ["large-beta"]],
  ["orificeIso", { ...PLATE, d0: 0.0675, d1: 0.09 }, []],
  ["orificeIso", { ...PLATE, Q: 2e-4 }, ["low-reynolds"]],
  ["orificeIso", { ...PLATE, Q: -0.005 }, ["reverse-flow"]],
  ["orificeIso", { ...PLATE, p1: 2e5 }, ["no-vapour-pressure"]],
  ["orificeIso", { ...PLATE, pv: 2339 }, ["no-inlet-pressure"]],
  ["orificeIso", { ...PLATE, p1: 8e4, pv: 2339 }, ["degassing"]],
  ["orificeIso", { ...PLATE, p1: 3.6e4, pv: 2339 }, ["choking", "cavitation-choking"]],
  ["orificeCrane", PLATE, []],
  ["orificeCrane", { ...PLATE, nu: 1e-4 }, ["estimate"]],
  ["orificeCrane", { ...PLATE, nu: 1e-4, C: 0.7 }, []],
  ["orificeCrane", { ...PLATE, nu: 0.05 }, ["estimate", "extrapolated"]],
  ["orificeCrane", { ...PLATE, d0: 0.055 }, ["extrapolated"]],
  ["orificeCrane", { ...PLATE, d0: 0.055, nu: 1e-4 }, ["estimate"]],
  ["orificeRound", { ...ORIFICE, r: 0.01765 }, ["edge-radius"]],
  ["orificeSharp", { ...ORIFICE, Q: 2.7e-4 }, ["low-reynolds"]],
  ["orificeSharp", { ...ORIFICE, Q: 2.8e-4 }, []],
  ["orificeBevel", { ...ORIFICE, L: 0.04, angle: 5 }, ["bevel-length"]],
  ["orificeBevel", { ...ORIFICE, L: 0.02, angle: 45 }, ["bevel-fit"]],
  ["bendRound", { ...PIPE, r: 0.03, angle: 200, roughness: 0 }, ["bend-angle", "bend-radius"]],
  ["bendMitre", { ...PIPE, angle: 160 }, ["bend-angle"]],
  ["pipe", { ...PIPE, Q: 1.6e-4, L: 1, roughness: 0 }, ["transition"]],
  ["pipe", { ...PIPE, Q: 1e-5, L: 1, roughness: 0 }, []],
  ["pipe", { ...PIPE, L: 1, roughness: 0.004 }, ["roughness"]],
  ["valve", { ...PIPE, Kv: 40, nu: 1e-3 }, ["low-reynolds"]],
])("%s(%j) warns of %j", (name, inputs, expected) => {
  expect(codes(hc[name](inputs))).toEqual(expected);
});

test("a warning has the quantity, its value, the limit and the reason", () => {
  expect(hc.orificeIso({ ...PLATE, Q: 0.001, d0: 0.012 }).warnings[0].message).toBe(
    "d0 = 12 mm is below 12.5 mm: outside the standard's scope",
  );
  expect(hc.orificeIso({ ...PLATE, Q: 0.001, d0: 0.01249999 }).warnings[0].message).toMatch(
    "12.49999 mm is below 12.5 mm",
  );
});

test.each([
  [0.15, 0.1, 1e5, 0.55],
  [0.4, 0.1, 1e5, 0.5],
  [0.7, 0.1, 1e5, 0.6669],
  [0.55, 0.1, 9e3, 1],
  [0.5, 0.0508, 1e5, 0.68],
])("by ISO 5167-2, C at β %d in a pipe of %d m at Re %d is uncertain by %d %%", (beta, d1, Re, uC) => {
  expect(hc.orificeIso({ Q: (Re * 1e-6 * Math.PI * d1) / 4, d0: beta * d1, d1, rho: 1000, nu: 1e-6 }).uC).toEqual(
    near(uC),
  );
});

test("the approximate Crane coefficient is within 1.2 % rms and 2.9 % of Hollingshead's CFD", () => {
  const errors = Object.entries(HOLLINGSHEAD_CD).flatMap(([beta, values]) =>
    values.map(
      (Cd, i) =>
        hc.orificeCrane({ Q: (HOLLINGSHEAD_REYNOLDS[i] * Math.PI) / 4, d0: Number(beta), d1: 1, rho: 1, nu: 1 }).C /
          (Cd / Math.sqrt(1 - beta ** 4)) -
        1,
    ),
  );
  expect((100 * Math.hypot(...errors)) / Math.sqrt(errors.length)).toBeCloseTo(1.2, 1);
  expect(100 * Math.max(...errors.map(Math.abs))).toBeCloseTo(2.9, 1);
});

test("static pressure follows Bernoulli's equation", () => {
  const entrance = hc.entranceSharp(PIPE);
  expect(entrance.dPstatic).toEqual(near((1.57 * WATER.rho * entrance.V ** 2) / 2));
  expect(hc.exitSharp(PIPE).dPstatic).toBe(0);
  // Borda-Carnot: the pressure rises by ρ·V2·(V1 − V2).
  const { V1, V2, dPstatic } = hc.expansionSharp({ Q: 0.005, d1: 0.04, d2: 0.07, ...WATER });
  expect(dPstatic).toEqual(near(-WATER.rho * V2 * (V1 - V2)));
});

test("laminar pipe flow is Hagen-Poiseuille's", () => {
  expect(hc.pipe({ Q: 1e-4, d: 0.05, L: 10, roughness: 0, rho: 900, nu: 1e-4 }).dP).toEqual(
    near((128 * 0.09 * 10 * 1e-4) / (Math.PI * 0.05 ** 4)),
  );
});

test("a value that does not exist is NaN, and one that does not apply is left out", () => {
  expect(hc.pipe({ ...PIPE, Q: 0, L: 1, roughness: 0 })).toMatchObject({ dP: 0, f: NaN, K: NaN });
  expect(hc.orificeCrane({ ...PLATE, Q: 0 })).toMatchObject({ dP: 0, C: 0, K: NaN });
  expect(hc.orificeIso(PLATE)).not.toHaveProperty("Pvc");
});

test.each([
  ["orificeIso", { ...PLATE, d0: undefined }, /d0 is missing/],
  ["orificeIso", { ...PLATE, d0: "35 mm" }, /d0 must be a number/],
  ["orificeIso", { ...PLATE, Q: NaN }, /Q is NaN.*finite/],
  ["orificeIso", { ...PLATE, P1: 2e5 }, /no input P1/],
  ["orificeIso", { ...PLATE, taps: "Corner" }, /taps.*one of/],
  ["orificeIso", { ...PLATE, d0: 0.067 }, /0.95 × d1/],
  ["orificeIso", { ...PLATE, p1: 2000, pv: 2339 }, /would boil/],
  ["orificeSharp", { ...ORIFICE, d2: 0.03 }, /d0 = 35 mm is above d2/],
  ["orificeBevel", { ...ORIFICE, d2: 0.035, L: 0.5, angle: 3 }, /no physical loss/],
  ["water", { T: 100 }, /vapour pressure pv = 101.42 kPa/],
  ["water", { T: -1 }, /frozen/],
  ["water", { T: 20, p: 2e8 }, /p is/],
  ["glycol", { kind: "MEG", fraction: 0.3, T: -15 }, /-14.576 °C.*frozen/],
  ["glycol", { kind: "MPG", fraction: 30, T: 20 }, /0.3 for 30 %/],
  ["seawater", { salinity: 151, T: 20 }, /salinity/],
  ["line", { Q: 0.005, rows: [], ...WATER }, /no components/],
  [
    "line",
    { Q: 0.005, rows: [{ component: "FITTING", d: 0.05, K: 1, L: 3 }], ...WATER },
    /row 1 \(FITTING\): FITTING has no L/,
  ],
  ["line", { Q: 0.005, ...WATER }, /rows must be a list/],
  ["line", { Q: 0.005, rows: [{ d: 0.05 }], ...WATER }, /row 1: component is missing/],
  ["pipeId", "DN50", /size must be an object/],
  ["solve", { component: "PIPE", output: "dP", target: 1, unknown: "x", inputs: {} }, /x cannot be solved for/],
])("%s(%j) is refused", (name, inputs, message) => {
  expect(() => hc[name](inputs)).toThrow(
    expect.objectContaining({
      name: "HydraulicsError",
      code: "invalid-input",
      message: expect.stringMatching(message),
    }),
  );
});

test("whatever a program passes, the library gives a result or a HydraulicsError", () => {
  const rows = [{ component: "PIPE", d: 0.05, L: 1, roughness: 0 }];
  const { Q, ...known } = { ...PIPE, K: 1 };
  const calls = [
    ...Object.entries(hc)
      .filter(([, item]) => item.model)
      .map(([name, { model }]) => [
        name,
        [{ ...model.guide.example, ...(model.fluid && WATER), ...(model.tables.length && { rows }) }],
      ]),
    ["solve", [{ component: "FITTING", output: "dP", target: Q, unknown: "Q", inputs: known }]],
    ["pipeId", [{ dn: 50 }, 40]],
  ];
  const anything = fc.oneof(
    fc.anything({ withBigInt: true, withNullPrototype: true, withSparseArray: true }),
    fc.constantFrom(undefined, Symbol("x"), "constructor"),
  );
  /** Puts `value` in the place that `path` picks, at any depth. */
  const spoiled = (item, [pick, ...deeper], value) => {
    if (pick === undefined || typeof item !== "object") return value;
    const key = Object.keys(item)[pick % Object.keys(item).length];
    return Object.assign(Array.isArray(item) ? [...item] : { ...item }, { [key]: spoiled(item[key], deeper, value) });
  };
  holds(
    fc.property(
      fc.constantFrom(...calls),
      fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
      anything,
      ([name, args], path, value) => {
        const result = orRefusal(() => hc[name](...spoiled(args, path, value)));
        expect(result instanceof Error ? result.message : JSON.stringify(result)).toMatch(/\w/);
      },
    ),
    8000,
  );
});

describe("the root finder", () => {
  const rootOf = (f, a, b) => findRoot(f, { a, fa: f(a), b, fb: f(b) });

  test("finds known roots to the last digits", () => {
    expect(rootOf((x) => x * x - 2, 0, 1e6)).toEqual(near(Math.SQRT2, 1e-15));
    expect(rootOf(Math.cos, 0, 3)).toEqual(near(Math.PI / 2, 1e-15));
    expect(rootOf((x) => (x - 1) ** 3, -4, 3)).toEqual(near(1, 1e-14));
  });

  test("checks its bracket", () => {
    expect(() => rootOf((x) => x * x + 1, -1, 1)).toThrow(/brackets no root/);
  });
});
