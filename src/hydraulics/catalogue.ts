import { closest } from "fastest-levenshtein";
import * as components from "./components";
import { glycol } from "./liquids/glycol";
import type { Liquid } from "./liquids/liquid";
import { seawater } from "./liquids/seawater";
import { water } from "./liquids/water";
import type { Calculator } from "./model/calculator";
import { GROUPS, type Component } from "./model/component";
import { invalid } from "./model/errors";
import type { Inverse } from "./solvers/inverse";
import { orificeIsoBore, orificeIsoFlow } from "./solvers/orifice-iso-inverses";

export const COMPONENTS: Component[] = Object.values(components)
  .map(({ model }) => model)
  .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || (a.id < b.id ? -1 : 1));

export const INVERSES: Inverse[] = [orificeIsoFlow.model, orificeIsoBore.model];

export const LIQUIDS: Liquid[] = [water.model, glycol.model, seawater.model];

/** Every function whose parameters are fixed. LINE, LINE_FLOW and SOLVE build their calculator for each call. */
export const CALCULATORS: Calculator[] = [...COMPONENTS, ...INVERSES, ...LIQUIDS];

const wordsOf = (name: string): string[] =>
  name
    .normalize("NFKC")
    .toUpperCase()
    .replace(/^\s*HC\./, "")
    .replace("MITER", "MITRE")
    .split(/[\s_,-]+/)
    .filter(Boolean);

const keyOf = (name: string): string => wordsOf(name).sort().join("_");
const BY_KEY = new Map(COMPONENTS.flatMap((model) => [model.id, model.title].map((name) => [keyOf(name), model])));

/** By id or title, in any letter case and word order: "sharp entrance" is ENTRANCE_SHARP. */
export function componentById(name: string): Component {
  const found = BY_KEY.get(keyOf(name));
  if (found) return found;
  const ids = COMPONENTS.map(({ id }) => id);
  const words = wordsOf(name);
  const related = ids.filter((id) => words.some((word) => id.startsWith(word) && word.length > 3));
  const nearest = closest(words.join("_"), related.length ? related : ids);
  throw invalid("component", `there is no component "${name}": did you mean ${nearest}?`);
}
