// Points on a curve, placed closely wherever roots could hide between two neighbours.
import type { Curve } from "./find-root";

export interface Point {
  x: number;
  y: number;
}

const pointOn = (curve: Curve, x: number): Point => ({ x, y: curve(x) });

/** An interval is halved while the target is within this many times the rise of it and its neighbours. */
const NEAR = 1.5;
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
    const end = better ? best.x : x;
    if (better === goRight) left = end;
    else right = end;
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

const isShape = (from: Point, to: Point): boolean => Math.abs(to.y - from.y) > 1e3 * NOISE * Math.abs(to.y);

/** A correlation may step or kink close to a root, and so have another beside it. */
function halvedNear(curve: Curve, points: Point[], target: number): Point[] {
  const closer = [points[0]];
  const rise = (i: number): number => Math.abs(points[i]?.y - points[i - 1]?.y) || 0;
  for (let i = 1; i < points.length; i++) {
    const from = points[i - 1];
    const to = points[i];
    const distance = Math.abs((from.y + to.y) / 2 - target);
    // A step may undo an interval's own rise, so those of its neighbours count too.
    if (distance < Math.abs(target) && distance < NEAR * (rise(i - 1) + rise(i) + rise(i + 1)) && isShape(from, to))
      closer.push(pointOn(curve, (from.x + to.x) / 2));
    closer.push(to);
  }
  return closer;
}

/** The curve on the grid, where its values end, more closely near `target`, and at its turns. */
export function sample(curve: Curve, grid: number[], target: number): Point[] {
  let points: Point[] = [];
  const hasValue = (x: number): boolean => !isNaN(curve(x));
  for (const x of grid) {
    const to = pointOn(curve, x);
    const from = points.at(-1) ?? to;
    if (isNaN(from.y) !== isNaN(to.y) && x - from.x > 1e-6 * Math.abs(x))
      points.push(pointOn(curve, isNaN(to.y) ? edge(hasValue, from.x, x) : edge(hasValue, x, from.x)));
    points.push(to);
  }
  for (let count = 0; count < HALVINGS; count++) points = halvedNear(curve, points, target);
  const turns: Point[] = [];
  for (let i = 1; i < points.length - 1; i++) {
    const [before, here, after] = [points[i - 1], points[i], points[i + 1]];
    const rise = here.y - before.y;
    if (rise * (here.y - after.y) >= 0 && isShape(before, here))
      turns.push(turningPoint(curve, before.x, here, after.x, Math.sign(rise)));
  }
  return [...points, ...turns].sort((p, q) => p.x - q.x);
}
