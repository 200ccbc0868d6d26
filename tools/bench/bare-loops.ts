// The limit: each case's arithmetic and nothing else, in typed arrays. No units, checks or other outputs.
import { CASE } from "./harness";

const { exp, log, sqrt, PI } = Math;
const { rho, nu, d0, d1, d2, r, Q: usualFlow } = CASE;

const circleArea = (d: number): number => (PI * d * d) / 4;
const pressureLoss = (K: number, V: number): number => (K * rho * V * V) / 2;

function contractionLoss(Q: number, d2: number, r: number): number {
  const [beta, x] = [d2 / d1, r / d2];
  const beta5 = beta * beta * beta * beta * beta;
  const lambda = 1 + 0.622 * ((1 - 0.3 * sqrt(x) - 0.7 * x) ** 2) ** 2 * (1 - 0.215 * beta * beta - 0.785 * beta5);
  const K = 0.0696 * (1 - 0.569 * x) * (1 - beta * sqrt(x)) * (1 - beta5) * lambda * lambda + (lambda - 1) ** 2;
  return pressureLoss(K, Q / circleArea(d2));
}

const UPSTREAM_TAP = 0.043 + 0.08 * exp(-10) - 0.123 * exp(-7);

function coefficient(Q: number, beta: number): number {
  const [logBeta, logRe, beta4] = [log(beta), log((1e6 * nu * circleArea(d1)) / (Q * d1)), (beta * beta) ** 2];
  const A = exp(0.8 * (log(0.019) + logBeta + logRe));
  const M = 0.94 / (1 - beta);
  const slope = 0.000521 * exp(0.7 * (logBeta + logRe)) + (0.0188 + 0.0063 * A) * exp(3.5 * logBeta + 0.3 * logRe);
  const taps =
    (UPSTREAM_TAP * (1 - 0.11 * A) * beta4) / (1 - beta4) - 0.031 * (M - 0.8 * exp(1.1 * log(M))) * exp(1.3 * logBeta);
  return (
    0.5961 + 0.0261 * beta * beta - 0.216 * beta4 * beta4 + slope + taps + 0.011 * (0.75 - beta) * (2.8 - d1 / 0.0254)
  );
}

function plateLoss(Q: number, beta: number): number {
  const C = coefficient(Q, beta);
  return pressureLoss((sqrt(1 - (beta * beta) ** 2 * (1 - C * C)) / (C * beta * beta) - 1) ** 2, Q / circleArea(d1));
}

/** Substitutes C until it settles, which needs no bracket for these cases. */
function settled(next: (x: number) => number, x: number): number {
  for (let before = 0; Math.abs(x - before) > 1e-11 * x;) x = next((before = x));
  return x;
}

const idealFlow = (dP: number): number => circleArea(d1) * sqrt((2 * dP) / rho);
const flowAt = (dP: number, beta: number): number =>
  settled((Q) => (coefficient(Q, beta) * beta * beta * idealFlow(dP)) / sqrt(1 - (beta * beta) ** 2), usualFlow);
const boreAt = (dP: number, Q: number): number =>
  d1 * settled((beta) => 1 / sqrt(sqrt(1 + ((coefficient(Q, beta) * idealFlow(dP)) / Q) ** 2)), 0.5);

function loop(inputs: Float64Array, work: (x: number) => number): Float64Array {
  const results = new Float64Array(inputs.length);
  for (let i = 0; i < inputs.length; i++) results[i] = work(inputs[i]);
  return results;
}

export const BARE_LOOPS: Record<string, (inputs: Float64Array) => Float64Array> = {
  contraction: (flows) => loop(flows, (Q) => contractionLoss(Q, d2, r)),
  plate: (flows) => loop(flows, (Q) => plateLoss(Q, d0 / d1)),
  flow: (differentials) => loop(differentials, (dP) => flowAt(dP, d0 / d1)),
  bore: (differentials) => loop(differentials, (dP) => boreAt(dP, usualFlow)),
};
