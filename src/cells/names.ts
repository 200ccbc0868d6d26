// A name with its unit, as people write an output or a column's title.
import { plainText } from "../units/parse-number";

/** The one spelling of a name or a symbol. */
export const plainName = (name: string): string =>
  name.normalize("NFKC").replace("∆", "Δ").replace(/[_:]/g, "").toLowerCase();

/** "dP bar", "dP [bar]", "dP (bar)", "dP, bar" and "dP / bar" all give ["dP", "bar"]. */
export function splitNameAndUnit(written: string): [name: string, unit: string] {
  const [, name, rest] = /^([^\s[(,/]*)[\s,/]*(.*)$/.exec(plainText(written)) as string[];
  return [name, rest.replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2").trim()];
}

/** People write a dash for "no unit". */
export const isNoUnit = (text: string): boolean => text === "" || text === "-";
