import { findRoot, type Curve } from "./find-root";
import { ROOT_TOLERANCE } from "./power-law";
import { edge, NOISE, sample, type Point } from "./sample";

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

/** Every x on or between the grid's points at which the curve meets the target. NaN marks an x without a value. */
export function scan(curve: Curve, target: number, grid: number[]): Scan {
  const points = sample(curve, grid, target);
  const found: Scan = { roots: [], lowest: Infinity, highest: -Infinity };
  const miss: Curve = (x) => curve(x) - target;
  const isOn = (y: number): boolean => Math.abs(y - target) <= NOISE * Math.abs(target);
  const staysOn = (x: number): boolean => isOn(curve(x));

  function search(from: Point, to: Point): void {
    const x = findRoot(miss, { a: from.x, fa: from.y - target, b: to.x, fb: to.y - target });
    const size = Math.abs(target) || Math.abs(to.y - from.y);
    if (Math.abs(miss(x)) <= ROOT_TOLERANCE * size) found.roots.push({ x });
    else found.step = x;
  }

  for (let i = 0; i < points.length; i++) {
    const [before, here] = [points[i - 1], points[i]];
    if (here.y < found.lowest) found.lowest = here.y;
    if (here.y > found.highest) found.highest = here.y;
    if (isOn(here.y)) {
      let last = i;
      while (last + 1 < points.length && isOn(points[last + 1].y)) last++;
      const flat = points[last].x - here.x > 1e-6 * Math.abs(here.x);
      const x = flat && before ? edge(staysOn, here.x, before.x) : here.x;
      found.roots.push(flat ? { x, flatUntil: points[last].x } : { x });
      i = last;
    } else if (before && !isOn(before.y) && (before.y - target) * (here.y - target) < 0) {
      search(before, here);
    }
  }
  return found;
}
