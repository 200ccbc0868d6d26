import { rounded } from "../numerics/rounding";

/** SI value = (number × factor + offset) × reference^referencePower. The reference is the density, or the kind's own. */
export interface Unit {
  label: string;
  factor: number;
  offset: number;
  /** −1 for a mass flow read as a volume flow, 1 for a head read as a pressure or a radius in diameters. */
  referencePower: number;
  /** In place of the kind's reference: the molar mass, for an amount of gas. */
  reference?: string;
  /** For a volume of gas whose state is taken for granted: that state, and the unit written so that it needs no remark. */
  assumes?: { state: string; confirmed: string };
}

export const unit = (label: string, factor: number, offset = 0, referencePower = 0): Unit => ({
  label,
  factor,
  offset,
  referencePower,
});

/** Removes binary noise, so that "70.3 mm" is the very number 0.0703. */
export const tidy = (value: number): number => rounded(value, 15);

/** Leaves the reference out, which may not be known yet. */
export function scaleToSI(value: number, { factor, offset }: Unit): number {
  if (!offset) return factor === 1 ? value : tidy(value * factor);
  // Each part is tidied, so that 32 °F is exactly 0 °C.
  return tidy(tidy(value * factor) + tidy(offset));
}

export const withReference = (value: number, referencePower: number, rho: number): number =>
  referencePower === 0 ? value : referencePower > 0 ? value * rho : value / rho;

export const toSI = (value: number, from: Unit, rho: number): number =>
  withReference(scaleToSI(value, from), from.referencePower, rho);

export const fromSI = (value: number, { factor, offset, referencePower }: Unit, rho: number): number =>
  (withReference(value, -referencePower, rho) - offset) / factor;
