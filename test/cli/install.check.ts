// Installs the package into an empty folder, as someone outside would. The git case takes what is committed.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { readXlsx } from "../sheets/read-xlsx";
import { savedWorkbook } from "../support/saved-workbook";
import { scratchFolder } from "../support/scratch";
import { plantBook } from "../workbook/plant-workbook";
import { commandIn } from "./command";

const ORIFICE = "=HC.ORIFICE_ROUND(0.005, 0.035, 0.0703, 0.0431, 0.005, 998.2061, 1.0034E-6)";
const USE =
  "orificeRound({ Q: 0.005, d0: 0.035, d1: 0.0703, d2: 0.0431, r: 0.005, rho: water({ T: 20 }).rho, nu: 1e-6 })";
const INSTALL_MS = 900_000;

/** On Windows npm and npx are .cmd files, which only a shell can run. */
function run(cwd, command, ...args) {
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  const quoted = shell ? args.map((arg) => `"${arg.replaceAll('"', '""')}"`) : args;
  return execFileSync(command, quoted, { cwd, encoding: "utf8", stdio: "pipe", shell });
}

function tarball(folder) {
  run(".", "npm", "pack", "--pack-destination", folder);
  return path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

describe.each([
  ["the tarball", tarball],
  ["a git URL", () => `git+${pathToFileURL(".")}`],
])("installed from %s", (_, source) => {
  const folder = scratchFolder();
  const installed = path.join(folder, "node_modules/hc-hydraulics");
  const { run: hc, serve } = commandIn(folder, path.join(folder, "node_modules/.bin/hc"));

  beforeAll(() => {
    fs.writeFileSync(path.join(folder, "package.json"), "{}");
    run(folder, "npm", "install", source(folder));
  }, INSTALL_MS);

  test("the commands work", async () => {
    expect(run(folder, "npx", "--no", "hc", "eval", ORIFICE)).toBe("5240.612613\n");
    expect(hc("sheet", ORIFICE, "--out", "a.xlsx").status).toBe(0);
    expect(readXlsx(fs.readFileSync(path.join(folder, "a.xlsx"))).cells.A1.value).toBe("Round-edged orifice");
    fs.writeFileSync(path.join(folder, "plant.xlsx"), savedWorkbook(plantBook()));
    expect(hc("check", "plant.xlsx").stdout).toMatch(/Fine: 9/);
    expect(hc("share", "plant.xlsx", "--out", "copy.xlsx").status).toBe(0);
    fs.writeFileSync(path.join(folder, "a.inp"), "[JUNCTIONS]\nJ 0 1\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 100 4 120\n");
    expect(JSON.parse(hc("network", "a.inp", "--json").stdout).links.P.Q).toBeCloseTo(6.309e-5, 8);
    expect(hc("site", "--url", "https://example.com/hc", "--out", "site").status).toBe(0);
    await serve(["site"], async (url) => expect((await fetch(`${url}taskpane.html`)).status).toBe(200));
  });

  test("the library loads by import and by require", () => {
    const print = `console.log(${USE}.dP.toFixed(2))`;
    expect(run(folder, "node", "-e", `const { orificeRound, water } = require("hc-hydraulics"); ${print}`)).toBe(
      "5240.61\n",
    );
    expect(
      run(folder, "node", "--input-type=module", "-e", `import { orificeRound, water } from "hc-hydraulics"; ${print}`),
    ).toBe("5240.61\n");
  });

  test("its types accept right use, and reject wrong use", () => {
    const source = `import { orificeIso, orificeRound, water } from "hc-hydraulics";
      export const K0: number = ${USE}.K0;
      // @ts-expect-error No such output.
      ${USE}.dPtap;
      // @ts-expect-error No such taps.
      orificeIso({ Q: 1, d0: 1, d1: 2, rho: 1, nu: 1, taps: "pipe" });
      // @ts-expect-error T is required.
      water({});`;
    for (const file of ["use.mts", "use.cts"]) fs.writeFileSync(path.join(folder, file), source);
    expect(
      run(
        folder,
        "node",
        require.resolve("typescript/bin/tsc"),
        "--strict",
        "--noEmit",
        "--module",
        "nodenext",
        "use.mts",
        "use.cts",
      ),
    ).toBe("");
  });

  test("it ships only the library, the command and the site", () => {
    expect(fs.readdirSync(installed).sort()).toEqual(["LICENSE", "NOTICE.md", "README.md", "dist", "package.json"]);
    expect(fs.readdirSync(path.join(installed, "dist/lib")).sort()).toEqual([
      "cells",
      "cli",
      "epanet",
      "equations",
      "formula",
      "generated",
      "hydraulics",
      "jobs",
      "numerics",
      "sheets",
      "units",
      "workbook",
    ]);
    expect(
      fs
        .readdirSync(installed, { recursive: true })
        .filter((name) => name.endsWith(".d.ts") && !name.includes("hydraulics")),
    ).toEqual([]);
  });
});
