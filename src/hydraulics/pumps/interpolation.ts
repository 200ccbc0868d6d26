// A smooth curve through a maker's points. The add-in runs these equations, and a portable sheet is printed from them.
import { abs, log, max, min, pow } from "../math";
import { equations } from "../model/equations";
import { input, ratio } from "../model/quantities";

const any = input("", "number", "any");
const CHORDS = { w0: any, w1: any, m0: any, m1: any };
const SLOPE = { slope: ratio("Slope at a point") };
const ORDINATE = { y: ratio("Value of the curve") };

/** Fritsch and Butland (1984), between chords of widths w and slopes m. The curve then has no hump of its own. */
export const INNER_SLOPE = equations({
  id: "PUMP.inner",
  inputs: CHORDS,
  outputs: SLOPE,
  compute({ w0, w1, m0, m1 }) {
    const slope = m0 * m1 > 0 ? (3 * (w0 + w1)) / ((2 * w1 + w0) / m0 + (w1 + 2 * w0) / m1) : 0;
    return { slope };
  },
  validity: [],
});

/** Chord 0 is the outermost. */
export const END_SLOPE = equations({
  id: "PUMP.end",
  inputs: CHORDS,
  outputs: SLOPE,
  compute({ w0, w1, m0, m1 }) {
    /** Slope of the parabola through three points */
    const m = ((2 * w0 + w1) * m0 - w0 * m1) / (w0 + w1);
    const slope = m * m0 <= 0 ? 0 : abs(m) > 3 * abs(m0) ? 3 * m0 : m;
    return { slope };
  },
  validity: [],
});

/** Hermite's cubic, from a point with the slope s0 along a chord of width w and slope m, to the slope s1. */
export const CUBIC = equations({
  id: "PUMP.cubic",
  inputs: { dx: any, y0: any, w: any, m: any, s0: any, s1: any },
  outputs: ORDINATE,
  compute({ dx, y0, w, m, s0, s1 }) {
    const y = y0 + dx * (s0 + (dx / w) * (3 * m - 2 * s0 - s1 + (dx / w) * (s0 + s1 - 2 * m)));
    return { y };
  },
  validity: [],
});

/** Through three falling points, of which the first is at x = 0. It is exact for a parabola. */
export const POWER_LAW = equations({
  id: "PUMP.power",
  inputs: { x: any, x1: any, x2: any, y0: any, y1: any, y2: any },
  outputs: ORDINATE,
  compute({ x, x1, x2, y0, y1, y2 }) {
    const y = y0 - (y0 - y1) * pow(x / x1, log((y0 - y2) / (y0 - y1)) / log(x2 / x1));
    return { y };
  },
  validity: [],
});

export type Joining = "cubic" | "straight" | "power";

/** A flow that misses the end of a curve by this part of its range is rounding. */
export const END_TOLERANCE = 1e-9;

/** The chords from which the slope at a point comes, the nearer first at an end. */
export const chordsAt = (point: number, points: number): [equation: typeof INNER_SLOPE, number, number] =>
  point === 0
    ? [END_SLOPE, 0, 1]
    : point === points - 1
      ? [END_SLOPE, point - 1, point - 2]
      : [INNER_SLOPE, point - 1, point];

/** Values between points whose x rises. There are none outside them. */
export class Interpolation {
  readonly joining: Joining;
  private readonly widths: number[];
  private readonly chords: number[];
  private readonly slopes: number[];

  constructor(
    readonly xs: number[],
    readonly ys: number[],
    wanted: Joining,
  ) {
    this.joining = xs.length > 2 ? wanted : "straight";
    const w = (this.widths = xs.slice(1).map((x, i) => x - xs[i]));
    const m = (this.chords = w.map((width, i) => (ys[i + 1] - ys[i]) / width));
    this.slopes = (this.joining === "cubic" ? xs : []).map((_, point) => {
      const [equation, a, b] = chordsAt(point, xs.length);
      return equation.compute({ w0: w[a], w1: w[b], m0: m[a], m1: m[b] }).slope;
    });
  }

  at(wanted: number): number {
    const { xs, ys, joining, slopes } = this;
    const last = xs.length - 1;
    const x = min(max(wanted, xs[0]), xs[last]);
    if (!(abs(x - wanted) <= END_TOLERANCE * xs[last])) return NaN;
    if (x === xs[last]) return ys[last];
    if (joining === "power") return POWER_LAW.compute({ x, x1: xs[1], x2: xs[2], y0: ys[0], y1: ys[1], y2: ys[2] }).y;
    const i = xs.findLastIndex((each) => each <= x);
    const m = this.chords[i];
    return CUBIC.compute({ dx: x - xs[i], y0: ys[i], w: this.widths[i], m, s0: slopes[i] ?? m, s1: slopes[i + 1] ?? m })
      .y;
  }
}
