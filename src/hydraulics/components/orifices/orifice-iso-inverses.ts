import { solvePowerLaw } from "../../../numerics/power-law";
import { circleArea } from "../../correlations/pipe-flow";
import { abs, min, sqrt } from "../../math";
import { callable } from "../../model/callable";
import { LARGEST_BETA, liquidAtInlet } from "../../model/common-rules";
import { withInput, type Inputs, type Values } from "../../model/parameters";
import { enforce } from "../../model/rules";
import type { Solution } from "../../model/subject";
import { inverse } from "../../solve/inverse";
import { amount, say } from "../../wording/message";
import { runComponent } from "../component";
import {
  BASIS,
  calculatorBy,
  differential,
  flowCalculator,
  idealVelocity,
  NO_DEFAULT_BASIS,
  noBore,
  requireFlowFor,
  type Differential,
} from "../meters/differential";
import { orificeIso } from "./orifice-iso";

const plate = orificeIso.model;

type PlateInputs = Parameters<typeof orificeIso>[0];
type PlateResult = ReturnType<typeof orificeIso>;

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
  requireFlowFor(Q, dP);

  function ratio(d0: number): number {
    trial.d0 = d0;
    return differential(trial.basis, plate.valuesAt(trial)) / dP;
  }
  const largest = LARGEST_BETA * d1;
  const scale = min(0.7 * d1, sqrt(abs(Q) / idealVelocity(dP, rho) / circleArea(1)));
  const d0 = solvePowerLaw(ratio, { scale, exponent: -4, largest });
  if (d0) return runComponent(plate, Object.assign(trial, { d0 }));
  const least = amount("pressureDifference", ratio(largest) * dP);
  throw noBore(dP, say`the least that can be reached is ${least}, at beta = ${String(LARGEST_BETA)}`);
}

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
    calculator: () => flowCalculator(plate),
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
