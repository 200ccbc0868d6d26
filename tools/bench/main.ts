// Prints the tables of docs/performance.md. Build first.
import os from "node:os";
import { markdownTable } from "../reference/markdown";
import { againstFluids } from "./against-fluids";
import { loadBundle } from "./harness";
import { growth, heaviest, usualWork } from "./workloads";

async function main(): Promise<void> {
  const hc = loadBundle();
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
  for (const measure of [againstFluids, usualWork, growth, heaviest])
    console.log(`\n${markdownTable(await measure(hc))}`);
}

void main();
