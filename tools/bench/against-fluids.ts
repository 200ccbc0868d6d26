import { spawnSync } from "node:child_process";
import { BARE_LOOPS } from "./bare-loops";
import { bestMilliseconds, CASE, column, figure, LIQUID, single, sweep, type BundledFunction } from "./harness";

const COUNT = 10_000;
const GAS = { p1: 2e6, G: 0.8 };
/** fluids stops its own solver at about this. */
const SAME_RESULT = 1e-7;

type Times = Record<string, { microseconds: number; results: number[] }>;

interface FluidsTimes {
  version: string;
  numbaVersion: string;
  plain: Times;
  compiled: Times;
}

function timeFluids(given: object): FluidsTimes {
  const python = process.env.HC_PYTHON ?? "/usr/bin/python3";
  const { status, stdout, stderr, error } = spawnSync(python, ["tools/bench/fluids_times.py"], {
    input: JSON.stringify(given),
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  if (status !== 0)
    throw new Error(
      `The benchmark needs python3-fluids and python3-numba, in ${python} or the Python that HC_PYTHON names.\n${error ?? stderr}`,
    );
  return JSON.parse(stdout);
}

function requireSame(name: string, results: ArrayLike<unknown>, expected: number[]): void {
  const wrong = expected.findIndex((value, i) => !(Math.abs((results[i] as number) / value - 1) < SAME_RESULT));
  if (wrong >= 0) throw new Error(`${name}, case ${wrong}: ${results[wrong]}, but fluids gives ${expected[wrong]}`);
}

/** Times the same cases in each way, and stops unless all give the same results. */
export function againstFluids(hc: Record<string, BundledFunction>): string[][] {
  const flows = sweep(COUNT, 0.002, 0.02);
  const differentials = sweep(COUNT, 1e4, 2e5);
  const inlet = ["air", GAS.p1, 20].map(single);
  const [rho, mu, kappa] = hc.GAS(...inlet, [["rho", "mu", "kappa"]])[0];
  const fluids = timeFluids({ ...CASE, flows, differentials, gas: { ...GAS, rho, mu, kappa } });
  const [Q, d0, d1, d2, r] = [CASE.Q, CASE.d0, CASE.d1, CASE.d2, CASE.r].map(single);
  const [Qs, dPs] = [flows, differentials].map(column);
  const work: [key: string, title: string, inputs: number[], call: () => unknown[][]][] = [
    ["contraction", "Contraction loss", flows, () => hc.CONTRACTION_ROUND(Qs, d1, d2, r, ...LIQUID)],
    ["plate", "ISO plate loss", flows, () => hc.ORIFICE_ISO(Qs, d0, d1, ...LIQUID)],
    ["flow", "Flow from a differential", differentials, () => hc.ORIFICE_ISO_FLOW(dPs, "tap", d0, d1, ...LIQUID)],
    ["bore", "Bore from a differential", differentials, () => hc.ORIFICE_ISO_BORE(Q, dPs, "tap", d1, ...LIQUID)],
    [
      "gas_flow",
      "Gas flow from a differential",
      differentials,
      () => hc.GAS_METER_FLOW(dPs, "tap", d0, d1, single("D-D/2"), ...inlet),
    ],
    [
      "gas_bore",
      "Gas bore from a differential",
      differentials,
      () => hc.GAS_METER_BORE(single(GAS.G), dPs, "tap", d1, single("D-D/2"), ...inlet),
    ],
  ];
  // A workbook uses several functions, which keeps V8 from specialising the shared code for one.
  for (const [, , , call] of work) call();
  const rows = work.map(([key, title, inputs, call]) => {
    const typed = Float64Array.from(inputs);
    const { microseconds, results } = fluids.plain[key];
    const compiled = fluids.compiled[key];
    requireSame(`${title}, compiled`, compiled.results, results);
    requireSame(title, call().flat(), results);
    const loop = BARE_LOOPS[key];
    if (loop) requireSame(`${title}, bare loop`, loop(typed), results);
    const perCase = (timed: () => unknown): number => (1000 * bestMilliseconds(timed)) / COUNT;
    const ours = perCase(call);
    const bare = loop ? figure(perCase(() => loop(typed))) : "";
    return [title, ...[microseconds, compiled.microseconds, ours].map(figure), bare, figure(microseconds / ours)];
  });
  return [
    [
      "Work",
      `fluids ${fluids.version}, µs`,
      `Compiled by Numba ${fluids.numbaVersion}, µs`,
      "HC, µs",
      "Bare loop, µs",
      "Times as fast as fluids",
    ],
    ...rows,
  ];
}
