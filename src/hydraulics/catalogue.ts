import { distance } from "fastest-levenshtein";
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

/** The number of letters to change for each word of `key` to be one of `id`'s. */
function slipsBetween(key: string, id: string): number {
  const words = id.split("_");
  return key.split("_").reduce((sum, typed) => sum + Math.min(...words.map((word) => distance(typed, word))), 0);
}

/** By id or title, in any letter case and word order: "sharp entrance" is ENTRANCE_SHARP. */
export function componentById(name: string): Component {
  const key = keyOf(name);
  const found = BY_KEY.get(key);
  if (found) return found;
  const [nearest] = COMPONENTS.map(({ id }) => id).sort((a, b) => slipsBetween(key, a) - slipsBetween(key, b));
  const isClose = slipsBetween(key, nearest) <= key.length / 2;
  throw invalid("component", `there is no component "${name}"${isClose ? `: did you mean ${nearest}?` : ""}`);
}
