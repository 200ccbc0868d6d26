// A pure gas or a mixture: its state by GERG-2008, its viscosity, and whether it stays a gas.
import { ICE_POINT } from "../constants";
import { exp, log, sqrt } from "../math";
import { HydraulicsError } from "../model/errors";
import { amount, say, type Message } from "../wording/message";
import type { Warning } from "../wording/remarks";
import { SATURATIONS, VISCOSITIES } from "./gas-fits";
import { Gerg, GERG_CONSTANT, type Fractions } from "./gerg";
import { PURE_GASES, type GasName } from "./gerg-pure";
import { outsideFit, STATE_CODES, type Gas, type GasState } from "./properties";

/** K, Pa and the reduced density. */
const GERG_RANGE = { coldest: 60, hottest: 700, highest: 70e6 };
const VISCOSITY_RANGE = { coldest: 220, hottest: 700, densest: 1.3 };
/** The share up to which gases whose viscosity was not fitted count as traces. */
const MOST_TRACES = 0.05;

/** Herning and Zipperer's mean of each gas's own, in Pa·s. */
function viscosityOf(fractions: Fractions, kelvin: number, delta: number): number {
  const [L, t] = [log(kelvin / 300), 300 / kelvin];
  let [sum, weights] = [0, 0];
  for (const [name, x] of fractions) {
    const [a0, a1, a2, a3, b1 = 0, b2 = 0, b3 = 0, b4 = 0, b5 = 0] = VISCOSITIES[name];
    const weight = x * sqrt(PURE_GASES[name].M);
    sum +=
      weight * (exp(a0 + L * (a1 + L * (a2 + L * a3))) + delta * (b1 + b2 * t + delta * (b3 + b4 * t + delta * b5)));
    weights += weight;
  }
  return (1e-6 * sum) / weights;
}

/** Infinite above the critical temperature, and NaN below it for a gas that has no fit. */
function vapourPressureOf(name: GasName, kelvin: number): number {
  const [Tc = PURE_GASES[name].Tc, pc = NaN, w1 = 0, w2 = 0, w3 = 0, w4 = 0] = SATURATIONS[name] ?? [];
  const s = 1 - kelvin / Tc;
  return s > 0 ? pc * exp((Tc / kelvin) * s * (w1 + sqrt(s) * (w2 + s * w3) + w4 * (s * s) ** 2)) : Infinity;
}

function rangeWarnings(p: number, kelvin: number, delta: number, traces: number): Warning[] {
  const inCelsius = ({ coldest, hottest }: { coldest: number; hottest: number }): Message =>
    say`${amount("temperature", coldest - ICE_POINT)} to ${amount("temperature", hottest - ICE_POINT)}`;
  const warnings: Warning[] = [];
  if (kelvin < GERG_RANGE.coldest || kelvin > GERG_RANGE.hottest || p > GERG_RANGE.highest)
    warnings.push(
      outsideFit(
        STATE_CODES.range,
        say`GERG-2008 holds from ${inCelsius(GERG_RANGE)} and up to ${amount("pressure", GERG_RANGE.highest)}, and was extrapolated`,
      ),
    );
  if (kelvin < VISCOSITY_RANGE.coldest || kelvin > VISCOSITY_RANGE.hottest)
    warnings.push(
      outsideFit(
        STATE_CODES.viscosity,
        say`HC's fit of the viscosity holds from ${inCelsius(VISCOSITY_RANGE)}, and was extrapolated`,
      ),
    );
  if (delta > VISCOSITY_RANGE.densest)
    warnings.push(
      outsideFit(STATE_CODES.viscosity, "the gas is as dense as a liquid, and beyond HC's fit of the viscosity"),
    );
  if (traces > MOST_TRACES)
    warnings.push(
      outsideFit(
        STATE_CODES.viscosity,
        "HC's fit of the viscosity has water, pentanes and heavier gases only as traces",
      ),
    );
  return warnings;
}

export function mixtureOf(fractions: Fractions): Gas {
  const gerg = new Gerg(fractions);
  const parts = [...fractions];
  const traces = parts.reduce((sum, [name, x]) => sum + (VISCOSITIES[name].length > 4 ? 0 : x), 0);

  function at(p: number, T: number): GasState {
    const kelvin = T + ICE_POINT;
    const state = (): Message => say`at ${amount("pressure", p)} and ${amount("temperature", T)}`;
    const saturation = parts.reduce((sum, [name, x]) => sum + ((x * p) / vapourPressureOf(name, kelvin) || 0), 0);
    if (parts.length === 1 && saturation > 1)
      throw new HydraulicsError(
        say`${state()} ${parts[0][0]} is a liquid: its vapour pressure is ${amount("pressure", p / saturation)}`,
      );
    const found = gerg.at(p, kelvin);
    const mu = found ? viscosityOf(fractions, kelvin, found.delta) : NaN;
    if (!found || !(found.kappa > 0 && mu > 0 && mu < 1))
      throw new HydraulicsError(say`${state()} that is no gas: it condenses to a liquid, or is far beyond GERG-2008`);

    const warnings = rangeWarnings(p, kelvin, found.delta, traces);
    if (saturation > 1)
      warnings.unshift(
        outsideFit(
          STATE_CODES.condensing,
          "part of the mixture may condense, by an estimate from its vapour pressures, and the result is for a dry gas",
          "unreliable",
        ),
      );
    else if (kelvin < gerg.Tr && parts.some(([name]) => Number.isNaN(vapourPressureOf(name, kelvin))))
      warnings.unshift(
        outsideFit(
          STATE_CODES.condensing,
          "the gas is below its critical temperature, where HC has no vapour pressure for it: make sure that it is no liquid",
          "unreliable",
        ),
      );
    return { T, M: gerg.M, Ru: GERG_CONSTANT, Z: found.Z, kappa: found.kappa, mu, warnings };
  }
  return { at };
}
