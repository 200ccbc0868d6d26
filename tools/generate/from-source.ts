// The first step of the build. It reads the models as text, since they cannot run without what it writes.
import fs from "node:fs";
import { version } from "../../package.json";
import { readModels } from "../equations/read-models";
import { tunedSource } from "../equations/tuned";
import { typeset } from "../equations/typeset";
import { GENERATED, writeGenerated } from "./files";

const models = readModels();
fs.rmSync(GENERATED, { recursive: true, force: true });
writeGenerated("release.json", { version, id: /<Id>(.*)<\/Id>/.exec(fs.readFileSync("manifest.xml", "utf8"))?.[1] });
writeGenerated("steps.json", Object.fromEntries(models.map(({ id, steps }) => [id, steps])));
writeGenerated("tuned.ts", tunedSource(models.filter(({ isComponent }) => isComponent)));
writeGenerated("untuned.ts", tunedSource([]));
for (const { id, steps } of models) writeGenerated(`typeset/${id}.json`, steps.map(typeset));
