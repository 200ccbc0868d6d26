import { noSolution } from "../model/errors";
import type { NumberParameter, Output } from "../model/parameters";
import type { Solution } from "../model/subject";
import { amount, listed, say, type Amount, type Message } from "../wording/message";
import type { Warning } from "../wording/remarks";
import type { Root, Scan } from "../../numerics/scan";

export const OTHER_ROOTS = "other-roots";

/** Workbooks depend on which root is chosen. These warnings say nothing of a method's range, and have no say in it. */
const WITHOUT_SAY = /^(fast-flow|steep-pipe|assumed|cavitation|valve-choked|negative-K|high-point)/;
export const ranksRoots = ({ code }: { code: string }): boolean => !WITHOUT_SAY.test(code);

/** What a search is for. */
export interface Aim {
  unknown: NumberParameter;
  output: Output;
  target: number;
}

export interface ChosenRoot {
  x: number;
  /** Names the other roots. */
  others: Warning[];
}

function whyNone({ lowest, highest, step }: Scan, { unknown, output }: Aim): Message {
  const shown = (y: number): Amount => amount(output.kind, y);
  if (lowest > highest) return [`${output.name} has no value with these inputs`];
  if (highest - lowest <= 1e-12 * Math.abs(highest)) {
    return say`${output.name} is ${shown(highest)} here, and does not depend on ${unknown.name}`;
  }
  if (step !== undefined)
    return say`the model steps over that value at ${unknown.name} = ${amount(unknown.kind, Math.abs(step) < 1e-30 ? 0 : step)}`;
  return say`the range that can be reached is ${shown(lowest)} to ${shown(highest)}`;
}

/** Of several roots, a positive one comes first, then one inside the validity range, then the smallest. */
export function chooseRoot(found: Scan, aim: Aim, isValid: (x: number) => boolean): ChosenRoot {
  const { unknown, output, target } = aim;
  const stated = say`${output.name} = ${amount(output.kind, target)}`;
  const constant = found.highest - found.lowest <= 1e-12 * Math.abs(found.highest);
  if (constant || !found.roots.length) {
    throw noSolution(say`no ${constant ? "single " : ""}${unknown.name} gives ${stated}: ${whyNone(found, aim)}`);
  }
  const rank = ({ x }: Root): number => (x > 0 ? 0 : 2) + (isValid(x) ? 0 : 1);
  const [best, ...others] = found.roots.sort((p, q) => rank(p) - rank(q) || Math.abs(p.x) - Math.abs(q.x));
  const shown = (x: number): Amount => amount(unknown.kind, x);
  const named = [...(best.flatUntil === undefined ? [] : [best]), ...others].map(({ x, flatUntil }) =>
    flatUntil === undefined ? [shown(x)] : say`${shown(x)} to ${shown(flatUntil)}`,
  );
  const reason = say`there are other solutions: ${unknown.name} = ${listed(named)} also gives ${stated}`;
  return { x: best.x, others: named.length ? [{ code: OTHER_ROOTS, weight: "note", reason }] : [] };
}

export const withOtherRoots = <Found extends Solution>(solution: Found, { others }: ChosenRoot): Found => ({
  ...solution,
  warnings: () => [...solution.warnings(), ...others],
});
