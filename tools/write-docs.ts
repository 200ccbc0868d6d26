import fs from "node:fs";
import path from "node:path";
import { generatedDocs } from "./generated-docs";

const docs = generatedDocs();
fs.rmSync("docs/reference", { recursive: true, force: true });
for (const [file, content] of docs) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}
