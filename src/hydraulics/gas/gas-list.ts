// A text that lists names, each with a number: "methane 90 %, ethane 10 %" or "M 17.4, kappa 1.3".
import { invalid } from "../model/errors";

export interface Listed {
  name: string;
  /** NaN for "balance". */
  value: number;
  /** In small letters, with no spaces or points. */
  unit: string;
}

const NUMBER = String.raw`-?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?|(?:balance|bal|rest|remainder)\b`;
const UNIT = String.raw`(?:(?:mole?|vol|wt|mass|weight)[ .-]*)?%(?: ?(?:mole?|vol|wt|v/v|w/w|by \w+)\b)?|(?:ppmv?|k?g/k?mol|lb/lb.?mol|cp|[mμu]?pa[ ·.*]?s|[μu]p)\b`;
const WORD = String.raw`\(\p{L}[^()]*\)|cp/cv|\p{L}[\p{L}\d-]*(?:\+(?=[\s,;:=]|$))?`;
const TOKEN = new RegExp(`(${NUMBER})(?: *(${UNIT}))?|(${WORD})`, "giu");

/** Empty where the text has no number. Each name may stand before its number, or each behind it. */
export function listIn(text: string): Listed[] {
  const names: string[] = [];
  const numbers: Omit<Listed, "name">[] = [];
  let order = "";
  for (const [, number, unit = "", word] of text.normalize("NFKC").matchAll(TOKEN)) {
    if (/^(and|with|of)$/i.test(word)) continue;
    if (number)
      numbers.push({ value: Number(number.replace(",", ".")), unit: unit.toLowerCase().replace(/[ ·.*-]/g, "") });
    else if (order.endsWith("w")) names[names.length - 1] += ` ${word}`;
    else names.push(word);
    if (number || !order.endsWith("w")) order += number ? "n" : "w";
  }
  if (!numbers.length) return [];
  if (!/^((wn)+|(nw)+)$/.test(order))
    throw invalid("gas", 'gas must have one number for each name, as in "methane 90 %, ethane 10 %"');
  return names.map((name, i) => ({ name, ...numbers[i] }));
}
