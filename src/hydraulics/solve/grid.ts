import type { Inputs, NumberParameter } from "../model/parameters";
import { limitValue, type Rule } from "../model/rules";

const HALF_COUNT = 70;

/** Factors from e^−25 to e^25, 7 % apart near 1 and further apart towards the ends. */
const FACTORS = Array.from({ length: 2 * HALF_COUNT + 1 }, (_, i) =>
  Math.exp(1.35 * Math.sinh((3.6 * (i - HALF_COUNT)) / HALF_COUNT)),
);

/** How far the refusals let the unknown go, given the other inputs. */
function bounds(name: string, refusals: Rule[], inputs: Inputs): [low: number, high: number] {
  let low = 0;
  let high = Infinity;
  for (const { tests } of refusals) {
    const { quantity, relation, limit } = tests[0];
    if (tests.length > 1 || (quantity !== name && limit.of !== name)) continue;
    const bound =
      quantity === name ? limitValue(limit, inputs) : ((inputs[quantity] as number) - limit.plus) / limit.times;
    if (Number.isNaN(bound)) continue;
    if (relation.startsWith(">") === (quantity === name)) high = Math.min(high, bound);
    else low = Math.max(low, bound);
  }
  return [low, high];
}

/** Rising values that span all that the unknown can be, closest together around `scale` or between its bounds. */
export function gridFor({ name, domain }: NumberParameter, scale: number, refusals: Rule[], inputs: Inputs): number[] {
  const [low, high] = bounds(name, refusals, inputs);
  const above =
    high < Infinity
      ? [...FACTORS.map((factor) => low + ((high - low) * factor) / (1 + factor)), high]
      : FACTORS.map((factor) => low + (low || scale) * factor);
  if (domain === "any") return [...above.map((x) => -x).reverse(), 0, ...above];
  return low > 0 || domain === "nonNegative" ? [low, ...above] : above;
}
