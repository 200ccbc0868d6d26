// What the functions share that start from a meter's differential.
import { solvePowerLaw } from "../../../numerics/power-law";
import { circleArea } from "../../correlations/pipe-flow";
import { abs, pow, sqrt } from "../../math";
import { noSolution } from "../../model/errors";
import { withInput, type Inputs, type Values } from "../../model/parameters";
import { enforce } from "../../model/rules";
import type { Calculator } from "../../model/subject";
import { PERMANENT_LOSS } from "../../solve/inverse";
import { amount, say, type Message } from "../../wording/message";
import { solutionFrom, type Component } from "../component";

/** `basis` says whether `dP` is the permanent loss or the differential at the taps. */
export type Differential = { dP: number; basis: "loss" | "tap" };

export const BASIS = {
  listId: "PlateBasis",
  description: 'What dP stands for: "loss" (permanent) or "tap" (what a transmitter reads).',
  options: {
    loss: { ...PERMANENT_LOSS, meaning: "The permanent loss, for a restriction plate." },
    tap: {
      name: "Tap",
      output: "dPtap",
      meaning: "The differential that a transmitter reads.",
      spellings: /^(taps|tappings?|(tap)?differential)$/,
    },
  },
};

export const NO_DEFAULT_BASIS =
  '`basis` has no default: taking a `"tap"` reading for the permanent `"loss"` changes a bore by more than 10 %.';

const COST = 10;

export const differential = (basis: unknown, values: Values): number => (basis === "tap" ? values.dPtap : values.dP);

/** Only sets where a search starts. */
const USUAL_COEFFICIENT = 0.61;
export const idealVelocity = (dP: number, rho: number): number => USUAL_COEFFICIENT * sqrt((2 * abs(dP)) / rho);

/** A solver is made for one case, and serves any that differ from it only in dP. */
export const calculatorBy = (solver: (first: Inputs) => Calculator["run"]): Calculator => ({
  cost: COST,
  run: (inputs) => solver(inputs)(inputs),
  sweep: (accepted, changing) => (changing === "dP" ? solver(accepted) : undefined),
});

export const flowCalculator = (model: Component): Calculator =>
  calculatorBy((geometry) => {
    const { d0, d1, rho } = geometry as Values;
    enforce(model.refusals, model, geometry);
    const valuesAt = model.overFlow(geometry);
    const solved = withInput(geometry, "Q", NaN);
    const idealArea = circleArea(d0) / sqrt(1 - pow(d0 / d1, 4));
    return (inputs) => {
      const dP = inputs.dP as number;
      const sign = Math.sign(dP);
      const ratio = (Q: number): number => differential(inputs.basis, valuesAt(sign * Q)) / dP;
      const size = dP && solvePowerLaw(ratio, { scale: idealArea * idealVelocity(dP, rho), exponent: 2 });
      if (size === undefined) throw noSolution(say`no flow gives dP = ${amount("pressureDifference", dP)}`);
      solved.dP = dP;
      solved.Q = sign * size;
      return solutionFrom(model, solved, valuesAt(sign * size));
    };
  });

export const noBore = (dP: number, reason: Message | string): Error =>
  noSolution(say`no bore gives dP = ${amount("pressureDifference", dP)}: ${reason}`);

export function requireFlowFor(Q: number, dP: number): void {
  if (Q * dP <= 0) throw noBore(dP, Q === 0 ? "Q is 0, so dP can only be 0" : "dP must have the sign of Q");
}
