import { CALCULATORS } from "../hydraulics/catalogue";
import { LINE } from "../hydraulics/line/line";
import { LINE_FLOW } from "../hydraulics/line/line-flow";
import type { Parameter } from "../hydraulics/model/calculator";
import { PIPE_ID_ARGUMENTS } from "./pipe-id-call";
import { SOLVE_ARGUMENTS } from "./solve-call";

function withOutput(parameters: Parameter[]): string[] {
  const names = (optional: boolean): string[] =>
    parameters.filter((item) => Boolean(item.optional) === optional).map(({ name }) => name);
  return [...names(false), "output", ...names(true)];
}

const withTable = (names: string[]): string[] => names.flatMap((name) => (name === "rho" ? ["table", name] : name));

/** The arguments of each cell function, in order. SOLVE's are followed by those of its component. */
export const SIGNATURES = new Map<string, string[]>([
  ...CALCULATORS.map(({ id, parameters }) => [id, withOutput(parameters)] as const),
  ...[LINE, LINE_FLOW].map(({ id, parameters }) => [id, withTable(withOutput(parameters))] as const),
  ["PIPE_ID", PIPE_ID_ARGUMENTS],
  ["SOLVE", SOLVE_ARGUMENTS],
]);

export function byName<Item>(id: string, args: Item[]): Record<string, Item | undefined> {
  return Object.fromEntries((SIGNATURES.get(id) ?? []).map((name, i) => [name, args[i]]));
}
