// The differential, the flow or the bore of a meter in a gas. C comes from the liquid's meter, at the same Reynolds number.
import { findRoot } from "../../../numerics/find-root";
import { solvePowerLaw } from "../../../numerics/power-law";
import { BEYOND_THE_MODEL, type Component } from "../../components/component";
import { idealVelocity, noBore, requireFlowFor } from "../../components/meters/differential";
import { meter } from "../../components/meters/meter";
import { orificeIso } from "../../components/orifices/orifice-iso";
import { awayFromOne } from "../../correlations/expansibility";
import { circleArea } from "../../correlations/pipe-flow";
import { abs, max, min, sqrt } from "../../math";
import { LARGEST_BETA } from "../../model/common-rules";
import { noSolution } from "../../model/errors";
import type { Inputs, Values } from "../../model/parameters";
import { amount, say } from "../../wording/message";
import type { Finder } from "../gas-subject";
import { expansibility, isPlate, meterMassFlow, shareLost } from "./meter-laws";

const MOST_STEPS = 200;
/** The step that follows a miss this small leaves only rounding. */
const SETTLED = 1e-10;

/** A meter's coefficient and diameter ratio at a volume flow. */
type Coefficients = (Q: number) => Values;

const liquidTwin = (type: string): Component => (isPlate(type) ? orificeIso : meter).model;

function twinInputs({ type, d0, d1, rho, mu, C, angle }: Inputs): Inputs {
  return { Q: NaN, d0, d1, rho, nu: (mu as number) / (rho as number), type, taps: type, C, angle, p1: 0, pv: 0, dz: 0 };
}

const coefficientsOf = (known: Inputs): Coefficients => liquidTwin(known.type as string).overFlow(twinInputs(known));

/** The largest share of the inlet pressure that a differential may be: 0.4, or less where the flow would fall before that. */
function largestShare(type: string, beta: number, kappa: number): number {
  const flowAt = (x: number): number => expansibility(type, beta, kappa, x) * sqrt(x);
  let x = 0.4;
  while (x > 0.01 && !(flowAt(x) > flowAt(0.999 * x))) x -= 0.002;
  return x;
}

const BEYOND = "beyond the meter's equations: for a restriction plate use GAS_ORIFICE";

function requireInRange({ type, p1, kappa, dPtap }: Inputs, beta: number): void {
  const x = (dPtap as number) / (p1 as number);
  const largest = x < 0.1 ? 0.1 : largestShare(type as string, beta, awayFromOne(kappa as number));
  if (x <= largest * (1 + 1e-9)) return;
  const [given, most] = [dPtap as number, largest * (p1 as number)].map((each) => amount("pressureDifference", each));
  throw noSolution(say`a differential of ${given} is above ${most}, and ${BEYOND}`);
}

export function differentialFinder(first: Inputs): Finder {
  const { d1, p1, rho, C: calibrated } = first as Values;
  const [type, kappa, coefficients] = [first.type as string, awayFromOne(first.kappa as number), coefficientsOf(first)];
  let largest = NaN;
  return (known) => {
    const G = known.G as number;
    const { C, beta } = coefficients(G / rho);
    const flowAt = (root: number): number =>
      meterMassFlow(calibrated || C, expansibility(type, beta, kappa, root ** 2), beta, d1, rho, p1 * root ** 2);
    // The flow goes nearly with the root of the differential.
    largest ||= sqrt(largestShare(type, beta, kappa));
    const most = flowAt(largest);
    if (!Number.isFinite(most)) throw noSolution(BEYOND_THE_MODEL);
    if (G > most * (1 + 1e-12))
      throw noSolution(say`G = ${amount("gasFlow", G)} is above ${amount("gasFlow", most)}, and ${BEYOND}`);
    known.dPtap = p1 * findRoot((root) => flowAt(root) - G, { a: 0, fa: -G, b: largest, fb: max(0, most - G) }) ** 2;
  };
}

/** Gives the flow that a meter with these coefficients passes at the given `dP`, and leaves its differential in `known`. */
function flowWith(known: Inputs, standard: number, beta: number): number {
  const { dP, d1, p1, rho, kappa, C: calibrated, angle } = known as Values;
  const [type, C] = [known.type as string, calibrated || standard];
  const dPtap = (known.dPtap = known.basis === "tap" ? dP : dP / shareLost(type, beta, C, angle));
  // A trial may pass through differentials that the answer would be refused for.
  return meterMassFlow(C, expansibility(type, beta, awayFromOne(kappa), min(dPtap / p1, 0.4)), beta, d1, rho, dPtap);
}

export function flowFinder(first: Inputs): Finder {
  const coefficients = coefficientsOf(first);
  const rho = first.rho as number;
  const { C: highFlowC, beta } = coefficients(1e3);
  return (known) => {
    const start = flowWith(known, highFlowC, beta);
    // At a given differential the flow goes with C.
    const flowAt = (C: number): number => (known.basis === "tap" ? (start * C) / highFlowC : flowWith(known, C, beta));
    let [C, earlierC, earlierMiss] = [highFlowC, NaN, NaN];
    // C changes little with the flow, so the secant method finds the C that is its own flow's.
    for (let count = 0; count < MOST_STEPS && !known.C; count++) {
      const miss = coefficients(flowAt(C) / rho).C - C;
      const slope = (miss - earlierMiss) / (C - earlierC);
      [earlierC, earlierMiss] = [C, miss];
      C -= miss / (slope < -0.5 ? slope : -1);
      if (abs(miss) <= SETTLED) break;
    }
    known.G = flowAt(C);
    requireInRange(known, beta);
  };
}

export function boreFinder(first: Inputs): Finder {
  const { d1, rho } = first as Values;
  const type = first.type as string;
  const [twin, trial] = [liquidTwin(type), twinInputs({ ...first, d0: NaN })];
  const largest = isPlate(type) ? LARGEST_BETA : 0.999;
  return (known) => {
    const { G, dP } = known as Values;
    requireFlowFor(G, dP);
    trial.Q = G / rho;
    let beta = NaN;
    /** A cone leaves more room as it shrinks. */
    function ratio(opening: number): number {
      known.d0 = trial.d0 = d1 * (type === "cone" ? sqrt(1 - opening ** 2) : opening);
      const values = twin.valuesAt(trial);
      beta = values.beta;
      return (G / flowWith(known, values.C, beta)) ** 2;
    }
    const ideal = G / rho / idealVelocity(dP, rho) / circleArea(d1);
    const scale = min(0.9, sqrt(ideal / sqrt(1 + ideal ** 2)));
    if (!solvePowerLaw(ratio, { scale, exponent: -4, largest }))
      throw noBore(dP, "even the widest opening has more at this flow, so the pipe is too small");
    requireInRange(known, beta);
  };
}
