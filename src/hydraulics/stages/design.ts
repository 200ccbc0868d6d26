// Finds the plates of a train. The method is this project's own.
import { findRoot } from "../../numerics/find-root";
import { ROOT_TOLERANCE } from "../../numerics/power-law";
import { sharpJetRatio, thinPlateLoss } from "../correlations/jet";
import { circleArea, pressureLoss } from "../correlations/pipe-flow";
import { abs, log, max } from "../math";
import { noSolution } from "../model/errors";
import type { Inputs, Values } from "../model/parameters";
import { amount, say } from "../wording/message";
import { PLATE } from "./plate";

/** The chart of the limits ends here. */
const LARGEST_RATIO = 0.8;
const SMALLEST_RATIO = 1e-4;
export const MOST_PLATES = 30;

/** The inputs of a plate's equations, and their values. */
export type Plate = Values;

/** The plate of this diameter ratio that leaves the pressure pOut. */
function plateLeaving(duty: Inputs, beta: number, pOut: number): Plate {
  const { Q, d1, rho } = duty as Values;
  const d0 = beta * d1;
  const pIn = pOut + pressureLoss(thinPlateLoss(beta, beta, sharpJetRatio(beta)), rho, Q / circleArea(d0));
  return Object.assign(PLATE.compute(Object.assign(duty, { d0, pIn })), { d0, pIn });
}

/** The plate that has just this margin, or else the most open one. */
function plateWith(duty: Inputs, margin: number, pOut: number): Plate {
  const miss = (beta: number): number => log(plateLeaving(duty, beta, pOut).sigmaMargin / margin);
  const bracket = { a: SMALLEST_RATIO, fa: miss(SMALLEST_RATIO), b: LARGEST_RATIO, fb: miss(LARGEST_RATIO) };
  const beta = bracket.fb <= 0 ? LARGEST_RATIO : bracket.fa >= 0 ? SMALLEST_RATIO : findRoot(miss, bracket);
  return plateLeaving(duty, beta, pOut);
}

/** Works upstream from p2 until `isEnough`. Gives the plates in the order of flow. */
function trainWith(duty: Inputs, margin: number, isEnough: (plates: Plate[]) => boolean): Plate[] {
  const plates: Plate[] = [];
  do plates.unshift(plateWith(duty, margin, plates[0]?.pIn ?? (duty.p2 as number)));
  while (!isEnough(plates));
  return plates;
}

/** The fewest plates that keep `least` as their margin, with that margin then raised until they lose just p1 − p2. */
export function designTrain(inputs: Inputs, least: number): Plate[] {
  const duty = { d0: NaN, pIn: NaN, ...inputs };
  const { p1, p2 } = inputs as Values;
  const ratio = `beta = ${LARGEST_RATIO}`;
  const mostOpen = plateLeaving(duty, LARGEST_RATIO, p2);
  if (!(mostOpen.sigmaMargin >= least)) {
    throw noSolution(`even a plate of ${ratio} would cavitate at the outlet: take a larger pipe, or raise p2`);
  }
  const { length } = trainWith(duty, least, (plates) => plates[0].pIn >= p1 || plates.length > MOST_PLATES);
  if (length > MOST_PLATES)
    throw noSolution(`it would take more than ${MOST_PLATES} plates: lower the margin or the limit, or raise p2`);

  const train = (margin: number): Plate[] => trainWith(duty, margin, (plates) => plates.length === length);
  const miss = (margin: number): number => log((train(margin)[0].pIn - p2) / (p1 - p2));
  // At this margin every plate is as open as it may be.
  const most = 2 * max(least, p1 / mostOpen.dP);
  const bracket = { a: least, fa: miss(least), b: most, fb: miss(most) };
  if (bracket.fb > 0) {
    const loss = amount("pressureDifference", train(most)[0].pIn - p2);
    throw noSolution(say`the pipe is too small for so small a drop: at ${ratio} the loss is still ${loss}`);
  }
  const plates = train(bracket.fa <= 0 ? least : findRoot(miss, bracket));
  if (abs(plates[0].pIn - p1) > ROOT_TOLERANCE * p1) throw noSolution("no bores give that drop with this flow");
  return plates;
}
