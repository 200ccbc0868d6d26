import { invalid } from "../model/errors";
import { describe, type Kind } from "../model/kinds";

/** A liquid's equations say nothing outside their range, so there is no result to warn about. */
export function requireRange(name: string, kind: Kind, value: number, [lowest, highest]: number[], hint = ""): void {
  if (value >= lowest && value <= highest) return;
  const range = `${describe(kind, lowest)} to ${describe(kind, highest)}`;
  throw invalid(name, `${name} is ${describe(kind, value)}, but must be from ${range}${hint}`);
}
