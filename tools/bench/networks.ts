// Square grids, fed from one corner, from their tables and, for EPANET, from their file.
import { loadEpanet } from "../../test/support/epanet";
import { bestMilliseconds, figure, LIQUID, loadBundle, milliseconds, single, type BundledFunction } from "./harness";

interface GridNetwork {
  links: { from: string; to: string; d: number; L: number }[];
  junctions: string[];
}

function gridOfLinks(most: number): GridNetwork {
  const side = Math.floor((1 + Math.sqrt(1 + 2 * (most - 1))) / 2);
  const junctions = Array.from({ length: side ** 2 }, (_, i) => `N${i}`);
  const pairs = junctions.flatMap((_, i) => [
    ...((i + 1) % side ? [[i, i + 1]] : []),
    ...(i + side < side ** 2 ? [[i, i + side]] : []),
  ]);
  const links = pairs.map(([a, b], i) => ({
    from: junctions[a],
    to: junctions[b],
    d: 150 + 50 * ((7 * i) % 4),
    L: 50 + ((37 * i) % 200),
  }));
  return { links: [{ from: "R", to: "N0", d: 600, L: 10 }, ...links], junctions };
}

/** L/s at each junction. */
const DEMAND = 0.03;

/** `run` changes a level, since a network that is asked about again is not solved again. */
function callOn(
  hc: Record<string, BundledFunction>,
  { junctions }: GridNetwork,
  links: unknown[][],
  output: string,
  run: number,
): () => void {
  const nodes = [
    ["node", "z [m]", "p", "demand [L/s]"],
    ["R", 80 + run, "atm", 0],
    ...junctions.map((name) => [name, 0, 0, DEMAND]),
  ];
  return () => void hc.NETWORK(links, nodes, ...LIQUID, single(output), output === "H" ? single("N7") : null);
}

const fileOf = ({ links, junctions }: GridNetwork): string =>
  [
    "[JUNCTIONS]",
    ...junctions.map((name) => `${name} 0 ${DEMAND}`),
    "[RESERVOIRS]",
    "R 80",
    "[PIPES]",
    ...links.map(({ from, to, d, L }, i) => `L${i} ${from} ${to} ${L} ${d} 120`),
    "[OPTIONS]",
    "UNITS LPS",
    "[END]",
  ].join("\n");

const RUNS = 7;
const best = (work: (run: number) => () => unknown): number =>
  Math.min(...Array.from({ length: RUNS }, (_, run) => milliseconds(work(run))));

export async function againstEpanet(hc: Record<string, BundledFunction>): Promise<string[][]> {
  const epanet = await loadEpanet();
  const rows = [1000, 10_000].map((size) => {
    const grid = gridOfLinks(size);
    const links = [
      ["link", "from", "to", "component", "d [mm]", "L [m]", "C"],
      ...grid.links.map(({ from, to, d, L }, i) => [`L${i}`, from, to, "PIPE_HW", d, L, 120]),
    ];
    const file = fileOf(grid);
    const [ours, theirs] = [best((run) => callOn(hc, grid, links, "H", run)), best(() => () => epanet(file))];
    const again = bestMilliseconds(callOn(hc, grid, links, "H", RUNS - 1), RUNS);
    return [String(grid.links.length), figure(ours), figure(theirs), figure(ours / theirs), figure(again)];
  });
  return [["Hazen-Williams links", "HC, ms", "EPANET, ms", "HC over EPANET", "Each further cell, ms"], ...rows];
}

/** Of the heap and the typed arrays, once all that is not held has been collected. */
function megabytesHeld(): number {
  global.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

export function largestNetwork(hc: Record<string, BundledFunction>): string[][] {
  const grid = gridOfLinks(10_000);
  const links = [
    ["link", "from", "to", "component", "d [mm]", "L [m]", "roughness", "d0 [mm]"],
    ...grid.links.flatMap(({ from, to, d, L }, i) => [
      [`L${i}`, from, to, "PIPE", d, L, "steel", 0],
      [0, 0, 0, "LR elbow", 0, 0, 0, 0],
      [0, 0, 0, "ORIFICE_SHARP", 0, 0, 0, 0.7 * d],
    ]),
  ];
  const rows = ["H", "links"].map((output, run) => {
    const call = callOn(loadBundle(), grid, links, output, run);
    const before = megabytesHeld();
    const seconds = milliseconds(call) / 1000;
    return [`"${output}"`, figure(seconds), figure(megabytesHeld() - before)];
  });
  const tooLarge = callOn(hc, grid, [...links, ...links.slice(1, 400)], "H", 0);
  const refusal = milliseconds(() => {
    try {
      tooLarge();
    } catch {
      // That is the refusal.
    }
  });
  return [
    [`${grid.links.length} links of a pipe, an elbow and a plate`, "Seconds, from cold", "MB held"],
    ...rows,
    ["The refusal of 30,000 rows and more", figure(refusal / 1000), ""],
  ];
}
