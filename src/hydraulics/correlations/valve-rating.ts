// What a valve's Kv means: m³/h of water at 15 °C for a loss of 1 bar.
import { sqrt } from "../math";

/** Pa. */
export const BAR = 1e5;
/** Water at 15 °C, kg/m³. */
export const RATING_DENSITY = 999.1;

/** The Kv that passes a flow with a loss. */
export const ratingFor = (Q: number, rho: number, dP: number): number =>
  3600 * Q * sqrt((rho * BAR) / (RATING_DENSITY * dP));
