// Writes src/generated/: the equations, descriptions and sketches that the sheets and the pane import.
import fs from "node:fs";
import path from "node:path";
import { version } from "../package.json";
import { componentSources } from "./component-sources";
import { typeset } from "./equations/typeset";

const FOLDER = "src/generated";

function write(file: string, data: unknown): void {
  fs.mkdirSync(path.dirname(path.join(FOLDER, file)), { recursive: true });
  fs.writeFileSync(path.join(FOLDER, file), JSON.stringify(data));
}

async function generate(): Promise<void> {
  const sources = await componentSources();
  const byId = (pick: (source: (typeof sources)[0]) => unknown): object =>
    Object.fromEntries(sources.map((source) => [source.id, pick(source)]));
  fs.rmSync(FOLDER, { recursive: true, force: true });
  write("release.json", { version });
  write(
    "steps.json",
    byId(({ steps }) => steps),
  );
  write(
    "sketches.json",
    byId(({ sketch }) => sketch),
  );
  for (const { id, steps } of sources) write(`typeset/${id}.json`, steps.map(typeset));
}

void generate();
