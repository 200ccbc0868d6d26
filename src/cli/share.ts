import fs from "node:fs";
import { HydraulicsError } from "../hydraulics/model/errors";
import { MOST_FILE_BYTES } from "../workbook/file/limits";
import { shareWorkbook } from "../workbook/share/share";
import { Failure } from "./failure";
import { checkOutput, readWhole, writeWhole } from "./files";

function isSameFile(...files: string[]): boolean {
  const [a, b] = files.map((file) => fs.statSync(file, { throwIfNoEntry: false, bigint: true }));
  return Boolean(a && b && a.dev === b.dev && a.ino === b.ino);
}

export async function shareCommand(file: string, { out, force }: { out: string; force?: boolean }): Promise<void> {
  const original = readWhole(file, MOST_FILE_BYTES);
  if (isSameFile(file, out)) throw new Failure("--out is the original, which is never changed: name another file");
  // Excel refuses a file whose ending is not that of its content.
  checkOutput(out, force, /\.(xlsm|xlt[xm])$/i.exec(file)?.[1].toLowerCase());
  const { bytes, summary } = await shareWorkbook(original, () => undefined).catch((error: unknown) => {
    throw error instanceof HydraulicsError ? new Failure(`${file}: ${error.message}`) : error;
  });
  writeWhole(out, bytes);
  console.log([`Wrote ${out}`, ...summary].join("\n"));
}
