// What the title of a column means.
import type { Table } from "../../hydraulics/model/table";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { isAnyUnit } from "../../units/kinds";
import { plainText } from "../../units/parse-number";
import { plainName, splitNameAndUnit } from "../names";

/** Also reads "dz_m" and "dz in m". "d_in" is left unknown, since it may be the inside diameter. */
export function splitTitle(title: string): [key: string, unit: string] {
  const [word, unit] = splitNameAndUnit(title.replace(/_(?=mm?$|ft$)| in (?=\w)/, " "));
  return [plainName(word), unit];
}

/** The column whose name, symbol or other title a title starts with. */
export function ownName({ columns, types, otherTitles = {}, looseTitles }: Table, title: string): string | undefined {
  const [key] = splitTitle(title);
  if (key === "tag" || (types && key.replace(/s$/, "") === types.column)) return key.replace(/s$/, "");
  const spelled = (spell: (name: string) => string): string | undefined =>
    columns.findLast(({ name }) => spell(name).toLowerCase() === key && !looseTitles?.only[name])?.name;
  return spelled(String) ?? spelled(symbolOf) ?? (Object.hasOwn(otherTitles, key) ? otherTitles[key] : undefined);
}

const plainWords = (text: string): string =>
  text
    .replace(/[∆⌀]/g, (sign) => (sign === "∆" ? "δ" : "ø"))
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}|[.:]/gu, "")
    .replace(/[\s_,/-]+/g, " ")
    .trim();

/** The ways to part a title into its words and its unit, the one with the most words first. */
export function partings(title: string): [words: string, unit: string][] {
  const text = plainText(title);
  const [, words, unit] = /^(.*?)\s*[[(](.*)[\])]$/.exec(text) ?? [];
  if (words) return [[plainWords(words), unit.trim()]];
  const cuts = [...text.matchAll(/ (?:in|en) |[ ,/_]+/g)].reverse();
  const parted = cuts.map(({ 0: gap, index }): [string, string] => [
    plainWords(text.slice(0, index)),
    text.slice(index + gap.length),
  ]);
  return [[plainWords(text), ""], ...parted.filter(([, rest]) => isAnyUnit(rest))];
}

export interface LooseTitle {
  name: string;
  words: string;
  unitText: string;
  /** The lower, the likelier. */
  rank: number;
}

export function looseTitle({ looseTitles, nameColumn }: Table, title: string): LooseTitle | undefined {
  for (const [words, unitText] of looseTitles ? partings(title) : []) {
    const rank =
      looseTitles?.taken.findIndex(([name, pattern]) => pattern.test(words) && !(unitText && name === nameColumn)) ??
      -1;
    if (!looseTitles || rank < 0) continue;
    const [name, , unit] = looseTitles.taken[rank];
    return { name, words, unitText: unit ?? unitText, rank };
  }
  return undefined;
}

export const isTitled = (pattern: RegExp, title: string): boolean =>
  partings(title).some(([words]) => pattern.test(words));
