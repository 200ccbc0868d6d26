// Published values for gases. The standards and books come through others' quotations of them.
import { outputsOf, type Case, type Given } from "./case";

const R = 8.314462618;
const area = (d: number): number => (Math.PI * d ** 2) / 4;

/** For a value that is published in another form than HC's output. */
const converted = (
  source: string,
  quantity: string,
  call: string,
  args: Given[],
  expected: number,
  tolerance: number,
): Case => ({ source, quantity, call, args, expected, tolerance });

/** An ideal gas with this density at a pressure in Pa and 300 K. */
const withDensity = (rho: number, p: number, kappa: number): string =>
  `M ${(1000 * rho * R * 300) / p}, Z 1, kappa ${kappa}, mu 0.011 cP`;

const expansibility = (
  source: string,
  type: string,
  d0: number,
  kappa: number,
  ratio: number,
  eps: number,
  tolerance = 6e-5,
): Case[] =>
  outputsOf(
    `${source}, ${type}`,
    "GAS_METER_FLOW",
    [6e6 * (1 - ratio), "tap", d0, 0.2, type, `M 20, Z 1, kappa ${kappa}, mu 0.011 cP`, 6e6, 20],
    { eps },
    tolerance,
  );

const cone = (beta: number): number => 0.2 * Math.sqrt(1 - beta ** 2);
const [CONE_TABLE, WEDGE_TABLE] = ["ISO 5167-5 annex A, as fluids and NeqSim quote it", "The tests of fluids"];
const V_CONE = "A V-Cone data sheet, as pvtlib quotes it";
const V_CONE_GAS = [withDensity(14.35, 1.8e6, 1.299), 1.8e6, "300 K"];

const METERS = [
  ...expansibility(CONE_TABLE, "cone", cone(0.45), 1.2, 0.75, 0.8588),
  ...expansibility(CONE_TABLE, "cone", cone(0.7), 1.2, 0.9, 0.932),
  ...expansibility(CONE_TABLE, "cone", cone(0.6), 1.3, 0.9, 0.9431),
  ...expansibility(WEDGE_TABLE, "wedge", 0.04, 1.2, 0.75, 0.8308),
  ...expansibility(WEDGE_TABLE, "wedge", 0.08, 1.2, 0.9, 0.9241),
  ...expansibility(WEDGE_TABLE, "wedge", 0.12, 1.2, 0.75, 0.7472),
  ...expansibility(
    "ISO/TR 11583 annex A, as NeqSim quotes it",
    "venturi machined",
    0.12,
    1.3,
    119 / 120,
    0.994236,
    1e-6,
  ),
  ...[
    [60329, 1.75, 0.9809],
    [28971, 1.225, 0.9908],
    [580.69, 0.175, 0.9998],
  ].flatMap(([dP, G, eps]) =>
    outputsOf(
      V_CONE,
      "GAS_METER_FLOW",
      [dP, "tap", 0.0586486, 0.073406, "cone", ...V_CONE_GAS],
      { G, eps },
      1e-4,
      [0.8259],
    ),
  ),
];

const IDEAL_AIR = "M 28.96, Z 1, kappa 1.4, mu 0.018 cP";
/** √(p1·rho1) of that air at 1 MPa and 300 K. */
const FLUX = Math.sqrt((1e12 * 0.02896) / (R * 300));

/** What an ideal nozzle passes, over its area times FLUX. */
function nozzleFlux(ratio: number): number {
  const r = Math.max(ratio, (2 / 2.4) ** 3.5);
  return Math.sqrt(7 * (r ** (2 / 1.4) - r ** (2.4 / 1.4)));
}

/** From p2/p1 = 0 to 0.9, as coefficients on the ideal nozzle's flow. */
const thinPlate = (source: string, coefficients: number[], tolerance: number): Case[] =>
  coefficients.map((Cd, i) =>
    converted(
      source,
      `G at p2/p1 = ${i / 10}`,
      "GAS_ORIFICE_FLOW",
      [0.005, 0.5, 0, IDEAL_AIR, 1e6, "300 K", `${Math.max(1e5 * i, 1)} Pa`],
      Cd * area(0.005) * FLUX * nozzleFlux(i / 10),
      tolerance,
    ),
  );

/** Perry's at p2/p1 = 0.3, for the other two questions about the same plate. */
const PERRY_FLOW = 0.8149 * area(0.005) * FLUX * nozzleFlux(0.3);
const PERRY = "Perry (1949), thin plate in air, as two pneumatics programs have it";

const PLATES = [
  ...thinPlate(PERRY, [0.8414, 0.8363, 0.8306, 0.8149, 0.7869, 0.7491, 0.7071, 0.6676, 0.6358, 0.6142], 0.01),
  ...thinPlate(
    "Bragg (1960), thin plate in air, as CalculiX tabulates it",
    [0.87, 0.855, 0.828, 0.815, 0.786, 0.749, 0.704, 0.67, 0.641, 0.619],
    0.04,
  ),
  ...outputsOf(PERRY, "GAS_ORIFICE_BORE", [PERRY_FLOW, 0.5, 0, IDEAL_AIR, 1e6, "300 K", 3e5], { d0: 0.005 }, 0.01),
  ...outputsOf(
    PERRY,
    "GAS_ORIFICE",
    [0.6358 * area(0.005) * FLUX * nozzleFlux(0.8), 0.005, 0.5, 0, IDEAL_AIR, 1e6, "300 K"],
    { dP: 2e5 },
    0.01,
  ),
];

const crane = (example: string): string => `Crane TP-410 example ${example}, as fluids quotes it`;
const PIPELINE_GAS = `M ${0.75 * 16.043 + 0.21 * 30.07 + 0.04 * 44.097}, Z 1, kappa 1.3, mu 0.011 cP`;

const PIPES = [
  ...outputsOf(
    "Rennels and Hudson 4.5, as a third party quotes it",
    "GAS_PIPE_FLOW",
    ["4.026 in", 0, 0, "M 28.013, Z 1, kappa 1.4, mu 0.018 cP", "100 psia", "520 °R", "84.056 psia"],
    { "G lb/s": 10 },
    0.01,
    [(0.016466 * 1200) / 4.026],
  ),
  ...outputsOf(
    crane("7-16"),
    "GAS_PIPE",
    ["100 SCFM", "1.049 in", "75 ft", "0.0018 in", "air", "65 psig", "110 °F"],
    { "dP psi": 2.61 },
    0.03,
  ),
  ...outputsOf(
    crane("7-18"),
    "GAS_PIPE_FLOW",
    ["13.376 in", "528000 ft", "0.0018 in", PIPELINE_GAS, "1300 psia", "40 °F", "300 psia"],
    { "G MMSCFD": 107.8 },
    0.005,
  ),
  ...outputsOf(
    crane("7-20"),
    "GAS_PIPE_FLOW",
    ["2.067 in", 0, 0, "steam", "170 psia", "sat", "atm"],
    { "G lb/h": 11770 },
    0.025,
    [11.84],
  ),
  ...[
    [1.2, 0.564],
    [2, 0.4866],
    [4, 0.3831],
    [10, 0.2752],
    [20, 0.2057],
    [100, 0.0966],
  ].map(([K, flux]) =>
    converted(
      "Crane TP-410 A-23, adiabatic, as A. Farrell quotes it",
      `choked G at K = ${K}`,
      "GAS_PIPE_FLOW",
      [0.05, 0, 0, IDEAL_AIR, 1e6, "300 K", 1e4, "G", K],
      flux * area(0.05) * FLUX,
      0.05,
    ),
  ),
];

const FISHER = "Fisher, Control Valve Sourcebook: Oil and Gas (2013), chapter 4";

const VALVES = [
  ...outputsOf(
    "IEC 60534-2-1 example 3, as three programs quote it",
    "GAS_VALVE_KV",
    ["3800 Nm3/h", "M 44.01, Z 0.988, kappa 1.3, mu 0.014 cP", 680e3, "433 K", 310e3, 0.6],
    { Kv: 72.1 },
    0.02,
    [0.05, 0.08, 0.1],
  ),
  ...[
    [0.137, 1515],
    [0.252, 1118],
    [0.328, 980],
  ].flatMap(([xT, Cv]) =>
    outputsOf(
      FISHER,
      "GAS_VALVE_KV",
      ["6000000 SCFH", "M 17.38, Z 1, kappa 1.31, mu 0.011 cP", "214.7 psia", "520 °R", "64.7 psia", xT],
      { Cv },
      0.002,
    ),
  ),
  ...outputsOf(
    `${FISHER}, steam`,
    "GAS_VALVE_KV",
    ["125000 lb/h", "steam", "514.7 psia", "500 °F", "264.7 psia", 0.688],
    { Cv: 176 },
    0.04,
    ["4.0 in", "6.0 in", "6.0 in"],
  ),
  ...(
    [
      ["Nm3/h", 22.414],
      ["Sm3/h", 23.645],
      ["SCFH", 379.49 / 0.45359237],
    ] as const
  ).map(([unit, perKilomole]) =>
    converted(
      "GPA's molar volumes, as engstack.com quotes them",
      `1 kmol/h in ${unit}`,
      "GAS_VALVE_KV",
      ["28.96 kg/h", IDEAL_AIR, 1e6, 20, 9e5, 0.7, `Qn ${unit}`],
      perKilomole,
      2e-5,
    ),
  ),
];

export const NIST_GAS =
  "methane 0.77824, nitrogen 0.02, CO2 0.06, ethane 0.08, propane 0.03, isobutane 0.0015, n-butane 0.003, " +
  "isopentane 0.0005, n-pentane 0.00165, n-hexane 0.00215, n-heptane 0.00088, n-octane 0.00024, n-nonane 0.00015, " +
  "n-decane 0.00009, H2 0.004, O2 0.005, CO 0.002, water 0.0001, H2S 0.0025, He 0.007, Ar 0.001";

const viscosity = (gas: string, p: number, T: number, mu: number): Case[] =>
  outputsOf(
    `Check value of its reference equation, as CoolProp quotes it, ${gas}`,
    "GAS",
    [gas, `${p} Pa`, `${T} K`],
    { mu: mu * 1e-6 },
    0.01,
  );

const PROPERTIES = [
  ...[
    [300, 3500, 39.4913866, 427.920172],
    [700, 3500, 92.3015898, 644.289068],
    [700, 3e7, 0.00542946619, 480.386523],
  ].flatMap(([T, p, v, w]) =>
    outputsOf(
      "IAPWS R7-97 table 15, as CoolProp quotes it",
      "GAS",
      ["steam", `${p} Pa`, `${T} K`],
      { rho: 1 / v, w },
      5e-9,
    ),
  ),
  ...[
    [1e5, 372.755919],
    [1e6, 453.035632],
    [1e7, 584.149488],
  ].flatMap(([p, T]) =>
    outputsOf("IAPWS R7-97 table 36, as CoolProp quotes it", "GAS", ["steam", p, "sat"], { "T K": T }, 5e-9),
  ),
  ...outputsOf(
    "NIST's own test of GERG-2008, 21 components",
    "GAS",
    [NIST_GAS, 5e7, "400 K"],
    { M: 20.5427445016, Z: 1.174690666383717, w: 714.4248840596024, kappa: 2.683820255058032 },
    1e-10,
  ),
  ...viscosity("air", 100, 300, 18.523),
  ...viscosity("nitrogen", 100, 300, 17.8771),
  ...viscosity("helium", 54 * R * 400, 400, 24.29),
];

export const GASES: Case[] = [...PROPERTIES, ...METERS, ...PLATES, ...PIPES, ...VALVES];
