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

/** By id or title, in any letter case and word order: "sharp entrance" is ENTRANCE_SHARP. */
export const findComponent = (name: string): Component | undefined => BY_WORDS.get(wordsOf(name).join("_"));
