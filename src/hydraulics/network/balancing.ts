import { findRoot, type Curve } from "../../numerics/find-root";
import { solvePowerLaw } from "../../numerics/power-law";
import { tryCase } from "../components/component";
import { idealVelocity } from "../components/meters/differential";
import { circleArea } from "../correlations/pipe-flow";
import { ratingFor } from "../correlations/valve-rating";
import { NOT_GIVEN_TO_ROWS, segmentOf } from "../line/segment";
import { log, min, sqrt } from "../math";
import type { Inputs } from "../model/parameters";
import type { Row } from "../model/table";
import { amount, say } from "../wording/message";
import { faultIn } from "./layout";
import type { Liquid } from "./link-law";

/** The row with the bore or the Kv at which it loses `dP` at the flow Q. */
export function sizedRow(row: Row, Q: number, dP: number, { rho, nu }: Liquid): Row {
  const name = row.unknown as string;
  const { model, inputs, count, inlet } = segmentOf(row);
  const trial: Inputs = { ...inputs, ...NOT_GIVEN_TO_ROWS, Q, rho, nu };
  let least = Infinity;
  function ratio(size: number): number {
    trial[name] = size;
    const loss = count * (tryCase(model, trial)?.dP ?? NaN);
    if (loss < least) least = loss;
    // A size that is refused is too large.
    return loss > 0 ? loss / dP : Number.MIN_VALUE;
  }
  const isBore = name === "d0";
  const scale = isBore ? min(0.5 * inlet, sqrt(Q / idealVelocity(dP, rho) / circleArea(1))) : ratingFor(Q, rho, dP);
  const size =
    solvePowerLaw(ratio, { scale, exponent: isBore ? -4 : -2 }) ?? (isBore ? coneSize(ratio, inlet) : undefined);
  if (size) return { ...row, inputs: { ...row.inputs, [name]: size } };
  const [wanted, reached] = [dP, least].map((loss) => amount("pressureDifference", loss));
  throw faultIn(
    row,
    name,
    say`the link has only ${wanted} to spare at its set flow, and the row loses at least ${reached}: leave it out, or use a valve`,
    "no-solution",
  );
}

/** For a body that loses more as it grows, such as a cone meter's. */
function coneSize(ratio: Curve, pipe: number): number | undefined {
  const miss: Curve = (size) => log(ratio(size));
  const [a, b] = [1e-3 * pipe, 0.999 * pipe];
  const bracket = { a, fa: miss(a), b, fb: miss(b) };
  return bracket.fa < 0 && bracket.fb > 0 ? findRoot(miss, bracket) : undefined;
}
