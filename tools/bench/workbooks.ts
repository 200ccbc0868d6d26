// The commands on saved workbooks, each in a process of its own.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { placed, savedWorkbook } from "../../test/support/saved-workbook";
import { CASE, figure, LIQUID, single, type BundledFunction } from "./harness";

/** Ten cells a row, of which one is a call. */
function workbookOf(hc: Record<string, BundledFunction>, calls: number): Uint8Array {
  const rows = Array.from({ length: calls }, (_, i) => {
    const given = [0.002 + 1e-7 * i, 0.035, 0.07, 0.07, 0.005];
    const [[v]] = hc.ORIFICE_ROUND(...given.map(single), ...LIQUID);
    const f = `HC.ORIFICE_ROUND(${[..."ABCDEFG"].map((column) => column + (i + 1))})`;
    return [...given, CASE.rho, CASE.nu, `FO-${i}`, "Cooling water", { f, v: v as number }];
  });
  return savedWorkbook({ sheets: { Plates: placed("A1", rows) } });
}

const PEAK_MEMORY = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

function timed(...args: string[]): string[] {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", PEAK_MEMORY, "dist/lib/cli/main.js", ...args]);
  if (status !== 0) throw new Error(String(stderr));
  return [(performance.now() - start) / 1000, Number(stderr) / 1000].map(figure);
}

export function savedWorkbooks(hc: Record<string, BundledFunction>): string[][] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "hc-bench-"));
  const [file, copy] = ["plates.xlsx", "copy.xlsx"].map((name) => path.join(folder, name));
  try {
    const rows = [2500, 5000, 10_000].map((calls) => {
      fs.writeFileSync(file, workbookOf(hc, calls));
      return [
        String(10 * calls),
        String(calls),
        ...timed("check", file),
        ...timed("share", file, "--out", copy, "--force"),
      ];
    });
    return [["Cells", "HC calls", "Check, s", "Its peak, MB", "Share, s", "Its peak, MB"], ...rows];
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
