import fs from "node:fs";
import { BUILT_URL } from "../../src/cli/site";

export interface FunctionMetadata {
  id: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean; repeating?: boolean }[];
}

const FILE = "dist/site/functions.json";

export const readMetadata = (): { functions: FunctionMetadata[] } => JSON.parse(fs.readFileSync(FILE, "utf8"));

/** Adds what Microsoft's generator does not write. */
export function completeMetadata(): void {
  const metadata = readMetadata();
  const functions = metadata.functions.map((item) => ({ ...item, helpUrl: `${BUILT_URL}/help/${item.id}.html` }));
  // Without this flag one error among the inputs would take the whole spill with it.
  fs.writeFileSync(FILE, JSON.stringify({ ...metadata, allowErrorForDataTypeAny: true, functions }, null, 1));
}
