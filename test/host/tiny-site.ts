import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Metadata, Parameter } from "./metadata";
import { OFFICE_CDN } from "./office-js";

const FUNCTIONS = `
const show = (key, value) => (value && value.valueType === "CustomFunctionError" ? "error " + value.code : value);
CustomFunctions.associate("ECHO", (...args) => JSON.stringify(args.slice(0, -1), show));
CustomFunctions.associate("SCALE", (cells, factor) =>
  cells.map((row) => row.map((cell) => (cell instanceof CustomFunctions.Error ? cell : cell * (factor ?? 2)))));
CustomFunctions.associate("FAIL", () => { throw new CustomFunctions.Error("#N/A", "no such thing"); });
Promise.resolve().then(() => CustomFunctions.associate("LATE", () => 1));
`;

const PAGE = `<!doctype html><title>Tiny</title>
<script src="${OFFICE_CDN}office.js"></script><script src="functions.js"></script>`;

const cells: Parameter = { name: "cells", type: "any", dimensionality: "matrix" };
const factor: Parameter = { name: "factor", type: "any", optional: true };

/** Writes a minimal add-in for the stand-in's own tests, and gives its temporary folder. */
export function writeTinySite(overrides: Partial<Metadata> = {}): string {
  const site = mkdtempSync(path.join(tmpdir(), "hc-host-"));
  const metadata: Metadata = {
    allowErrorForDataTypeAny: true,
    allowCustomDataForDataTypeAny: true,
    functions: [
      { id: "ECHO", name: "ECHO", parameters: [cells, factor, { ...cells, name: "rest", repeating: true }] },
      { id: "SCALE", name: "SCALE", parameters: [cells, factor] },
      { id: "FAIL", name: "FAIL", parameters: [] },
    ],
    ...overrides,
  };
  writeFileSync(path.join(site, "functions.json"), JSON.stringify(metadata));
  writeFileSync(path.join(site, "functions.js"), FUNCTIONS);
  writeFileSync(path.join(site, "taskpane.html"), PAGE);
  return site;
}
