import fs from "node:fs";

export type BundledFunction = (...args: unknown[]) => unknown[][];

/** The plate and the water of the worked example. */
export const CASE = { Q: 0.005, d0: 0.035, d1: 0.0703, d2: 0.0431, r: 0.005, rho: 998.2061, nu: 1.0034e-6 };

export const single = (value: unknown): unknown[][] => [[value]];
export const column = (values: unknown[]): unknown[][] => values.map((value) => [value]);
export const sweep = (count: number, from: number, to: number): number[] =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / count);
export const LIQUID = [single(CASE.rho), single(CASE.nu)];

/** The functions of the production bundle, as it associates them, with no runtime in between. */
export function loadBundle(): Record<string, BundledFunction> {
  const functions: Record<string, BundledFunction> = {};
  const runtime = {
    associate: (id: string, work: BundledFunction) => (functions[id] = work),
    // Microsoft's is an Error too, and as costly to make.
    Error: class extends Error {
      constructor(
        readonly code: string,
        message: string,
      ) {
        super(message);
      }
    },
  };
  new Function("CustomFunctions", fs.readFileSync("dist/site/functions.js", "utf8"))(runtime);
  return functions;
}

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The best of many runs: other work on the machine only ever adds time. */
export const bestMilliseconds = (work: () => unknown, runs = 40): number =>
  Math.min(...Array.from({ length: runs }, () => milliseconds(work)));

export const figure = (value: number): string => String(Number(value.toPrecision(2)));
