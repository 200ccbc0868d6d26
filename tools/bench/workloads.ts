import { NIST_GAS } from "../../test/cases/gas";
import { loadAddIn } from "../../test/host/add-in";
import {
  bestMilliseconds,
  CASE,
  column,
  figure,
  LIQUID,
  milliseconds,
  single,
  sweep,
  type BundledFunction,
} from "./harness";

type Functions = Record<string, BundledFunction>;

const [d0, d1, d2, r] = [CASE.d0, CASE.d1, CASE.d2, CASE.r].map(single);
const flows = (count: number): unknown[][] => column(sweep(count, 0.002, 0.02));

const LINE_ROWS = [
  ["PIPE", 70.3, "", 10, "", "", "steel"],
  ["BEND_ROUND", "", "", "", 105, 90, "steel"],
  ["ORIFICE_CRANE", "", 50, "", "", "", ""],
  ["BEND_MITRE", "", "", "", "", 45, ""],
  ["ORIFICE_ISO", "", 45, "", "", "", ""],
];

const lineTable = (count: number): unknown[][] => [
  ["component", "d [mm]", "d0 [mm]", "L [m]", "r [mm]", "angle", "roughness"],
  ...Array.from({ length: count }, (_, i) => LINE_ROWS[i % LINE_ROWS.length]),
];

export async function usualWork(hc: Functions): Promise<string[][]> {
  const addIn = await loadAddIn();
  const start = performance.now();
  await Promise.all(
    sweep(10_000, 0.002, 0.02).map((Q) =>
      addIn.call("ORIFICE_ROUND", [Q, CASE.d0, CASE.d1, CASE.d2, CASE.r, CASE.rho, CASE.nu]),
    ),
  );
  const separate = performance.now() - start;
  addIn.close();
  const [table, Qs] = [lineTable(50), flows(1000)];
  return [
    ["Work", "ms"],
    ["10,000 separate calls of ORIFICE_ROUND through Microsoft's runtime", figure(separate)],
    ["A line of 50 rows over 1,000 flows", figure(bestMilliseconds(() => hc.LINE(Qs, table, ...LIQUID)))],
  ];
}

/** Needs node --expose-gc. */
export function growth(hc: Functions): string[][] {
  const heap = (): number => (gc?.(), process.memoryUsage().heapUsed);
  const rows = [10_000, 30_000, 100_000].map((count) => {
    const Qs = flows(count);
    const call = (): unknown[][] => hc.ORIFICE_ISO(Qs, d0, d1, ...LIQUID);
    const time = bestMilliseconds(call);
    const before = heap();
    const result = call();
    const bytes = (heap() - before) / result.length;
    return [String(count), ...[time, (1000 * time) / count, bytes].map(figure)];
  });
  return [["Rows of ORIFICE_ISO", "ms", "µs a row", "Bytes held a row"], ...rows];
}

type SizedCall = (cases: number) => () => unknown[][];

/** The most cases that a call is allowed, which its refusal of more states. */
function mostCases(sized: SizedCall): number {
  for (let cases = 200_000; ;) {
    try {
      sized(cases)();
      return cases;
    } catch (error) {
      const limit = /about (\d+)/.exec((error as Error).message);
      if (!limit) throw error;
      cases = Math.min(cases - 1, Number(limit[1]));
    }
  }
}

export function heaviest(hc: Functions): string[][] {
  const texts = (count: number, from: number, to: number, unit: string): unknown[][] =>
    column(sweep(count, from, to).map((value) => `${value} ${unit}`));
  const bound =
    (id: string, ...args: unknown[]) =>
    (): unknown[][] => {
      try {
        return hc[id](...args);
      } catch (error) {
        // The work is done by then, and its time counts.
        if (/too large for Excel/.test((error as Error).message)) return [];
        throw error;
      }
    };
  const solving = (id: string, output: string, targets: unknown, ...args: unknown[]): ReturnType<SizedCall> =>
    bound("SOLVE", id, single(output), targets, args);
  const calls: Record<string, SizedCall> = {
    ORIFICE_ISO_BORE: (n) => bound("ORIFICE_ISO_BORE", single(0.005), column(sweep(n, 10, 1e7)), "loss", d1, ...LIQUID),
    "ORIFICE_ISO_BORE with no solution": (n) =>
      bound("ORIFICE_ISO_BORE", single(0.5e-2), column(sweep(n, 0.01, 1)), "loss", d1, ...LIQUID),
    "ORIFICE_ISO's check, five warnings each": (n) =>
      bound(
        "ORIFICE_ISO",
        column(sweep(n, -1e-5, -2e-5)),
        single(0.012),
        single(0.015),
        ...LIQUID,
        single("check"),
        null,
        single(2e4),
      ),
    "ORIFICE_ROUND, three columns of text": (n) =>
      bound("ORIFICE_ROUND", texts(n, 5, 50, "m3/h"), texts(n, 20, 40, "mm"), texts(n, 60, 80, "mm"), d2, r, ...LIQUID),
    "ORIFICE_ROUND, a different fault in each": (n) =>
      bound("ORIFICE_ROUND", single(0.005), texts(n, 20, 40, "furlongs"), d1, d2, r, ...LIQUID),
    PIPE_ID: (n) => bound("PIPE_ID", texts(n, 1, 19, "in"), single(40)),
    "GAS of 21 components, a new state each": (n) =>
      bound("GAS", single(NIST_GAS), column(sweep(n, 1e6, 2e7)), single(60)),
    "GAS_ORIFICE of that gas": (n) =>
      bound("GAS_ORIFICE", single(1), d0, d1, single(0), single(NIST_GAS), column(sweep(n, 1e6, 2e7)), single(60)),
    "GAS_PIPE of that gas": (n) =>
      bound(
        "GAS_PIPE",
        single(0.5),
        d1,
        single(50),
        single(0),
        single(NIST_GAS),
        column(sweep(n, 1e6, 2e7)),
        single(60),
      ),
    WATER: (n) => bound("WATER", column(sweep(n, 1, 99))),
    "SOLVE for a Crane plate's flow": (n) =>
      solving("ORIFICE_CRANE", "dP", column(sweep(n, 1e3, 1e5)), single("?"), d0, d1, ...LIQUID),
    "SOLVE for a cone's length": (n) =>
      solving(
        "EXPANSION_CONE",
        "K",
        column(sweep(n, 0.1, 0.3)),
        single(0.005),
        d2,
        d1,
        single("?"),
        single(0),
        ...LIQUID,
      ),
    "ORIFICE_STAGES, 23 plates each": (n) =>
      bound(
        "ORIFICE_STAGES",
        single(0.005),
        single(0.1),
        column(sweep(n, 3e7, 3.1e7)),
        single(1.2e5),
        ...LIQUID,
        single(2339),
        null,
        single(4),
      ),
    "SOLVE for the pipe of a line of 50 rows": (n) =>
      solving(
        "LINE",
        "dP",
        column(sweep(n, 1e5, 2e5)),
        single(0.005),
        lineTable(50).map((row) => row.map((cell) => (cell === 70.3 ? "?" : cell))),
        ...LIQUID,
      ),
    "LINE of 1,000 rows": (n) => bound("LINE", flows(n), lineTable(1000), ...LIQUID),
    "LINE of 1,000 rows, its check with warnings": (n) =>
      bound(
        "LINE",
        column(sweep(n, 1e-5, 2e-5)),
        lineTable(1000),
        ...LIQUID,
        single("check"),
        single(1e3),
        single(999),
      ),
    "LINE_FLOW of 1,000 rows": (n) =>
      bound("LINE_FLOW", column(sweep(n, 1e3, 1e6)), "loss", lineTable(1000), ...LIQUID),
  };
  const rows = Object.entries(calls).map(([title, sized]) => {
    const cases = mostCases(sized);
    return [title, String(cases), figure(milliseconds(sized(cases)) / 1000)];
  });
  return [["Call", "Most cases allowed", "Seconds"], ...rows];
}
