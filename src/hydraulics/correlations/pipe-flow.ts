import { abs, PI } from "../math";

export const circleArea = (d: number): number => (PI * d ** 2) / 4;

export const reynolds = (V: number, d: number, nu: number): number => (abs(V) * d) / nu;

/** Still liquid loses nothing, even where K has no value. */
export const pressureLoss = (K: number, rho: number, V: number): number => (V === 0 ? 0 : (K * rho * V * abs(V)) / 2);

/** Bernoulli's equation between level ends. */
export const staticDifference = (dP: number, rho: number, V1: number, V2: number): number =>
  dP + (rho * (V2 ** 2 - V1 ** 2)) / 2;

export const fromRest = (dP: number, rho: number, V: number): number => dP + (rho * V ** 2) / 2;

export const LAMINAR_LIMIT = 2000;
export const TURBULENT_LIMIT = 4000;

/** The loss coefficient that a loss amounts to. */
export const coefficientOf = (dP: number, rho: number, V: number): number => (2 * dP) / (rho * V * abs(V));
