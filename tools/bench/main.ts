// Prints the tables of docs/performance.md. Build first.
import os from "node:os";
import { markdownTable } from "../reference/markdown";
import { againstFluids } from "./against-fluids";
import { loadBundle } from "./harness";
import { againstEpanet, largestNetwork } from "./networks";
import { savedWorkbooks } from "./workbooks";
import { growth, heaviest, usualWork } from "./workloads";

async function main(): Promise<void> {
  const hc = loadBundle();
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  const measures = { againstFluids, usualWork, growth, heaviest, againstEpanet, largestNetwork, savedWorkbooks };
  // Any arguments name the tables that are wanted.
  const wanted = Object.entries(measures).filter(([name]) => process.argv.length < 3 || process.argv.includes(name));
  for (const [, measure] of wanted) console.log(`\n${markdownTable(await measure(hc))}`);
}

void main();
