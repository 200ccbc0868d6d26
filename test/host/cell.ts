export interface ErrorCell {
  error: string;
  message?: string;
}

/** Null is a blank cell. */
export type Cell = number | string | boolean | null | ErrorCell;

export function isErrorCell(value: unknown): value is ErrorCell {
  return typeof value === "object" && value !== null && "error" in value;
}
