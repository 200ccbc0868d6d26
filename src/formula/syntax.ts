import type { Grid } from "../cells/values";
import type { Area } from "./address";

/** Formula text that HC cannot read or work out. The message says why. */
export class FormulaError extends Error {}

/** The result of `work`, or undefined where it meets formula text that HC cannot work out. */
export function ifReadable<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** Where a node stands in the formula's text. */
interface Span {
  start: number;
  end: number;
}

export interface Reference extends Span {
  type: "reference";
  sheet?: string;
  area: Area;
  /** A1#: all that spills from the cell. */
  spill: boolean;
}

export interface Name extends Span {
  type: "name";
  sheet?: string;
  name: string;
}

/** A part of a table, as in Table1[Bore] or [@Bore]. */
export interface Columns extends Span {
  type: "columns";
  /** Left out inside the table itself. */
  table?: string;
  /** Such as "#all" or "#this row", in small letters. None means the data. */
  parts: string[];
  /** The first and the last. None means all. */
  columns: string[];
}

export type Place = Reference | Name | Columns;

export interface FunctionCall extends Span {
  type: "call";
  /** In capitals. */
  name: string;
  /** Null is a slot that was skipped. */
  args: (Node | null)[];
}

export type Node =
  | Place
  | FunctionCall
  | (Span & { type: "constant"; value: Grid })
  | (Span & { type: "operator"; operator: string; args: Node[] });

/** The node and all inside it, in the order of the text. */
export const nodesOf = (node: Node | null): Node[] =>
  node ? [node, ...("args" in node ? node.args.flatMap(nodesOf) : [])] : [];

/** The id of the HC function that a node calls, if it calls one. */
export const hcId = (node: Node | null | undefined): string | undefined =>
  node?.type === "call" && node.name.startsWith("HC.") ? node.name.slice("HC.".length) : undefined;

export const isPlace = (node: Node | null): node is Place =>
  node?.type === "reference" || node?.type === "name" || node?.type === "columns";
