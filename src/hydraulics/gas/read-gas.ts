// The gas that a text stands for: a name, mole fractions, or its own figures.
import { rounded } from "../../numerics/rounding";
import { abs, max } from "../math";
import { invalid } from "../model/errors";
import { listIn, type Listed } from "./gas-list";
import { fractionsNamed } from "./gas-names";
import type { Fractions } from "./gerg";
import { mixtureOf } from "./mixture";
import { figureNamed, gasOfFigures } from "./own-figures";
import type { Gas } from "./properties";
import { STEAM } from "./steam";

const WHOLE_TOLERANCE = 0.01;

function fractionsIn(list: Listed[]): Fractions {
  if (list.some(({ unit }) => /wt|mass|weight|w\/w/.test(unit)))
    throw invalid("gas", "gas has fractions by mass, but they must be by mole or by volume");
  const stray = list.find(({ unit, value }) => value < 0 || (unit && !/%|ppm/.test(unit)));
  if (stray) throw invalid("gas", `gas has ${stray.name} ${stray.value} ${stray.unit}, which is no mole fraction`);
  const bare = list.filter(({ unit, value }) => !unit && value);
  const hasBalance = list.some(({ value }) => Number.isNaN(value));
  // Bare numbers are in % if they add up to more than fractions could, or if the others are.
  const inPercent =
    list.some(({ unit }) => unit.includes("%")) ||
    bare.reduce((sum, { value }) => sum + value, 0) > (hasBalance ? 1 : 2);
  if (hasBalance && bare.length && !inPercent) {
    const [{ name, value }] = bare;
    throw invalid(
      "gas",
      `beside a balance, ${name} ${value} may be a fraction or in %: write "${value} %" or "${rounded(100 * value, 10)} %"`,
    );
  }
  const shares = list.map(({ unit, value }) => value * (unit.startsWith("ppm") ? 1e-6 : inPercent ? 0.01 : 1));
  const given = shares.reduce((sum, share) => sum + (share || 0), 0);
  const balances = shares.filter(Number.isNaN).length;
  const total = balances === 1 && given < 1 ? 1 : given;
  if (balances > 1 || !(abs(total - 1) <= WHOLE_TOLERANCE + 1e-12))
    throw invalid(
      "gas",
      `the fractions of gas add up to ${rounded(100 * total, 6)} %, and must be within 1 % of a whole`,
    );

  const fractions: Fractions = new Map();
  const seen = new Set<string>();
  list.forEach(({ name }, i) => {
    const parts = fractionsNamed(name);
    const key = String([...parts.keys()]);
    if (seen.has(key)) throw invalid("gas", `gas has ${name} twice`);
    seen.add(key);
    const share = (Number.isNaN(shares[i]) ? max(0, 1 - given) : shares[i]) / total;
    for (const [gas, x] of share ? parts : []) fractions.set(gas, (fractions.get(gas) ?? 0) + share * x);
  });
  return fractions;
}

function newGas(text: string): Gas {
  const list = listIn(text);
  if (list.some(({ name }) => figureNamed(name))) return gasOfFigures(list);
  const fractions = list.length ? fractionsIn(list) : fractionsNamed(text.trim());
  if (fractions.size === 1 && fractions.has("water")) return STEAM;
  const lumped = list.find(({ name, value }) => value && name.endsWith("+"));
  return { ...mixtureOf(fractions), assumption: lumped && `${lumped.name} was taken as its lightest gas alone` };
}

const MOST_REMEMBERED = 50;
const remembered = new Map<string, Gas>();

/** Throws where the text is none of those. */
export function gasIn(text: string): Gas {
  if (!remembered.has(text) && remembered.size >= MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(text)) remembered.set(text, newGas(text));
  return remembered.get(text) as Gas;
}
