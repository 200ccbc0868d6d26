// The ways in which an HC formula is spelled other than in Excel's English dialect.
import { columnName, parseArea } from "./address";

/** Text, and quoted sheet names: what no rewriting may touch. */
const QUOTED = String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'`;

/** What Excel saves, and shows when the add-in is missing. It may come behind the name of another file. */
const SAVED_CALL = new RegExp(
  // Any other word is taken whole, so that a call cannot start in the middle of one.
  String.raw`(?:(?:'(?:[^']|'')*'|[\w.]+|\[\d+\])!)?(?:_xl(?:fn|l)\.)?_xldudf_HC[_.](\w+)(?=\()|${QUOTED}|[\w.]+`,
  "gi",
);

/** The formula with each `_xldudf_HC_X(` as `HC.X(`, and all else as it was. */
export const withLiveCalls = (formula: string): string =>
  formula.replace(SAVED_CALL, (match, id?: string) => (id ? `HC.${id.toUpperCase()}` : match));

export const callsHc = (formula: unknown): formula is string =>
  typeof formula === "string" &&
  formula.startsWith("=") &&
  /HC[_.]/i.test(formula) &&
  /[^\w.]HC\.\w+\(/i.test(withLiveCalls(formula).replace(new RegExp(QUOTED, "g"), ""));

/** A formula as it is typed or pasted: maybe with curly quotes, or with ";" between arguments and decimal commas. */
export function fromTyped(typed: string): string {
  const text = typed.includes('"') ? typed : typed.replace(/[“”„]/g, '"');
  const protectedParts = new RegExp(String.raw`${QUOTED}|\{(?:"[^"]*"|[^"{}])*\}`, "g");
  const bare = text.replace(protectedParts, "");
  if (!bare.includes(";")) return text;
  // In such dialects the marks inside an array, and a point in a number, mean different things by country.
  if (/(^|[^\d.])[1-9]\d{0,2}\.\d{3}(?!\d)/.test(bare)) return text;
  if (text.replace(new RegExp(QUOTED, "g"), "").includes("{") || /(^|\D),|,(?!\d)/.test(bare)) return text;
  return text.replace(new RegExp(`${QUOTED}|[,;]`, "g"), (mark) => (mark === "," ? "." : mark === ";" ? "," : mark));
}

/** A formula without arrays, as Excel takes it from the keyboard where numbers have a decimal comma. */
export const withSemicolons = (formula: string): string =>
  formula.replace(new RegExp(String.raw`${QUOTED}|,|\.(?=\d)`, "g"), (mark) =>
    mark === "," ? ";" : mark === "." ? "," : mark,
  );

const REFERENCE = new RegExp(
  String.raw`${QUOTED}|\[(?:[^\[\]]|\[[^\]]*\])*\]|(\$?[A-Z]{1,3}\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\p{N}_.(!\[])|[\p{L}\p{N}_.]+`,
  "gu",
);

/** The formula as it reads when it is filled so many rows down and columns across. */
export const filledBy = (formula: string, rows: number, columns: number): string =>
  formula.replace(
    REFERENCE,
    (match, reference?: string) =>
      reference?.replace(/\$?(?:[A-Z]+|\d+)/g, (part) => {
        if (part.startsWith("$")) return part;
        return /\d/.test(part) ? String(Number(part) + rows) : columnName((parseArea(part)?.left ?? 0) + columns);
      }) ?? match,
  );
