// What warnings and refusals have in common, and their wording.
import { groupedBy } from "../../numerics/grouped";
import { inWords, type Message, type Scales } from "./message";

/** A row of a table. */
export interface RowPlace {
  /** The argument, or the table of results. */
  table: string;
  /** Among the rows that count, from 0. */
  index: number;
  /** As people count it: from 1 under the header, blank rows included. */
  number: number;
  /** Its tag, or else its type. */
  name: string;
}

export interface Remark {
  /** Permanent. */
  code: string;
  reason: Message;
  /** The input that it is about, where there is just one. */
  input?: string;
  row?: RowPlace;
}

/** A note is about the entries. The others are about the result. */
export type Weight = "note" | "range" | "unreliable";

export interface Warning extends Remark {
  weight: Weight;
  /** Of the rows whose warnings have one cause, only the first is spelled out. */
  cause?: string;
}

const WEIGHTS: Weight[] = ["unreliable", "range", "note"];

export const heaviest = (warnings: Pick<Warning, "weight">[]): Weight | undefined =>
  WEIGHTS.find((weight) => warnings.some((warning) => warning.weight === weight));

/** A note about how the entries were read. */
export const readingNote = (code: string, reason: string, input?: string): Warning => ({
  code,
  weight: "note",
  reason: [reason],
  input,
});

/** "row 3 (P-101)". A table is named unless it is just called "table". */
export const rowName = ({ table, number, name }: Omit<RowPlace, "index">): string =>
  `${table === "table" ? "" : `${table}, `}row ${number}${name && ` (${name})`}`;

export const remarkText = ({ reason, row }: Pick<Remark, "reason" | "row">, scales?: Scales): string =>
  (row ? `${rowName(row)}: ` : "") + inWords(reason, scales);

export const ofRow = (row: RowPlace, { code, weight, reason, input, cause }: Warning): Warning => ({
  code,
  weight,
  reason,
  input,
  cause,
  row,
});

/** The warnings of one row, to be shown beside it. */
export const warningsOfRow = (warnings: Warning[], { table, number }: Pick<RowPlace, "table" | "number">): Warning[] =>
  warnings.flatMap(({ row, ...warning }) => (row?.number === number && row.table === table ? warning : []));

/** Gives the warnings of any rows. Those of one row alone do not name it. */
export function warningsByRow(warnings: Warning[]): (rows: RowPlace[]) => Warning[] {
  const keyOf = (row?: RowPlace): string => `${row?.table} ${row?.number}`;
  const index = groupedBy(warnings, ({ row }) => keyOf(row));
  return (rows) => {
    const keys = [...new Set(rows.map(keyOf))];
    const found = keys.flatMap((key) => index.get(key) ?? []);
    return keys.length > 1 ? found : warningsOfRow(found, rows[0]);
  };
}

export const CHECK_PASSED = "OK";
export const CHECK_SEPARATOR = " | ";

export const LIKEWISE = { lead: "; likewise ", mostRows: 8, rest: " and more" };

/** The warnings, with each cause that several rows share said at its first row, and the other rows named after it. */
export function saidOnce(warnings: Warning[]): Warning[] {
  if (!warnings.some(({ row }) => row)) return warnings;
  const groups = new Map<unknown, { first: Warning; others: Set<number> }>();
  for (const warning of warnings) {
    const { row, cause = row && inWords(warning.reason) } = warning;
    const key = row ? `${row.table} ${cause}` : warning;
    const group = groups.get(key);
    if (!group) groups.set(key, { first: warning, others: new Set() });
    else if (row && row.number !== group.first.row?.number) group.others.add(row.number);
  }
  return [...groups.values()].map(({ first, others }) => {
    if (!others.size) return first;
    const named = [...others].slice(0, LIKEWISE.mostRows).map((number) => `row ${number}`);
    const rest = others.size > named.length ? LIKEWISE.rest : "";
    return { ...first, reason: [...first.reason, LIKEWISE.lead + named.join(", ") + rest] };
  });
}

export const checkText = (warnings: Warning[], scales?: Scales): string =>
  saidOnce(warnings)
    .map((warning) => remarkText(warning, scales))
    .join(CHECK_SEPARATOR) || CHECK_PASSED;
