import { distance } from "fastest-levenshtein";
import { invalid } from "../model/errors";
import type { Subject } from "../model/subject";
import * as components from ".";
import type { Component } from "./component";

export const COMPONENTS: Component[] = Object.values(components).map(({ model }) => model);

export const isComponent = (item: Subject): item is Component => COMPONENTS.includes(item as Component);

const wordsOf = (name: string): string[] =>
  name
    .toUpperCase()
    .replace(/^\s*HC\./, "")
    .replace("MITER", "MITRE")
    .replace("ELBOW", "BEND")
    .split(/[\s_,-]+/)
    .filter(Boolean)
    .sort();

const BY_WORDS = new Map(
  COMPONENTS.flatMap((model) => [model.id, model.title].map((name) => [wordsOf(name).join("_"), model])),
);

/** The number of letters to change for each of `words` to be one of `id`'s. */
const slipsBetween = (words: string[], id: string): number =>
  words.reduce((sum, typed) => sum + Math.min(...id.split("_").map((word) => distance(typed, word))), 0);

/** By id or title, in any letter case and word order: "sharp entrance" is ENTRANCE_SHARP. */
export function componentNamed(name: string): Component {
  const words = wordsOf(name);
  const found = BY_WORDS.get(words.join("_"));
  if (found) return found;
  const [nearest] = COMPONENTS.map(({ id }) => id).sort((a, b) => slipsBetween(words, a) - slipsBetween(words, b));
  const isClose = words.length > 0 && slipsBetween(words, nearest) <= words.join("").length / 2;
  throw invalid("component", `there is no component "${name}"${isClose ? `: did you mean ${nearest}?` : ""}`);
}
