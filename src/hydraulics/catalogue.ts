import * as components from "./components";
import { glycol } from "./liquids/glycol";
import type { Liquid } from "./liquids/liquid";
import { seawater } from "./liquids/seawater";
import { water } from "./liquids/water";
import type { Calculator } from "./model/calculator";
import type { Component } from "./model/component";
import { invalid } from "./model/errors";
import type { Inverse } from "./solvers/inverse";
import { orificeIsoBore, orificeIsoFlow } from "./solvers/orifice-iso-inverses";

export const COMPONENTS: Component[] = Object.values(components).map(({ model }) => model);

export const INVERSES: Inverse[] = [orificeIsoFlow.model, orificeIsoBore.model];

export const LIQUIDS: Liquid[] = [water.model, glycol.model, seawater.model];

/** Every function whose parameters are fixed. LINE, LINE_FLOW and SOLVE build their calculator for each call. */
export const CALCULATORS: Calculator[] = [...COMPONENTS, ...INVERSES, ...LIQUIDS];

const keyOf = (name: string): string =>
  name
    .toUpperCase()
    .replace(/^\s*HC\./, "")
    .replace("MITER", "MITRE")
    .replace("ELBOW", "BEND")
    .split(/[\s_,-]+/)
    .filter(Boolean)
    .sort()
    .join("_");

const BY_KEY = new Map(COMPONENTS.flatMap((model) => [model.id, model.title].map((name) => [keyOf(name), model])));

/** How alike two names are in their pairs of letters. A library for this would not fit in functions.js. */
function likeness(a: string, b: string): number {
  const shared = [...a].filter((_, i) => `_${b}_`.includes(`_${a}_`.slice(i, i + 2)));
  return shared.length / (a.length + b.length);
}

/** By id or title, in any letter case and word order: "sharp entrance" is ENTRANCE_SHARP. */
export function componentById(name: string): Component {
  const key = keyOf(name);
  const found = BY_KEY.get(key);
  if (found) return found;
  const [nearest] = [...COMPONENTS].sort((a, b) => likeness(key, keyOf(b.id)) - likeness(key, keyOf(a.id)));
  throw invalid("component", `there is no component "${name}": did you mean ${nearest.id}?`);
}
