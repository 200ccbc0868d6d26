// Melinder's form for a substance in water (Properties of Secondary Working Fluids for Indirect Systems, 2010).
import { polynomial } from "../../numerics/polynomial";
import { ICE_POINT } from "../constants";
import { exp, max } from "../math";
import { requireRange } from "./liquid";
import { saturationPressure } from "./water";

/** In each table, row i and column j multiply (T − Tbase)^i · (x − xbase)^j, with T in K. */
export interface MixtureFit {
  /** The largest mass fraction. */
  xMax: number;
  Tbase: number;
  xbase: number;
  density: number[][];
  logViscosity: number[][];
  freezingPoint: number[][];
}

export const MELINDER = "Melinder, Properties of Secondary Working Fluids (2010)";

/** °C. */
export function freezingPoint(fit: MixtureFit, fraction: number): number {
  requireRange("fraction", "fraction", fraction, [0, fit.xMax], ": it is a mass fraction, such as 0.3 for 30 %");
  return polynomial(fit.freezingPoint[0], fraction - fit.xbase) - ICE_POINT;
}

export function mixtureProperties(
  fit: MixtureFit,
  fraction: number,
  T: number,
  hottest: number,
): Record<"rho" | "mu" | "Tfreeze", number> {
  const Tfreeze = freezingPoint(fit, fraction);
  requireRange("T", "temperature", T, [Tfreeze, hottest], T < Tfreeze ? ": the mixture is frozen" : "");
  const valueOf = (table: number[][]): number =>
    polynomial(
      table.map((row) => polynomial(row, fraction - fit.xbase)),
      T + ICE_POINT - fit.Tbase,
    );
  return { rho: valueOf(fit.density), mu: exp(valueOf(fit.logViscosity)), Tfreeze };
}

/** Pa. Below 0 °C it is the value there, which is an upper bound. */
export const waterVapourPressure = (T: number): number => saturationPressure(max(T, 0));
