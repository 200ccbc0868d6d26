// The equation of state GERG-2008, for the gas phase of a mixture.
import { abs, exp, log, max, min, sqrt } from "../math";
import { DEPARTURES, PAIRS } from "./gerg-pairs";
import { PURE_GASES, type GasName } from "./gerg-pure";

export const GERG_CONSTANT = 8.314472;
/** The ideal gases' heat capacities were fitted with another gas constant. */
const IDEAL_SCALE = 8.31451 / GERG_CONSTANT;

export type Fractions = Map<GasName, number>;

/** Terms that differ only in n and t, and so add up to one weight at a temperature. */
interface Shape {
  d: number;
  c: number;
  eta: number;
  epsilon: number;
  beta: number;
  gamma: number;
  /** n, by t. */
  terms: Map<number, number>;
}

/** The reduced density rises by no more than this in a step, so that no loop of an isotherm is passed unseen. */
const LONGEST_STEP = 0.1;
const MOST_STEPS = 100;

const LISTED_PAIRS = new Map(PAIRS.map((pair) => [`${pair[0]} ${pair[1]}`, pair]));
const ORDER = Object.keys(PURE_GASES) as GasName[];

export class Gerg {
  readonly M: number = 0;
  /** The reducing temperature in K, and density in mol/L. */
  readonly Tr: number = 0;
  private readonly Dr: number;
  private readonly shapes: (Omit<Shape, "terms"> & { terms: [t: number, n: number][] })[];

  constructor(private readonly fractions: Fractions) {
    const shapes = new Map<string, Shape>();
    function add(n: number, t: number, d: number, c: number, eta = 0, epsilon = 0, beta = 0, gamma = 0): void {
      const key = `${d} ${c} ${eta} ${epsilon} ${beta} ${gamma}`;
      const shape = shapes.get(key) ?? { d, c, eta, epsilon, beta, gamma, terms: new Map() };
      shapes.set(key, shape);
      shape.terms.set(t, (shape.terms.get(t) ?? 0) + n);
    }
    const names = ORDER.filter((name) => fractions.get(name));
    let volume = 0;
    for (const [i, name] of names.entries()) {
      const [x, { M, Tc, Dc, terms }] = [fractions.get(name) as number, PURE_GASES[name]];
      this.M += x * M;
      this.Tr += x ** 2 * Tc;
      volume += x ** 2 / Dc;
      for (const [n, d, t, c] of terms) add(x * n, t, d, c);
      for (const otherName of names.slice(i + 1)) {
        const [y, other] = [fractions.get(otherName) as number, PURE_GASES[otherName]];
        const [, , betaV = 1, gammaV = 1, betaT = 1, gammaT = 1, F = 0, departure = 0] =
          LISTED_PAIRS.get(`${name} ${otherName}`) ?? [];
        const weight = (beta: number, gamma: number): number =>
          (2 * x * y * beta * gamma * (x + y)) / (beta ** 2 * x + y);
        this.Tr += weight(betaT, gammaT) * sqrt(Tc * other.Tc);
        volume += (weight(betaV, gammaV) * (Math.cbrt(1 / Dc) + Math.cbrt(1 / other.Dc)) ** 3) / 8;
        for (const [n, d, t, ...bell] of DEPARTURES[departure] ?? []) add(x * y * F * n, t, d, 0, ...bell);
      }
    }
    this.Dr = 1 / volume;
    this.shapes = [...shapes.values()].map((shape) => ({ ...shape, terms: [...shape.terms] }));
  }

  /** By shape, the sum of n·τ^t, and the same with each term times t and times t(t − 1). */
  private weightsAt(kelvin: number): number[][] {
    const logTau = log(this.Tr / kelvin);
    return this.shapes.map(({ terms }) => {
      const sums = [0, 0, 0];
      for (const [t, n] of terms) {
        const a = n * exp(t * logTau);
        sums[0] += a;
        sums[1] += a * t;
        sums[2] += a * t * (t - 1);
      }
      return sums;
    });
  }

  /** Z; the slopes of p against the density and against T, each over the ideal gas's; and the real gas's part of cv/R. */
  private sumsAt(weights: number[][], delta: number): Record<"Z" | "B" | "X" | "cv", number> {
    const sums = { Z: 1, B: 1, X: 1, cv: 0 };
    const logDelta = log(delta);
    this.shapes.forEach(({ d, c, eta, epsilon, beta, gamma }, i) => {
      const power = c && exp(c * logDelta);
      const factor = exp(d * logDelta - power - eta * (delta - epsilon) ** 2 - beta * (delta - gamma));
      const k = d - c * power - 2 * eta * delta * (delta - epsilon) - beta * delta;
      const m = -(c ** 2) * power - 2 * eta * delta * (2 * delta - epsilon) - beta * delta;
      const weight = weights[i];
      sums.Z += factor * weight[0] * k;
      sums.B += factor * weight[0] * (k ** 2 + k + m);
      sums.X += factor * (weight[0] - weight[1]) * k;
      sums.cv -= factor * weight[2];
    });
    return sums;
  }

  /** cv/R of the ideal gas. */
  private idealHeat(kelvin: number): number {
    let sum = 0;
    for (const [name, x] of this.fractions) {
      const { n, theta } = PURE_GASES[name];
      const mode = (each: number, k: number): number =>
        each && n[k + 1] * (each / kelvin / (k % 2 ? Math.cosh : Math.sinh)(each / kelvin)) ** 2;
      sum += x * theta.reduce((heat, each, k) => heat + mode(each, k), n[0] - 1);
    }
    return IDEAL_SCALE * sum;
  }

  /** At the first density, from the dilute gas up, that gives p. Undefined where the gas gives way before it. */
  at(p: number, kelvin: number): Record<"delta" | "Z" | "kappa", number> | undefined {
    const weights = this.weightsAt(kelvin);
    const ideal = p / (1000 * this.Dr * GERG_CONSTANT * kelvin);
    let delta = min(ideal, LONGEST_STEP);
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const { Z, B, X, cv } = this.sumsAt(weights, delta);
      if (!(B > 0)) return undefined;
      const step = (ideal - delta * Z) / B;
      if (abs(step) <= 1e-13 * delta) return { delta, Z, kappa: (B + X ** 2 / (this.idealHeat(kelvin) + cv)) / Z };
      delta += max(-delta / 2, min(step, LONGEST_STEP));
    }
    return undefined;
  }
}
