// An EPANET input file as its sections, and each of those as lines of words.
import { LONGEST_TEXT } from "../cells/values";
import { HydraulicsError } from "../hydraulics/model/errors";
import { DOMAIN_DEMANDS, inDomain, type Domain } from "../hydraulics/model/parameters";
import { groupedBy } from "../numerics/grouped";

/** Room for the largest network that HC solves, with its map and its patterns. */
export const MOST_BYTES = 20_000_000;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const LONGEST_QUOTE = 40;

export const shortQuote = (word: string): string => `"${word.slice(0, LONGEST_QUOTE)}"`;

export class InpLine {
  constructor(
    readonly section: string,
    /** In the file, from 1. */
    readonly number: number,
    readonly words: string[],
  ) {}

  fault(reason: string): HydraulicsError {
    return new HydraulicsError(`line ${this.number}, in [${this.section}]: ${reason}`);
  }

  word(index: number, what: string): string {
    if (!this.words[index]) throw this.fault(`${what} is missing`);
    if (this.words[index].length > LONGEST_TEXT) throw this.fault(`${what} has more than ${LONGEST_TEXT} characters`);
    return this.words[index];
  }

  /** In capitals, and "" where there is none. */
  keyword(index: number): string {
    return this.words[index]?.toUpperCase() ?? "";
  }

  isNumber(index: number): boolean {
    return NUMBER.test(this.words[index]?.slice(0, LONGEST_TEXT) ?? "");
  }

  /** Without `otherwise` the number must be there. */
  value(index: number, what: string, domain: Domain = "any", otherwise?: number): number {
    if (index >= this.words.length && otherwise !== undefined) return otherwise;
    const word = this.word(index, what);
    const value = this.isNumber(index) ? Number(word) : NaN;
    if (inDomain(domain, value)) return value;
    const demand = Number.isFinite(value)
      ? DOMAIN_DEMANDS[domain]
      : `must be a number${word.includes(",") ? ", with a point for its decimals" : ""}`;
    throw this.fault(`${what} is ${shortQuote(word)}, but ${demand}`);
  }
}

const KNOWN =
  "TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES CONTROLS RULES DEMANDS SOURCES EMITTERS PATTERNS CURVES QUALITY STATUS ROUGHNESS ENERGY REACTIONS MIXING REPORT TIMES OPTIONS COORDINATES VERTICES LABELS BACKDROP TAGS LEAKAGE END".split(
    " ",
  );

/** Windows saves text as UTF-16 or in its own code page. */
function decoded(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** A section that is empty is left out. One that EPANET lacks keeps its own name. */
export type Sections = Map<string, InpLine[]>;

export function readSections(bytes: Uint8Array): Sections {
  if (bytes.length > MOST_BYTES) throw new HydraulicsError("the file has more than 20 MB");
  const text = decoded(bytes);
  if (text.slice(0, 100).includes("<EPANET2>"))
    throw new HydraulicsError("that is an EPANET project: use File, Export, Network there to get its .inp file");
  const sections: Sections = new Map();
  let section = "";
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const words = line
      .split(";", 1)[0]
      .match(/"[^"]*"|[^\s\p{Cc}]+/gu)
      ?.map((word) => word.replace(/^"(.*)"$/, "$1"));
    if (!words) continue;
    if (words[0].startsWith("[")) {
      const name = words.join("").slice(0, LONGEST_QUOTE).replace(/[[\]]/g, "").toUpperCase();
      section = KNOWN.find((each) => each === name || (name.length > 3 && each.startsWith(name))) ?? name;
      if (section === "END") break;
    } else if (section) {
      if (!sections.has(section)) sections.set(section, []);
      sections.get(section)?.push(new InpLine(section, index + 1, words));
    }
  }
  if (!["PIPES", "PUMPS", "VALVES"].some((name) => sections.has(name)))
    throw new HydraulicsError("that is no EPANET input file: it has no [PIPES]");
  return sections;
}

export const linesIn = (sections: Sections, ...names: string[]): InpLine[] =>
  names.flatMap((name) => sections.get(name) ?? []);

export const unknownSections = (sections: Sections): string[] =>
  [...sections.keys()].filter((name) => !KNOWN.includes(name));

/** The lines of each id, which is their first word. */
export const byId = (lines: InpLine[]): Map<string, InpLine[]> => groupedBy(lines, ({ words }) => words[0]);
