import { HydraulicsError } from "../hydraulics/model/errors";

export interface LeadingNumber {
  value: number;
  /** The number's own text. */
  text: string;
  /** What follows the number, trimmed. */
  rest: string;
}

const SUPERSCRIPT_EXPONENT = /^\s*[x×*·]\s*10([⁺⁻]?[⁰¹²³⁴-⁹]+)/;
const EXPONENT = /^(?:e|\s+e(?=[+-]?\d)|\s*[x×*·]\s*10\s*(?:\^|\*\*)\s*)([+-]?\d+)/i;
const FRACTION = /^(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)/;
/** Digits with any marks between them. A space or an apostrophe counts only before exactly three digits. */
const DIGITS = /^(?:\d+\.(?![\d.,])(?! ?\d)|(?:[.,]?\d(?:[ '’](?=\d{3}(?!\d)))?)+)/;

/** Plain spaces, signs and digits. Superscripts stay: NFKC would make 10³ into 103. */
export const plainText = (text: string): string =>
  /^[!-~]+(?: [!-~]+)*$/.test(text)
    ? text
    : text
        .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
        .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
        .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
        .replace(/⁄/g, "/")
        .replace(/[−‐‑‒–]/g, "-")
        .replace(/\s+/g, " ")
        .trim();

export const hasFraction = (written: string): boolean => /\d ?\/ ?\d/.test(plainText(written));

function readFraction([text, whole = "0", top, bottom]: RegExpExecArray): number {
  // "11/2" is more likely 1 1/2 that lost its space than 5.5.
  if (Number(top) >= Number(bottom)) throw new HydraulicsError(`${text} is unclear: write it as 1 1/2 or 1.5`);
  return Number(whole) + Number(top) / Number(bottom);
}

/** The digits with a decimal point and no grouping. */
function readDigits(digits: string, hasExponent: boolean): string {
  if (/^\d*\.?\d*$/.test(digits)) return digits;
  if (!hasExponent && /^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [decimal, grouped] = [".", ""].map((mark) => Number(digits.replace(",", mark)));
    throw new HydraulicsError(`the comma is ambiguous: write ${decimal} or ${grouped}`);
  }
  if (/^\d*,\d+$/.test(digits)) return digits.replace(",", ".");
  const grouped = /^([1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  if (!grouped) throw new HydraulicsError(`${digits} is not a number`);
  return `${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? 0}`;
}

/** The number with which a text starts, as people write it. Throws where it could be read in two ways. */
export function parseLeadingNumber(written: string): LeadingNumber | undefined {
  const text = plainText(written);
  const body = text.replace(/^[+-] ?/, "");
  const sign = text.startsWith("-") ? -1 : 1;
  const fraction = FRACTION.exec(body);
  const followedBy = (value: number, rest: string): LeadingNumber => ({
    value,
    text: text.slice(0, text.length - rest.length),
    // A hyphen may join a number to its unit, as in "2-in".
    rest: rest.replace(/^-(?=[a-z])/i, "").trim(),
  });
  if (fraction) return followedBy(sign * readFraction(fraction), body.slice(fraction[0].length));
  const digits = DIGITS.exec(body)?.[0];
  if (!digits) return undefined;
  const after = body.slice(digits.length);
  const [exponentText = "", exponent = ""] = EXPONENT.exec(after) ?? SUPERSCRIPT_EXPONENT.exec(after) ?? [];
  const mantissa = readDigits(digits, exponentText !== "");
  const size = Number(exponent ? `${mantissa}e${plainText(exponent.normalize("NFKC"))}` : mantissa);
  if (!Number.isFinite(size) || (size === 0 && Number(mantissa) !== 0)) {
    throw new HydraulicsError("the number is too large or too small");
  }
  return followedBy(size && sign * size, after.slice(exponentText.length));
}
