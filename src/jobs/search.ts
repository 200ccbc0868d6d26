// Finds tasks and functions by the words that engineers use.
import { distance } from "fastest-levenshtein";

const SAME_WORDS: Record<string, string> = {
  drop: "loss",
  dp: "loss",
  sizing: "size",
  miter: "mitre",
  metering: "meter",
  flowrate: "flow",
  flowmeter: "meter",
  tank: "vessel",
};
const EMPTY_WORDS = [
  "a",
  "an",
  "the",
  "of",
  "in",
  "for",
  "to",
  "and",
  "with",
  "from",
  "through",
  "across",
  "hc",
  "calculate",
];

const wordsOf = (text: string): string[] =>
  (text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [])
    .filter((word) => !EMPTY_WORDS.includes(word))
    .map((word) => (Object.hasOwn(SAME_WORDS, word) ? SAME_WORDS[word] : word));

const matches = (typed: string, word: string): boolean =>
  word.startsWith(typed) ||
  (typed.length > 3 && typed.replace(/e?s$|ing$/, "") === word.replace(/e$/, "")) ||
  (typed.length > 4 && distance(typed, word) <= 1);

/** The items that have the most of the words, first those that have them in their name. */
export function search<Item>(
  query: string,
  items: Item[],
  textsOf: (item: Item) => [name: string, rest: string],
): Item[] {
  const typed = wordsOf(query);
  const count = (text: string): number =>
    typed.filter((each) => wordsOf(text).some((word) => matches(each, word))).length;
  const scored = items.map((item) => ({
    item,
    found: count(textsOf(item).join(" ")),
    inName: count(textsOf(item)[0]),
  }));
  const most = Math.max(Math.ceil(typed.length / 2), ...scored.map(({ found }) => found));
  return scored
    .filter(({ found }) => found === most)
    .sort((a, b) => b.inName - a.inName)
    .map(({ item }) => item);
}
