// The fitting that a name stands for.
import { invalid } from "../../model/errors";
import { closeName, keyOfName, wordsOfName } from "../../wording/name-words";
import { FITTING_TYPES, FITTINGS, type FittingType } from "./constants";
import { OPEN_NAMES, OTHER_NAMES, UNCLEAR_NAMES } from "./names";

export interface NamedFitting {
  /** The usual way to write it. */
  name: string;
  type: FittingType;
  assumption?: string;
}

const listOf = (names = ""): string[] => names.split("; ").filter(Boolean);

const SPELLED: [NamedFitting, string[]][] = [
  ...FITTING_TYPES.map((type): [NamedFitting, string[]] => [
    { name: type, type },
    [type, ...listOf(OTHER_NAMES[type])],
  ]),
  ...OPEN_NAMES.map(([type, names, takenAs]): [NamedFitting, string[]] => {
    const [name] = listOf(names);
    return [{ name, type, assumption: `"${name}" was taken as ${takenAs}. Write "${type}" to confirm` }, listOf(names)];
  }),
];

export const NAMED_FITTINGS: NamedFitting[] = SPELLED.map(([fitting]) => fitting);

type Finding = NamedFitting | { question: string };

/** Filled on first use, since a workbook's first result waits for this script. */
let byKey: Map<string, Finding> | undefined;

function findingsByKey(): Map<string, Finding> {
  const unclear = UNCLEAR_NAMES.map(([names, question]): [Finding, string[]] => [{ question }, listOf(names)]);
  return new Map(
    [...SPELLED, ...unclear].flatMap(([finding, names]) => names.map((name) => [keyOfName(name), finding])),
  );
}

const lookUp = (words: string[]): Finding | undefined => (byKey ??= findingsByKey()).get(words.join(" "));

/** Words that do not change a valve or a tee. The first ones do change an elbow. */
const SCREWED = ["threaded", "socket", "sw"];
const INCIDENTAL = [
  ...SCREWED,
  "flanged",
  "welded",
  "standard",
  "manual",
  "isolation",
  "isolating",
  "conventional",
  "equal",
  "lug",
  "rf",
];

function withoutIncidental(words: string[]): Finding | undefined {
  const rest = words.filter((word) => !INCIDENTAL.includes(word));
  const found = rest.length ? lookUp(rest) : undefined;
  if (!found || !("type" in found) || !FITTINGS[found.type].turn) return found;
  return found.assumption || words.some((word) => SCREWED.includes(word)) ? undefined : found;
}

const RATING_OR_MATERIAL =
  /\b(?:pn|cl|class|ansi) ?\d+\b|\b\d{3,4} ?(?:#|lbs?\b)|\b(?:[uc]?pvc|hdpe|copper|brass|bronze|(?:carbon |stainless )?steel|cs|ss)\b/gi;

/** What to do about a name that is not known, by what it seems to be. */
const POINTERS: [RegExp, string][] = [
  [/venturi/i, 'say which: "venturi cast", "venturi machined", "venturi welded" or "venturi nozzle"'],
  [/\d ?(["”]|in\b|mm\b)|\b(dn|nps) ?\d/i, "leave the size out of the name, and give it as d"],
  [/^\s*\d{1,2} ?x? [a-z ]+s\s*$/i, "leave the count out of the name, and give it as n"],
  [
    /\d.*(elbow|ell|bend|mit(re|er))|(elbow|ell|bend|mit(re|er)).*\d/i,
    "for another angle or radius use BEND_ROUND or BEND_MITRE",
  ],
];

/** Undefined for a name that is not known. Throws the question that an unclear one raises. */
export function findFitting(name: string, input: string): NamedFitting | undefined {
  const words = wordsOfName(name.replace(RATING_OR_MATERIAL, " "));
  const found = lookUp(words) ?? lookUp(words.filter((word) => word !== "standard")) ?? withoutIncidental(words);
  if (found && "question" in found) throw invalid(input, `"${name}" is unclear: ${found.question}`);
  return found;
}

export const FITTING_NAMES = SPELLED.flatMap(([, names]) => names);

export function unknownName(input: string, noun: string, name: string, names: string[], otherwise: string): Error {
  const close = closeName(name, names);
  const [, advice = otherwise] = POINTERS.find(([pattern]) => pattern.test(name)) ?? [];
  return invalid(
    input,
    `there is no ${noun} "${name}": ${close ? `did you mean ${/^[A-Z_]+$/.test(close) ? close : `"${close}"`}?` : advice}`,
  );
}
