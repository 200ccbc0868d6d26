import type { Kind } from "../../hydraulics/model/kinds";
import { UNIT_SYSTEMS, unitIn } from "../../units/kinds";

const SMALL_LENGTHS = ["mm", "cm", "m", "in"];

/** The usual units. Any other that HC knows can be typed after the number. */
const MENUS: Partial<Record<Kind, string[]>> = {
  flow: ["m³/h", "m³/s", "L/s", "L/min", "gpm", "ft³/s", "bbl/d", "kg/s", "kg/h", "t/h", "lb/h"],
  diameter: SMALL_LENGTHS,
  edgeRadius: SMALL_LENGTHS,
  size: SMALL_LENGTHS,
  roughness: ["mm", "µm", "m", "in", "ft"],
  length: ["m", "mm", "km", "ft", "in"],
  pressure: ["bara", "barg", "Pa", "kPa", "kPag", "MPa", "psia", "psig"],
  pressureDifference: ["bar", "mbar", "Pa", "kPa", "psi", "mH2O", "inH2O", "m", "ft"],
  density: ["kg/m³", "g/cm³", "lb/ft³", "SG"],
  viscosity: ["cSt", "m²/s", "ft²/s", "cP", "mPa·s", "Pa·s"],
  temperature: ["°C", "°F", "K"],
};

export const unitMenu = (kind: Kind, current: string): string[] => [
  ...new Set([...(MENUS[kind] ?? []), ...UNIT_SYSTEMS.map((system) => unitIn(system, kind).label), current]),
];
