import { solvePowerLaw } from "../../../numerics/power-law";
import { circleArea } from "../../correlations/pipe-flow";
import { abs, min, pow, sqrt } from "../../math";
import { callable } from "../../model/callable";
import { LARGEST_BETA, liquidAtInlet } from "../../model/common-rules";
import { noSolution } from "../../model/errors";
import { withInput, type Inputs, type Values } from "../../model/parameters";
import { enforce } from "../../model/rules";
import type { Calculator, Solution } from "../../model/subject";
import { inverse, PERMANENT_LOSS } from "../../solve/inverse";
import { amount, say, type Message } from "../../wording/message";
import { runComponent, solutionFrom } from "../component";
import { orificeIso } from "./orifice-iso";

const plate = orificeIso.model;

type PlateInputs = Parameters<typeof orificeIso>[0];
type PlateResult = ReturnType<typeof orificeIso>;
/** `basis` says whether `dP` is the permanent loss or the differential at the taps. */
type Differential = { dP: number; basis: "loss" | "tap" };

const BASIS = {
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
const NO_DEFAULT_BASIS =
  '`basis` has no default: taking a `"tap"` reading for the permanent `"loss"` changes a bore by more than 10 %.';
const COST = 10;

const differential = (basis: unknown, values: Values): number => (basis === "tap" ? values.dPtap : values.dP);

/** Only sets where the search starts. */
const USUAL_COEFFICIENT = 0.61;
const idealVelocity = (dP: number, rho: number): number => USUAL_COEFFICIENT * sqrt((2 * abs(dP)) / rho);

function flowSolver(geometry: Inputs): (inputs: Inputs) => Solution {
  const { d0, d1, rho } = geometry as Values;
  enforce(plate.refusals, plate, geometry);
  const valuesAt = plate.overFlow(geometry);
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
    return solutionFrom(plate, solved, valuesAt(sign * size));
  };
}

function boreSolver(first: Inputs): (inputs: Inputs) => Solution {
  enforce([liquidAtInlet], plate, first);
  const trial = withInput(first, "d0", NaN);
  return ({ dP }) => {
    trial.dP = dP;
    return solveBore(trial);
  };
}

/** Leaves the bore in `trial`. */
function solveBore(trial: Inputs): Solution {
  const { Q, dP, d1, rho } = trial as Values;
  const failure = (reason: Message | string): Error =>
    noSolution(say`no bore gives dP = ${amount("pressureDifference", dP)}: ${reason}`);
  if (Q * dP <= 0) throw failure(Q === 0 ? "Q is 0, so dP can only be 0" : "dP must have the sign of Q");

  function ratio(d0: number): number {
    trial.d0 = d0;
    return differential(trial.basis, plate.valuesAt(trial)) / dP;
  }
  const largest = LARGEST_BETA * d1;
  const scale = min(0.7 * d1, sqrt(abs(Q) / idealVelocity(dP, rho) / circleArea(1)));
  const d0 = solvePowerLaw(ratio, { scale, exponent: -4, largest });
  if (d0) return runComponent(plate, Object.assign(trial, { d0 }));
  const least = amount("pressureDifference", ratio(largest) * dP);
  throw failure(say`the least that can be reached is ${least}, at beta = ${String(LARGEST_BETA)}`);
}

/** A solver is made for one case, and serves any that differ from it only in dP. */
const calculatorBy = (solver: (first: Inputs) => Calculator["run"]): Calculator => ({
  cost: COST,
  run: (inputs) => solver(inputs)(inputs),
  sweep: (accepted, changing) => (changing === "dP" ? solver(accepted) : undefined),
});

export const orificeIsoFlow = callable<Omit<PlateInputs, "Q"> & Differential, PlateResult & { Q: number }>(
  inverse(plate, {
    id: "ORIFICE_ISO_FLOW",
    title: "Flow through an ISO 5167 plate",
    guide: {
      summary: "Flow in m³/s through an ISO 5167 orifice plate, from its loss or its tap differential.",
      use: "The flow that a transmitter's reading stands for.",
      example: { dP: 17e3, basis: "tap", d0: 0.05, d1: 0.07366 },
      remarks: [NO_DEFAULT_BASIS, "A negative `dP` gives a reverse flow."],
      outputHints: ["Q m3/h", "C"],
    },
    unknown: "Q",
    domain: "any",
    basis: BASIS,
    calculator: () => calculatorBy(flowSolver),
  }),
);

export const orificeIsoBore = callable<Omit<PlateInputs, "d0"> & Differential, PlateResult & { d0: number }>(
  inverse(plate, {
    id: "ORIFICE_ISO_BORE",
    title: "Bore of an ISO 5167 plate",
    guide: {
      summary: "Bore in m of the ISO 5167 orifice plate that gives a loss or a tap differential.",
      use: "Sizes a restriction plate or a meter.",
      example: { Q: 0.005, dP: 5e4, basis: "loss", d1: 0.0703 },
      remarks: [NO_DEFAULT_BASIS, "Where no bore up to β = 0.95 will do, the result is #N/A."],
      outputHints: ["d0 mm", "beta"],
    },
    unknown: "d0",
    domain: "nonZero",
    basis: BASIS,
    calculator: () => calculatorBy(boreSolver),
  }),
);
