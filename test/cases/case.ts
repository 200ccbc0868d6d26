import { callFunction } from "../../src/cells/call-function";

export type Given = number | string | null | (number | string)[][];

/** A cell function's call, and the number that someone else has for it. */
export interface Case {
  source: string;
  /** What the number is. */
  quantity: string;
  call: string;
  args: Given[];
  expected: number;
  /** Relative, or absolute where `absolute` is set. */
  tolerance: number;
  absolute?: boolean;
}

/** Water at 20 °C and 1.013 bar: density and kinematic viscosity. */
export const WATER = [998.206081, 1.00339687e-6];

export function ourValue({ call, args }: Pick<Case, "call" | "args">): number {
  const [[value]] = callFunction(
    call,
    args.map((arg) => (arg === null || Array.isArray(arg) ? arg : [[arg]])),
  );
  if (typeof value !== "number") throw new Error(`${call}(${JSON.stringify(args)}) gives ${JSON.stringify(value)}`);
  return value;
}

export const deviation = ({ expected, absolute }: Case, value: number): number =>
  absolute || expected === 0 ? value - expected : value / expected - 1;

/** One case for each output of a call. `after` are the arguments that follow `output`. */
export const outputsOf = (
  source: string,
  call: string,
  args: Given[],
  values: Record<string, number>,
  tolerance: number,
  after: Given[] = [],
): Case[] =>
  Object.entries(values).map(([quantity, expected]) => ({
    source,
    quantity,
    call,
    args: [...args, quantity, ...after],
    expected,
    tolerance,
  }));
