import type { NumberParameter, Output, Warning } from "../model/calculator";
import { noSolution } from "../model/errors";
import { describe } from "../model/kinds";
import type { Root, Scan } from "./scan";

export const OTHER_ROOTS = "other-roots";

export interface Goal {
  unknown: NumberParameter;
  output: Output;
  target: number;
}

export interface Choice {
  x: number;
  /** Names the other roots. */
  warnings: Warning[];
}

function whyNone({ lowest, highest, step }: Scan, { unknown, output }: Goal): string {
  const shown = (y: number): string => describe(output.kind, y);
  if (lowest > highest) return `${output.name} has no value with these inputs`;
  if (highest - lowest <= 1e-12 * Math.abs(highest)) {
    return `${output.name} is ${shown(highest)} here, and does not depend on ${unknown.name}`;
  }
  if (step !== undefined) return `the model steps over that value at ${unknown.name} = ${describe(unknown.kind, step)}`;
  return `the range that can be reached is ${shown(lowest)} to ${shown(highest)}`;
}

/** Of several roots, a positive one comes first, then one inside the validity range, then the smallest. */
export function chooseRoot(found: Scan, goal: Goal, isValid: (x: number) => boolean): Choice {
  const { unknown, output, target } = goal;
  const stated = `${output.name} = ${describe(output.kind, target)}`;
  const constant = found.highest - found.lowest <= 1e-12 * Math.abs(found.highest);
  if (constant || !found.roots.length) {
    throw noSolution(`no ${constant ? "single " : ""}${unknown.name} gives ${stated}: ${whyNone(found, goal)}`);
  }
  const rank = ({ x }: Root): number => (x > 0 ? 0 : 2) + (isValid(x) ? 0 : 1);
  const [best, ...others] = found.roots.sort((p, q) => rank(p) - rank(q) || Math.abs(p.x) - Math.abs(q.x));
  const shown = (x: number): string => describe(unknown.kind, x);
  const named = [...(best.flatUntil === undefined ? [] : [best]), ...others].map(({ x, flatUntil }) =>
    flatUntil === undefined ? shown(x) : `${shown(x)} to ${shown(flatUntil)}`,
  );
  const message = `there are other solutions: ${unknown.name} = ${named.join(", ")} also gives ${stated}`;
  return { x: best.x, warnings: named.length ? [{ code: OTHER_ROOTS, message }] : [] };
}
