/** The bare numbers outside these limits are likely to be in another unit. */
export interface BareLimits {
  low?: number;
  high?: number;
  /** What such a number looks like. */
  guess?: string;
}

/** The units that a bare number may have been meant in, and the SI values that make one of them plausible. */
export interface Slips {
  units: readonly string[];
  plausible: readonly [low: number, high: number];
}

/** All that HC knows of a kind of quantity. It names units; units/ converts them. */
export interface KindEntry {
  /** Its entry in units/dimensions.ts. */
  dimension: string;
  metric: string;
  us: string;
  /** How a message states it where no units were chosen: the unit, and the factor from SI. */
  stated: readonly [unit: string, factor: number];
  /** What Excel's description of an argument says after its label. */
  hint: string;
  /** The usual units, for a menu. */
  menu?: readonly string[];
  /** Workbooks depend on these: loosen them, but never tighten. */
  refused?: BareLimits;
  doubted?: BareLimits;
  slips?: Slips;
  /** The input that a relative unit multiplies, where that is not the density. */
  reference?: string;
  /** Where a search looks most closely, given the smallest diameter of the case. By default 1. */
  usual?(bore: number): number;
}

const SMALL_LENGTH = {
  dimension: "length",
  metric: "mm",
  us: "in",
  stated: ["mm", 1e3],
  menu: ["mm", "cm", "m", "in"],
  slips: { units: ["mm", "in"], plausible: [1e-3, 3] },
} as const;

/** A kind that is shown in one unit in every system. */
const inOneUnit = <Dimension extends string>(
  dimension: Dimension,
  unit: string,
  hint = `in ${unit}`,
): KindEntry & { dimension: Dimension } => ({ dimension, metric: unit, us: unit, stated: [unit, 1], hint });

/**
 * What a number stands for. All are SI, but for temperature (°C), angle (degrees), valveCoefficient (Kv, m³/h),
 * salinity (g/kg) and percent. Lengths are told apart because people state them in different units.
 */
export const KINDS = {
  flow: {
    dimension: "flow",
    metric: "m³/h",
    us: "gpm",
    stated: ["m³/s", 1],
    hint: 'in m³/s, or text such as "18 m3/h"',
    menu: ["m³/h", "m³/s", "L/s", "L/min", "gpm", "ft³/s", "bbl/d", "kg/s", "kg/h", "t/h", "lb/h"],
    slips: { units: ["m³/h", "L/s", "gpm"], plausible: [0, Infinity] },
    usual: (bore) => bore * bore,
  },
  massFlow: {
    dimension: "mass flow",
    metric: "kg/s",
    us: "lb/s",
    stated: ["kg/s", 1],
    hint: 'in kg/s, or text such as "900 kg/h"',
  },
  gasFlow: {
    dimension: "flow of gas",
    metric: "kg/h",
    us: "lb/h",
    stated: ["kg/s", 1],
    hint: 'in kg/s, or text such as "900 kg/h", "3800 Nm3/h" (0 °C) or "100 SCFM" (60 °F)',
    menu: ["kg/h", "kg/s", "t/h", "lb/h", "Nm³/h", "Sm³/h", "SCFM", "SCFH", "MMSCFD", "Am³/h", "ACFM"],
    doubted: { high: 100 },
    slips: { units: ["kg/h", "lb/h"], plausible: [0, Infinity] },
    reference: "rho",
  },
  standardFlow: {
    dimension: "standard volume flow",
    metric: "Nm³/h",
    us: "SCFM",
    stated: ["Nm³/h", 3600],
    hint: "in Nm³/s",
  },
  molarMass: inOneUnit("molar mass", "g/mol"),
  gasConstant: inOneUnit("gas constant", "J/(mol·K)"),
  diameter: {
    ...SMALL_LENGTH,
    hint: 'in m, or text such as "35 mm" or "DN50 sch 40"',
    refused: { high: 5 },
    usual: (bore) => bore,
  },
  edgeRadius: { ...SMALL_LENGTH, hint: 'in m, or text such as "5 mm"', usual: (bore) => bore },
  size: { ...SMALL_LENGTH, hint: 'in m, or text such as "20 mm"', usual: (bore) => bore },
  bendRadius: {
    ...SMALL_LENGTH,
    dimension: "length or diameters",
    hint: 'in m, or text such as "76 mm", "1.5D" or "LR"',
    menu: [...SMALL_LENGTH.menu, "D"],
    reference: "d",
    usual: (bore) => bore,
  },
  roughness: {
    ...SMALL_LENGTH,
    hint: 'in m, or text such as "0.045 mm" or "steel"',
    menu: ["mm", "µm", "m", "in", "ft"],
    refused: { high: 0.001 },
    doubted: { high: 3e-4, guess: "a relative roughness, or feet" },
    slips: { units: ["mm", "µm", "in", "ft"], plausible: [1e-6, 3e-3] },
  },
  length: {
    dimension: "length",
    metric: "m",
    us: "ft",
    stated: ["m", 1],
    hint: 'in m, or text such as "10 ft"',
    menu: ["m", "mm", "km", "ft", "in"],
  },
  equivalentLength: {
    dimension: "length or diameters",
    metric: "m",
    us: "ft",
    stated: ["m", 1],
    hint: 'in m, or text such as "10 ft" or "30D"',
    menu: ["m", "ft", "D"],
    reference: "d",
  },
  head: { dimension: "head", metric: "m", us: "ft", stated: ["m", 1], hint: 'in m, or text such as "120 ft"' },
  speed: {
    dimension: "ratio",
    metric: "%",
    us: "%",
    stated: ["%", 100],
    hint: 'with no unit, or text such as "95 %"',
    refused: { high: 3 },
    slips: { units: ["%"], plausible: [0, 3] },
  },
  emitter: {
    dimension: "flow per root of pressure",
    metric: "L/min/bar^0.5",
    us: "gpm/psi^0.5",
    stated: ["L/min/bar^0.5", 60_000 * Math.sqrt(1e5)],
    hint: 'in m³/s/Pa^0.5, or text such as "80 L/min/bar^0.5"',
    refused: { high: 0.01 },
    slips: { units: ["L/min/bar^0.5", "gpm/psi^0.5"], plausible: [0, Infinity] },
  },
  /** A column whose rows each read it as a flow, a pressure or a speed. */
  setting: inOneUnit("flow, pressure or speed", ""),
  area: { dimension: "area", metric: "mm²", us: "in²", stated: ["m²", 1], hint: "in m²" },
  velocity: { dimension: "velocity", metric: "m/s", us: "ft/s", stated: ["m/s", 1], hint: "in m/s" },
  pressure: {
    dimension: "pressure",
    metric: "bara",
    us: "psia",
    stated: ["kPa", 1e-3],
    hint: 'in Pa, or text such as "2.5 barg"',
    menu: ["bara", "barg", "Pa", "kPa", "kPag", "MPa", "psia", "psig"],
    refused: { low: 500 },
    doubted: { low: 5000 },
    slips: { units: ["kPa", "bara", "psia"], plausible: [500, 5e6] },
    usual: () => 1e5,
  },
  pressureDifference: {
    dimension: "pressure difference",
    metric: "bar",
    us: "psi",
    stated: ["kPa", 1e-3],
    hint: 'in Pa, or text such as "0.5 bar" or "12 ft"',
    menu: ["bar", "mbar", "Pa", "kPa", "psi", "mH2O", "inH2O", "m", "ft"],
    doubted: { low: 10 },
    slips: { units: ["mbar", "kPa", "bar", "psi"], plausible: [100, 5e6] },
  },
  gradient: { dimension: "pressure gradient", metric: "Pa/m", us: "psi/100ft", stated: ["Pa/m", 1], hint: "in Pa/m" },
  power: { dimension: "power", metric: "W", us: "hp", stated: ["W", 1], hint: "in W" },
  pumpPower: { dimension: "power", metric: "kW", us: "hp", stated: ["kW", 1e-3], hint: "in W" },
  density: {
    dimension: "density",
    metric: "kg/m³",
    us: "lb/ft³",
    stated: ["kg/m³", 1],
    hint: 'in kg/m³, or text such as "0.85 SG"',
    menu: ["kg/m³", "g/cm³", "lb/ft³", "SG"],
    refused: { low: 100 },
    slips: { units: ["SG", "lb/ft³", "lb/gal", "slug/ft³"], plausible: [400, 2500] },
    usual: () => 1e3,
  },
  viscosity: {
    dimension: "viscosity",
    metric: "cSt",
    us: "cSt",
    stated: ["m²/s", 1],
    hint: 'in m²/s, or text such as "1 cSt" or "1.1 cP"',
    menu: ["cSt", "m²/s", "ft²/s", "cP", "mPa·s", "Pa·s"],
    refused: { high: 0.1 - Number.EPSILON / 16 },
    doubted: { high: 1e-4, guess: "a dynamic viscosity" },
    slips: { units: ["cSt", "cP", "Pa·s"], plausible: [1e-7, 0.01] },
    usual: () => 1e-5,
  },
  dynamicViscosity: { dimension: "dynamic viscosity", metric: "cP", us: "cP", stated: ["Pa·s", 1], hint: "in Pa·s" },
  temperature: {
    ...inOneUnit("temperature", "°C", 'in °C, or text such as "68 °F"'),
    us: "°F",
    menu: ["°C", "°F", "K"],
    slips: { units: ["K", "°F", "°R"], plausible: [-60, 150] },
  },
  angle: {
    ...inOneUnit("angle", "°", "in degrees"),
    doubted: { low: 3.2 + 2 * Number.EPSILON, guess: "radians" },
    slips: { units: ["rad"], plausible: [0, 360] },
  },
  valveCoefficient: {
    dimension: "valve coefficient",
    metric: "Kv",
    us: "Cv",
    stated: ["m³/h", 1],
    hint: 'in Kv (m³/h), or text such as "120 Cv"',
  },
  salinity: {
    ...inOneUnit("salinity", "g/kg", "in g/kg; the ocean has 35"),
    refused: { low: 1 },
    slips: { units: ["kg/kg"], plausible: [0, 1000] },
  },
  fraction: { ...inOneUnit("mass fraction", "%", 'in kg/kg, or text such as "30 %"'), stated: ["", 1] },
  percent: inOneUnit("percentage", "%"),
  hazenWilliams: { ...inOneUnit("plain number", "", 'with no unit, or a material such as "steel"'), usual: () => 100 },
  number: inOneUnit("plain number", "", "with no unit"),
} as const satisfies Record<string, KindEntry>;

export type Kind = keyof typeof KINDS;

export const kindEntry = (kind: Kind): KindEntry => KINDS[kind];
