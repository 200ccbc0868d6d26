import type { Slot } from "../calculation/grid";
import { isErrorCell } from "../cell";
import { ExcelError } from "../wire/excel-error";

/** What `Range.values` and `Range.formulas` hold. */
export type Entry = string | number | boolean;

const LONGEST_FORMULA = 8192;
const LONGEST_TEXT_IN_FORMULA = 255;
const ERROR = /^#(N\/A|NAME\?|(VALUE|NUM|DIV\/0|NULL|REF|SPILL|CALC)!)$/;
const NUMBER = /^[+-]?(\d{1,3}(,\d{3})+|\d+|(?=\.\d))(\.\d*)?(e[+-]?\d+)?%?$/i;
const MILLISECONDS_PER_DAY = 86_400_000;
/** The serial number of 1 January 1970. */
const UNIX_EPOCH = 25_569;

/** US order, as the API parses it: 1/2, 1-2, 1/2/2020 or 2020-01-02. */
function parseDate(text: string): number | undefined {
  const iso = /^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)$/.exec(text);
  const us = /^(?<month>\d\d?)[/-](?<day>\d\d?)(?:[/-](?<year>\d{4}))?$/.exec(text);
  const { year = new Date().getFullYear(), month, day } = (iso ?? us)?.groups ?? {};
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  return date.getUTCMonth() === Number(month) - 1 ? date.getTime() / MILLISECONDS_PER_DAY + UNIX_EPOCH : undefined;
}

function checkFormula(formula: string): string {
  const quoted = /"(?:[^"]|"")*"|'(?:[^']|'')*'/g;
  const lengths = (formula.match(quoted) ?? []).map((text) => text.slice(1, -1).replaceAll('""', '"').length);
  const code = formula.replace(quoted, "x");
  const unfinished = code.split("(").length !== code.split(")").length || /"|[-+*/^&=<>,]\s*$/.test(code);
  if (unfinished || formula.length > LONGEST_FORMULA || Math.max(...lengths) > LONGEST_TEXT_IN_FORMULA) {
    throw new ExcelError("InvalidArgument", `The formula is malformed or too long: ${formula.slice(0, 80)}`);
  }
  return formula;
}

/** Takes an entry as Excel does: as if typed, in US English. */
export function parseEntry(entry: Entry, formattedAsText: boolean): Pick<Slot, "value" | "formula"> {
  if (entry === "") return { value: null };
  if (typeof entry !== "string") return { value: entry };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (formattedAsText || /^[=+-]$/.test(entry)) return { value: entry };
  const text = entry.trim();
  if (NUMBER.test(text)) return { value: Number(text.replace(/[,%]/g, "")) / (text.endsWith("%") ? 100 : 1) };
  if (/^[=+-]/.test(entry)) return { value: null, formula: checkFormula(entry.startsWith("=") ? entry : `=${entry}`) };
  if (/^(true|false)$/i.test(text)) return { value: text.toLowerCase() === "true" };
  return { value: ERROR.test(text) ? { error: text } : (parseDate(text) ?? entry) };
}

export function readValue(slot: Slot | undefined): Entry {
  const value = slot?.value ?? "";
  return isErrorCell(value) ? value.error : value;
}

export const readFormula = (slot: Slot | undefined): Entry =>
  slot?.spillParent ? "" : (slot?.formula ?? readValue(slot));

export function readType(slot: Slot | undefined): string {
  const value = slot?.value ?? null;
  if (value === null) return "Empty";
  if (isErrorCell(value)) return "Error";
  return typeof value === "number" ? "Double" : typeof value === "string" ? "String" : "Boolean";
}
