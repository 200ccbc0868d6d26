// Points on a curve, placed closely wherever roots could hide between two neighbours.
import { abs } from "../math";
import type { Curve } from "./find-root";

export interface Point {
  x: number;
  y: number;
}

const pointOn = (curve: Curve, x: number): Point => ({ x, y: curve(x) });

/** An interval is halved while the target is within this many times its rise. */
const NEAR = 3;
const HALVINGS = 8;
const GOLDEN = 0.381966;
/** Relative differences below this are rounding, not shape. */
export const NOISE = 1e-13;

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
export function edge(holds: (x: number) => boolean, inside: number, outside: number): number {
  for (let count = 0; count < 50; count++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

const isShape = (from: Point, to: Point): boolean => abs(to.y - from.y) > 1e3 * NOISE * abs(to.y);

/** The curve on the grid, more closely near `target`, where its values end, and at its turns. */
export function sample(curve: Curve, grid: number[], target: number): Point[] {
  const points = [pointOn(curve, grid[0])];
  const hasValue = (x: number): boolean => !isNaN(curve(x));

  // A correlation may step or kink close to a root, and so have another beside it.
  function reach(to: Point, halvings: number): void {
    const from = points[points.length - 1];
    const isNear = abs((from.y + to.y) / 2 - target) < Math.min(NEAR * abs(to.y - from.y), abs(target));
    if (halvings && isNear && isShape(from, to)) {
      reach(pointOn(curve, (from.x + to.x) / 2), halvings - 1);
      reach(to, halvings - 1);
    } else {
      points.push(to);
    }
  }

  for (const x of grid.slice(1)) {
    const [from, to] = [points[points.length - 1], pointOn(curve, x)];
    if (isNaN(from.y) !== isNaN(to.y) && x - from.x > 1e-6 * abs(x))
      reach(pointOn(curve, isNaN(to.y) ? edge(hasValue, from.x, x) : edge(hasValue, x, from.x)), HALVINGS);
    reach(to, HALVINGS);
  }
  const turns: Point[] = [];
  for (let i = 1; i < points.length - 1; i++) {
    const [before, here, after] = [points[i - 1], points[i], points[i + 1]];
    const rise = here.y - before.y;
    if (rise * (here.y - after.y) >= 0 && isShape(before, here))
      turns.push(turningPoint(curve, before.x, here, after.x, Math.sign(rise)));
  }
  return [...points, ...turns].sort((p, q) => p.x - q.x);
}
