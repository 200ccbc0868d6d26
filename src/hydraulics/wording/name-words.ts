// A name of a fitting as a set of words, so that its letter case, punctuation, order and usual short forms do not count.
import { distance } from "fastest-levenshtein";

const PHRASES: [RegExp, string][] = [
  [/\blong rad(ius)?\b|\bl r\b/g, "lr"],
  [/\bshort rad(ius)?\b|\bs r\b/g, "sr"],
  [/\bbutt ?weld(ed|ing)?\b|\bb w\b/g, "welded"],
  [/\bnon ?return\b/g, "check"],
  [/\bu bends?\b/g, "return"],
  [/\bflow (through|thru) (the )?branch\b/g, "branch"],
  [/\b(through|thru) (the )?run\b/g, "run"],
  [/\b(fully?|wide) open\b/g, ""],
  [/\bport\b/g, "bore"],
];

const SAME: Record<string, string> = Object.fromEntries(
  Object.entries({
    elbow: "ell el elb e 90",
    mitre: "miter mitred mitered",
    threaded: "screwed thd thrd thr scrd npt bsp",
    welded: "weld bw",
    flanged: "flange flgd flg",
    standard: "std regular",
    check: "nrv",
    disc: "disk",
    through: "thru",
    return: "180",
    tee: "t",
    "2": "two",
    "3": "three",
    expansion: "enlargement",
    "": "valve vlv pattern type of with the as flow open deg degree",
  }).flatMap(([word, others]) => others.split(" ").map((other) => [other, word])),
);

export function wordsOfName(name: string): string[] {
  const spaced = (
    name
      .toLowerCase()
      .replace(/(\d),(\d)/g, "$1.$2")
      .match(/\d+(\.\d+)?|[a-z]+|[^\0-\x7f°º–—]/g) ?? []
  ).join(" ");
  const words = new Set(
    PHRASES.reduce((text, [pattern, word]) => text.replace(pattern, word), spaced)
      .split(" ")
      .map((word) => word.replace(/(..[^s])s$/, "$1"))
      .map((word) => (Object.hasOwn(SAME, word) ? SAME[word] : word)),
  );
  const has = (...some: string[]): boolean => some.some((word) => words.has(word));
  if (has("lr", "sr", "r", "threaded", "welded", "flanged", "mitre", "return") && words.delete("bend"))
    words.add("elbow");
  // An elbow turns by 90° unless the name says otherwise.
  if (has("45", "return", "mitre", "angle")) words.delete("elbow");
  words.delete("");
  return [...words].sort();
}

export const keyOfName = (name: string): string => wordsOfName(name).join(" ");

/** The words of each known name that has been compared. */
const candidates = new Map<string, string[]>();

/** The one of `names` that a name may be a slip of the pen for. A number is never one. */
export function closeName(name: string, names: string[]): string | undefined {
  const typed = wordsOfName(name.replace(/\bv[alv]{2,3}e\b/i, ""));
  function slips(candidate: string): number {
    const words = candidates.get(candidate) ?? wordsOfName(candidate);
    candidates.set(candidate, words);
    if (words.length !== typed.length || !words.length) return Infinity;
    const each = typed.map((word) => {
      const least = Math.min(...words.map((other) => distance(word, other)));
      return least <= (/\d/.test(word) || word.length < 4 ? 0 : word.length < 8 ? 1 : 2) || isSwap(word, words)
        ? least
        : Infinity;
    });
    return each.reduce((sum, count) => sum + count);
  }
  const [nearest] = names.map((each) => ({ each, count: slips(each) })).sort((a, b) => a.count - b.count || 0);
  return nearest.count < Infinity ? nearest.each : undefined;
}

const letters = (word: string): string => [...word].sort().join("");
const isSwap = (word: string, words: string[]): boolean =>
  /^[a-z]{4}/.test(word) && words.some((other) => other.length === word.length && letters(other) === letters(word));
