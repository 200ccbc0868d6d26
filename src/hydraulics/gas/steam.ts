// Dry steam by region 2 of IAPWS-IF97.
import { polynomial } from "../../numerics/polynomial";
import { ICE_POINT } from "../constants";
import { CRITICAL_PRESSURE } from "../correlations/cavitation";
import { dynamicViscosity, saturationPressure, saturationTemperature } from "../fluids/water";
import { min, pow } from "../math";
import { HydraulicsError } from "../model/errors";
import { amount, say } from "../wording/message";
import { gasDensity, outsideFit, SATURATED, STATE_CODES, type Gas, type GasState } from "./properties";
import { BOUNDARY_23, REGION_2, REGION_2_IDEAL } from "./steam-coefficients";

/** g/mol, and J/(mol·K) to give IF97's 461.526 J/(kg·K). */
const M = 18.015257;
const Ru = 0.461526 * M;

/** Region 2 has saturated steam between these pressures in Pa, and any steam up to these temperatures in °C. */
const [LEAST_SATURATED, MOST_SATURATED] = [611.213, 16.5291643e6];
const [HOTTEST, HOTTEST_EXTRAPOLATED] = [800, 1000];

function stateAt(p: number, T: number): GasState {
  const kelvin = T + ICE_POINT;
  const tau = 540 / kelvin;
  const u = tau / (tau - 0.5);
  let [Z, B, mixed, c] = [1, 1, 0, 0];
  for (const [I, J, n] of REGION_2) {
    const a = n * pow(p / 1e6, I) * pow(tau - 0.5, J);
    Z += I * a;
    B -= I * (I - 1) * a;
    mixed += I * J * a;
    c -= u ** 2 * J * (J - 1) * a;
  }
  for (const [J, n] of REGION_2_IDEAL) c -= J * (J - 1) * n * pow(tau, J);
  const kappa = Z / (B - (Z - u * mixed) ** 2 / c);
  const warnings =
    T > HOTTEST
      ? [
          outsideFit(
            STATE_CODES.range,
            say`the equation for steam ends at ${amount("temperature", HOTTEST)}, and was extrapolated`,
          ),
        ]
      : [];
  return { T, M, Ru, Z, kappa, mu: dynamicViscosity(kelvin, gasDensity(p, T, M, Z, Ru)), warnings };
}

const highestPressure = (T: number): number =>
  T <= 350 ? saturationPressure(T) : min(1e8, 1e6 * polynomial(BOUNDARY_23, T + ICE_POINT));

export const STEAM: Gas = {
  at(p, T) {
    const state = say`at ${amount("pressure", p)} and ${amount("temperature", T)}`;
    if (T > HOTTEST_EXTRAPOLATED)
      throw new HydraulicsError(
        say`${state} steam is too hot for HC's equation, which ends at ${amount("temperature", HOTTEST)}`,
      );
    if (T >= 0 && p <= highestPressure(T) * (1 + 1e-9)) return stateAt(p, T);
    if (p < LEAST_SATURATED)
      throw new HydraulicsError(say`${state} steam is too cold for HC's equation, which starts at 0 °C`);
    if (p < CRITICAL_PRESSURE && T < saturationTemperature(p)) {
      const boiling = amount("temperature", saturationTemperature(p));
      throw new HydraulicsError(
        say`${state} that is liquid water, which boils at ${boiling}: write "${SATURATED}" for dry saturated steam`,
      );
    }
    throw new HydraulicsError(
      say`${state} that is liquid water, or steam too near its critical point for HC's equation`,
    );
  },
  saturatedAt(p) {
    if (p >= LEAST_SATURATED && p <= MOST_SATURATED) return stateAt(p, saturationTemperature(p));
    const [least, most] = [LEAST_SATURATED, MOST_SATURATED].map((limit) => amount("pressure", limit));
    throw new HydraulicsError(
      say`the pressure is ${amount("pressure", p)}, but HC has saturated steam from ${least} to ${most}`,
    );
  },
};
