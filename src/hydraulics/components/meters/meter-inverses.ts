import { findRoot } from "../../../numerics/find-root";
import { ROOT_TOLERANCE } from "../../../numerics/power-law";
import { abs, log } from "../../math";
import { callable } from "../../model/callable";
import { withInput, type Inputs, type Values } from "../../model/parameters";
import type { Solution } from "../../model/subject";
import { inverse } from "../../solve/inverse";
import { amount, say } from "../../wording/message";
import { runComponent } from "../component";
import {
  BASIS,
  differential,
  flowCalculator,
  NO_DEFAULT_BASIS,
  noBore,
  requireFlowFor,
  type Differential,
} from "./differential";
import { meter } from "./meter";

const { model } = meter;
type MeterInputs = Parameters<typeof meter>[0];
type MeterResult = ReturnType<typeof meter>;

/** The shares of the pipe's diameter between which d0 is looked for. */
const [LEAST, MOST] = [1e-3, 0.999];

function solveBore(inputs: Inputs): Solution {
  const { Q, dP, d1 } = inputs as Values;
  requireFlowFor(Q, dP);
  const trial = withInput(inputs, "d0", NaN);
  function reached(share: number): number {
    trial.d0 = share * d1;
    return differential(inputs.basis, model.valuesAt(trial));
  }
  const miss = (share: number): number => log(reached(share) / dP);
  const bracket = { a: LEAST, fa: miss(LEAST), b: MOST, fb: miss(MOST) };
  if (!(bracket.fa * bracket.fb <= 0)) {
    const ends = [reached(LEAST), reached(MOST)]
      .sort((a, b) => a - b)
      .map((each) => amount("pressureDifference", each));
    throw noBore(dP, say`the range that can be reached is ${ends[0]} to ${ends[1]}`);
  }
  if (abs(miss(findRoot(miss, bracket, ROOT_TOLERANCE / 100))) > ROOT_TOLERANCE)
    throw noBore(dP, "the standard's C steps over that value");
  return runComponent(model, trial);
}

export const meterFlow = callable<Omit<MeterInputs, "Q"> & Differential, MeterResult & { Q: number }>(
  inverse(model, {
    id: "METER_FLOW",
    title: "Flow through a meter",
    guide: {
      summary:
        "Flow in m³/s through an ISO 5167 nozzle, venturi, cone, wedge or eccentric plate, from its differential.",
      use: "The flow that a transmitter's reading stands for.",
      example: { dP: 25e3, basis: "tap", d0: 0.06, d1: 0.1023, type: "ISA 1932" },
      remarks: [NO_DEFAULT_BASIS, ...(model.guide.remarks ?? [])],
      outputHints: ["Q m3/h", "C"],
    },
    unknown: "Q",
    domain: "nonNegative",
    basis: BASIS,
    calculator: () => flowCalculator(model),
  }),
);

export const meterBore = callable<Omit<MeterInputs, "d0"> & Differential, MeterResult & { d0: number }>(
  inverse(model, {
    id: "METER_BORE",
    title: "Size of a meter",
    guide: {
      summary: "Throat in m of the ISO 5167 nozzle, venturi, cone, wedge or eccentric plate that gives a differential.",
      use: "Sizes a meter for its transmitter's span.",
      example: { Q: 0.02, dP: 25e3, basis: "tap", d1: 0.1023, type: "ISA 1932" },
      remarks: [NO_DEFAULT_BASIS, ...(model.guide.remarks ?? [])],
      outputHints: ["d0 mm", "beta", "dP"],
    },
    unknown: "d0",
    domain: "positive",
    basis: BASIS,
    calculator: () => ({ cost: 30, run: solveBore }),
  }),
);
