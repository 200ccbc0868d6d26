import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "hc-"));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}
