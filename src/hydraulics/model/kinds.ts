/**
 * What a number stands for. All are SI, but for temperature (°C), angle (degrees), valveCoefficient (Kv, m³/h),
 * salinity (g/kg) and percent. Lengths are told apart because people state them in different units.
 */
export type Kind =
  | "flow"
  | "massFlow"
  | "diameter"
  | "edgeRadius"
  | "size"
  | "roughness"
  | "length"
  | "area"
  | "velocity"
  | "pressure"
  | "pressureDifference"
  | "power"
  | "density"
  | "viscosity"
  | "dynamicViscosity"
  | "temperature"
  | "angle"
  | "valveCoefficient"
  | "salinity"
  | "fraction"
  | "percent"
  | "number";

const MILLIMETRES = [" mm", 1e3] as const;
const KILOPASCALS = [" kPa", 1e-3] as const;

/** How a message states a value: the text after the number, and the factor from SI. */
export const MESSAGE_SCALES: Record<Kind, readonly [string, number]> = {
  flow: [" m³/s", 1],
  massFlow: [" kg/s", 1],
  diameter: MILLIMETRES,
  edgeRadius: MILLIMETRES,
  size: MILLIMETRES,
  roughness: MILLIMETRES,
  length: [" m", 1],
  area: [" m²", 1],
  velocity: [" m/s", 1],
  pressure: KILOPASCALS,
  pressureDifference: KILOPASCALS,
  power: [" W", 1],
  density: [" kg/m³", 1],
  viscosity: [" m²/s", 1],
  dynamicViscosity: [" Pa·s", 1],
  temperature: [" °C", 1],
  angle: ["°", 1],
  valveCoefficient: [" m³/h", 1],
  salinity: [" g/kg", 1],
  fraction: ["", 1],
  percent: [" %", 1],
  number: ["", 1],
};

export const MESSAGE_DIGITS = 5;

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** To significant digits. `toPrecision` takes several times as long, and serves where powers of ten are not exact. */
export function rounded(value: number, digits: number): number {
  const decimals = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
  const scale = POWERS_OF_TEN[decimals];
  return scale ? Math.round(value * scale) / scale : Number(value.toPrecision(digits));
}

export function describe(kind: Kind, value: number, digits = MESSAGE_DIGITS): string {
  const scale = MESSAGE_SCALES[kind];
  return rounded(value * scale[1], digits) + scale[0];
}
