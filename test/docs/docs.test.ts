import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { HC_FUNCTIONS } from "../../src/cells/call-function";
import { loadAddIn } from "../host/add-in";
import { formula } from "../support/cells";
import { enter, JOBS } from "./examples";

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((file) => fs.statSync(file).isFile());
const PAGES = ["README.md", ...filesIn("docs").filter((file) => file.endsWith(".md"))];

/** A result as the page states it: text, or a number to as many digits as it has there. */
const asStated = (value, stated) =>
  typeof value === "number" &&
  Number(value.toPrecision(stated.replace(/e.*|\D/g, "").replace(/^0+/, "").length || 1)) === Number(stated)
    ? stated
    : value;

test("the reference pages and the verification page are up to date: run npm run docs", () => {
  const script =
    'import("./tools/generated-docs.ts").then(async (tool) => console.log(JSON.stringify([...(tool.default ?? tool).generatedDocs()])))';
  const docs = JSON.parse(
    execFileSync(process.execPath, [require.resolve("tsx/cli"), "-e", script], { encoding: "utf8" }),
  );
  expect(docs.map(([file]) => file).sort()).toEqual([...filesIn("docs/reference"), "docs/verification.md"].sort());
  expect(docs.filter(([file, content]) => fs.readFileSync(file, "utf8") !== content).map(([file]) => file)).toEqual([]);
  expect([...HC_FUNCTIONS.keys()].filter((id) => !fs.existsSync(`docs/reference/${id}.md`))).toEqual([]);
});

test("every link in the docs leads to a file, and the README lists every page", () => {
  const links = PAGES.flatMap((page) =>
    [...fs.readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => [
      page,
      path.join(path.dirname(page), target),
    ]),
  );
  expect(links.filter(([, target]) => !fs.existsSync(target))).toEqual([]);
  const listed = links.filter(([page]) => page === "README.md").map(([, target]) => target);
  expect(PAGES.filter((page) => /^docs\/[^/]+$/.test(page) && !listed.includes(path.normalize(page)))).toEqual([]);
});

test.each(["README.md", "docs/functions.md"])("the formulas in %s give what it says", (page) => {
  const claims = [...fs.readFileSync(page, "utf8").matchAll(/^(=HC\..*\))\s+→ (\S+)/gm)];
  expect(claims.length).toBeGreaterThan(1);
  expect(claims.map(([, text, stated]) => asStated(formula(text)[0][0], stated))).toEqual(
    claims.map(([, , stated]) => stated),
  );
});

test.each(JOBS)("the example works in a sheet: %s", async (_, tables) => {
  const addIn = await loadAddIn();
  const results = await enter(tables, addIn).finally(() => addIn.close());
  expect(results.length).toBeGreaterThan(0);
  for (const { stated, got } of results) expect(got.map((value, i) => asStated(value, stated[i]))).toEqual(stated);
});
