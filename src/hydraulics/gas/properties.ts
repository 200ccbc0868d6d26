import { ICE_POINT } from "../constants";
import { say, type Message } from "../wording/message";
import type { Warning, Weight } from "../wording/remarks";

/** A gas at one pressure and temperature. */
export interface GasState {
  /** °C. */
  T: number;
  /** g/mol, and the gas constant that its method takes. */
  M: number;
  Ru: number;
  Z: number;
  /** The isentropic exponent ρw²/p, which is cp/cv only for an ideal gas. */
  kappa: number;
  mu: number;
  warnings: Warning[];
}

/** Stands for the temperature of dry saturated steam. */
export const SATURATED = "sat";

/** Gives its state at p in Pa and T in °C, or throws where it is no gas there. */
export interface Gas {
  at(p: number, T: number): GasState;
  saturatedAt?(p: number): GasState;
  /** What was assumed in reading its name. */
  assumption?: string;
}

export const STATE_CODES = { range: "gas-range", viscosity: "gas-viscosity", condensing: "condensing" };

export const outsideFit = (code: string, reason: Message | string, weight: Weight = "range"): Warning => ({
  code,
  weight,
  reason: say`${reason}`,
});

export const gasDensity = (p: number, T: number, M: number, Z: number, Ru: number): number =>
  (p * M) / (1000 * Z * Ru * (T + ICE_POINT));
