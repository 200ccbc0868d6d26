import type { Outcome } from "../cells/case-runner";
import { reportTable } from "../cells/results/tables";
import type { Grid, Result } from "../cells/values";
import { readInp, solveImported } from "../epanet/read-inp";
import { MOST_BYTES } from "../epanet/sections";
import { NETWORK } from "../hydraulics/network/network";
import type { NetworkSolution } from "../hydraulics/network/picked";
import { SteadyState } from "../hydraulics/network/steady-state";
import { remarkText, saidOnce } from "../hydraulics/wording/remarks";
import { rounded } from "../numerics/rounding";
import { scalesIn, type UnitSystem } from "../units/kinds";
import { networkWorkbook } from "../workbook/network-workbook";
import { checkOutput, readWhole, writeWhole } from "./files";
import { aligned } from "./print";

export interface NetworkFlags {
  json?: boolean;
  out?: string;
  units?: UnitSystem;
  force?: boolean;
}

const DIGITS = 6;

/** A node in a part that is shut off has null for both. */
function asJson({ nodes, links }: SteadyState): string {
  return JSON.stringify({
    nodes: Object.fromEntries([...nodes.values()].map(({ node, H, p }) => [node.name, { H, p }])),
    links: Object.fromEntries([...links.values()].map(({ link, Q }) => [link.name, { Q }])),
  });
}

/** The checks follow the tables, with each cause said once. */
function asTables({ solution }: Outcome, system: UnitSystem): string {
  const tables = NETWORK.reports
    .map((report) => reportTable(report, solution, [], system))
    .filter(({ length }) => length > 1);
  const shown = (table: Result): Grid => {
    const used = table[0].map(
      (_, column) => column < table[0].length - 1 && table.some((row, i) => i && row[column] !== ""),
    );
    return table.map((row) =>
      row.filter((_, column) => used[column]).map((cell) => (typeof cell === "number" ? rounded(cell, DIGITS) : cell)),
    );
  };
  return tables.map((table) => aligned(shown(table))).join("\n\n");
}

export async function networkCommand(file: string, { json, out, units, force }: NetworkFlags): Promise<void> {
  if (out) checkOutput(out, force);
  const network = readInp(readWhole(file, MOST_BYTES));
  const system = units ?? network.system;
  const outcome = solveImported(network);
  console.log(json ? asJson((outcome.solution as NetworkSolution).steady) : asTables(outcome, system));
  for (const remark of network.remarks) console.error(remark);
  for (const warning of saidOnce(outcome.warnings)) console.error(remarkText(warning, scalesIn(system)));
  if (!out) return;
  writeWhole(out, await networkWorkbook(network, system));
  console.error(`Wrote ${out}`);
}
