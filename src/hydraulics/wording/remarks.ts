// What warnings and refusals have in common, and their wording.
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
}

/** "row 3 (P-101)". A table is named unless it is just called "table". */
export const rowName = ({ table, number, name }: Omit<RowPlace, "index">): string =>
  `${table === "table" ? "" : `${table}, `}row ${number}${name && ` (${name})`}`;

export const remarkText = ({ reason, row }: Pick<Remark, "reason" | "row">, scales?: Scales): string =>
  (row ? `${rowName(row)}: ` : "") + inWords(reason, scales);

export const ofRow = (row: RowPlace, { code, weight, reason, input }: Warning): Warning => ({
  code,
  weight,
  reason,
  input,
  row,
});

/** The warnings of one row, to be shown beside it. */
export const warningsOfRow = (warnings: Warning[], { table, index }: Pick<RowPlace, "table" | "index">): Warning[] =>
  warnings.flatMap(({ row, ...warning }) => (row?.index === index && row.table === table ? warning : []));

export const CHECK_PASSED = "OK";
export const CHECK_SEPARATOR = " | ";

export const checkText = (warnings: Warning[], scales?: Scales): string =>
  warnings.map((warning) => remarkText(warning, scales)).join(CHECK_SEPARATOR) || CHECK_PASSED;
