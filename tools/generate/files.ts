import fs from "node:fs";
import path from "node:path";

export const GENERATED = "src/generated";

/** Anything but a text is written as JSON. */
export function writeGenerated(file: string, content: unknown): void {
  fs.mkdirSync(path.dirname(path.join(GENERATED, file)), { recursive: true });
  fs.writeFileSync(path.join(GENERATED, file), typeof content === "string" ? content : JSON.stringify(content));
}
