import { abs } from "../math";
import { findRoot, type Curve } from "./find-root";
import { ROOT_TOLERANCE } from "./power-law";

export interface Root {
  x: number;
  /** Set where the curve stays on the target from x up to here. */
  flatUntil?: number;
}

export interface Scan {
  /** In rising order. */
  roots: Root[];
  /** The range that the curve covers. Infinite, the wrong way round, where it has no value at all. */
  lowest: number;
  highest: number;
  /** Where the curve jumps over the target. */
  step?: number;
}

interface Point {
  x: number;
  y: number;
}

const GOLDEN = 0.381966;
/** Relative differences below this are rounding, not shape. */
const NOISE = 1e-13;

/** Golden-section search for the top (`sign` 1) or bottom (−1) of the curve between `left` and `right`. */
function turningPoint(curve: Curve, left: number, best: Point, right: number, sign: number): Point {
  for (let count = 0; count < 60; count++) {
    const goRight = right - best.x > best.x - left;
    const x = best.x + GOLDEN * ((goRight ? right : left) - best.x);
    const y = curve(x);
    const better = sign * y > sign * best.y;
    const edge = better ? best.x : x;
    if (better === goRight) left = edge;
    else right = edge;
    if (better) best = { x, y };
  }
  return best;
}

/** The last x, on the way from `inside` to `outside`, at which `holds`. */
function edge(holds: (x: number) => boolean, inside: number, outside: number): number {
  for (let count = 0; count < 50; count++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The curve on the grid, and at each turn between grid points, which could hide two roots. */
function sample(curve: Curve, grid: number[]): Point[] {
  const points = grid.map((x) => ({ x, y: curve(x) }));
  const turns: Point[] = [];
  for (let i = 1; i < points.length - 1; i++) {
    const [before, here, after] = [points[i - 1], points[i], points[i + 1]];
    const rise = here.y - before.y;
    const fall = here.y - after.y;
    if (rise * fall >= 0 && abs(rise) > 1e3 * NOISE * abs(here.y)) {
      turns.push(turningPoint(curve, before.x, here, after.x, Math.sign(rise)));
    }
  }
  return turns.length ? [...points, ...turns].sort((p, q) => p.x - q.x) : points;
}

/** Every x on or between the grid's points at which the curve meets the target. NaN marks an x without a value. */
export function scan(curve: Curve, target: number, grid: number[]): Scan {
  const points = sample(curve, grid);
  const found: Scan = { roots: [], lowest: Infinity, highest: -Infinity };
  const miss: Curve = (x) => curve(x) - target;
  const isOn = (y: number): boolean => abs(y - target) <= NOISE * abs(target);
  const staysOn = (x: number): boolean => isOn(curve(x));

  function search(from: Point, to: Point): void {
    const x = findRoot(miss, { a: from.x, fa: from.y - target, b: to.x, fb: to.y - target });
    const size = abs(target) || abs(to.y - from.y);
    if (abs(miss(x)) <= ROOT_TOLERANCE * size) found.roots.push({ x });
    else found.step = x;
  }

  for (let i = 0; i < points.length; i++) {
    const [before, here] = [points[i - 1], points[i]];
    if (here.y < found.lowest) found.lowest = here.y;
    if (here.y > found.highest) found.highest = here.y;
    if (isOn(here.y)) {
      let last = i;
      while (last + 1 < points.length && isOn(points[last + 1].y)) last++;
      const flat = points[last].x - here.x > 1e-6 * abs(here.x);
      const x = flat && before ? edge(staysOn, here.x, before.x) : here.x;
      found.roots.push(flat ? { x, flatUntil: points[last].x } : { x });
      i = last;
    } else if (before && !isOn(before.y) && (before.y - target) * (here.y - target) < 0) {
      search(before, here);
    }
  }
  return found;
}
