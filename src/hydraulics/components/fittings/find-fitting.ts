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

function lookUp(words: string[]): Finding | undefined {
  const unclear = UNCLEAR_NAMES.map(([names, question]): [Finding, string[]] => [{ question }, listOf(names)]);
  byKey ??= new Map(
    [...SPELLED, ...unclear].flatMap(([finding, names]) => names.map((name) => [keyOfName(name), finding])),
  );
  return byKey.get(words.join(" "));
}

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

/** Undefined for a name that is not known. Throws the question that an unclear one raises. */
export function findFitting(name: string, input: string): NamedFitting | undefined {
  const words = wordsOfName(name);
  const found = lookUp(words) ?? withoutIncidental(words);
  if (found && "question" in found) throw invalid(input, `"${name}" is unclear: ${found.question}`);
  return found;
}

export const FITTING_NAMES = SPELLED.flatMap(([, names]) => names);

export function unknownName(input: string, noun: string, name: string, names: string[], advice: string): Error {
  const close = closeName(name, names);
  return invalid(
    input,
    `there is no ${noun} "${name}": ${close ? `did you mean ${/^[A-Z_]+$/.test(close) ? close : `"${close}"`}?` : advice}`,
  );
}
