import { rounded } from "../numerics/rounding";

/** SI value = (number × factor + offset) × density^densityPower. */
export interface Unit {
  label: string;
  factor: number;
  offset: number;
  /** −1 for a mass flow read as a volume flow, 1 for a head read as a pressure. */
  densityPower: number;
}

export const unit = (label: string, factor: number, offset = 0, densityPower = 0): Unit => ({
  label,
  factor,
  offset,
  densityPower,
});

/** Removes binary noise, so that "70.3 mm" is the very number 0.0703. */
export const tidy = (value: number): number => rounded(value, 15);

/** Leaves the density out, which may not be known yet. */
export function scaleToSI(value: number, { factor, offset }: Unit): number {
  if (!offset) return factor === 1 ? value : tidy(value * factor);
  // Each part is tidied, so that 32 °F is exactly 0 °C.
  return tidy(tidy(value * factor) + tidy(offset));
}

export const withDensity = (value: number, densityPower: number, rho: number): number =>
  densityPower === 0 ? value : densityPower > 0 ? value * rho : value / rho;

export const toSI = (value: number, from: Unit, rho: number): number =>
  withDensity(scaleToSI(value, from), from.densityPower, rho);

export const fromSI = (value: number, { factor, offset, densityPower }: Unit, rho: number): number =>
  (withDensity(value, -densityPower, rho) - offset) / factor;
