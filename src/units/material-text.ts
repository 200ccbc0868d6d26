// Materials as people write them.
import { HydraulicsError } from "../hydraulics/model/errors";
import { plainText } from "./parse-number";

/** Each phrase, with the words of the tables that it stands for. */
const PHRASES: [RegExp, string][] = [
  [/\b(aisi |tp ?|ss ?)?(304|316|321)(l|ti)?( ?ss)?\b|\bss\b|\b(stainless|inox|edelstahl)\b/g, "stainless steel"],
  [
    /\b(cs|ms|stahl|acier|wrought iron|a ?(53|106)( ?(gr(ade)? ?)?b)?|(commercial|carbon|mild|black|seamless|welded) steel)\b/g,
    "steel",
  ],
  [/\b(galvani[sz]ed|galv|gi)( (iron|steel))?\b/g, "galvanised"],
  [/\b(ci|castiron|unlined( cast| ductile)? iron)\b/g, "cast iron"],
  [/\b(cement|mortar)( mortar)? lined( (ductile |cast )?iron| steel)?\b|\bdicl\b/g, "mortar lined"],
  [/\b[uc] ?pvc\b|\bpvc [uc]\b/g, "pvc"],
  [/\b([hml]dpe|pe ?(80|100|hd|x)|polyethylene)\b/g, "pe"],
  [/\b(pp ?[rh]?|polypropylene|abs|pvdf|ptfe)\b/g, "plastic"],
  [/\b(grp|frp|gre|fiberglass)\b/g, "fibreglass"],
  [/\b(smooth )?rubber( hose)?\b/g, "smooth rubber"],
  [/\bdrawn( tub(e|ing))?$/g, "drawn tubing"],
  [/\bdrawn (?=copper|brass)|\b(pipes?|wet|old)\b/g, ""],
  [/\b(cu|kupfer|cuivre)\b/g, "copper"],
  [/\baluminum\b/g, "aluminium"],
  [/\b(rusty|rusted)\b/g, "corroded"],
  [/\bslightly\b/g, "lightly"],
  [/\byears?\b/g, "years"],
];

const sortedWords = (text: string): string =>
  [...new Set(text.toLowerCase().split(" ").filter(Boolean))].sort().join(" ");

/** The value of a material in a table. One that has no entry for new pipe is new anyway. */
export function findMaterial(table: Record<string, number>, written: string): number | undefined {
  const plain = plainText(written.replace(/[-_,.()]/g, " ")).toLowerCase();
  // "old" alone would be lost, and says that the pipe is not new.
  if (/\bold\b/.test(plain) && !/\byears?\b/.test(plain)) return undefined;
  const text = PHRASES.reduce((sofar, [pattern, words]) => sofar.replace(pattern, words), plain);
  const entryFor = (words: string): [string, number] | undefined =>
    Object.entries(table).find(([name]) => sortedWords(name) === sortedWords(words));
  return (entryFor(text) ?? entryFor(text.replace(/\b(new|clean)\b/g, "")))?.[1];
}

export function parseMaterial(table: Record<string, number>, written: string, otherwise: string): number {
  const value = findMaterial(table, written);
  if (value !== undefined) return value;
  const words = written.toLowerCase().match(/[a-z]{4,}/g) ?? [];
  const alike = Object.keys(table).filter((name) => words.some((word) => name.split(" ").includes(word)));
  const offered = alike.length
    ? alike
    : ["steel", "stainless steel", "galvanised", "cast iron", "copper", "plastic", "concrete"];
  throw new HydraulicsError(`it must be ${otherwise} or a material, such as ${offered.join(", ")}`);
}
