// Pumps and networks in the pane.
import fs from "node:fs";
import path from "node:path";
import { readInp, solveImported } from "../../src/epanet/read-inp";
import { readLink } from "../../src/taskpane/state/link";
import { fileOf } from "../epanet/files";
import { readXlsx } from "../sheets/read-xlsx";
import { cell } from "../support/cells";
import { near } from "../support/near";
import { scratchFolder } from "../support/scratch";
import { eventually, usePages } from "./pane";

const { inBrowser, inExcel } = usePages();
const folder = scratchFolder();

const LINKS = [
  ["Pipe", "From", "To", "Length (m)", "ID (mm)", "Material"],
  ["A", "High", "<b>J</b>", 120, 100, "steel"],
  ["B", "Low", "<b>J</b>", 60, 80, "steel"],
];
const NODES = [
  ["Node", "Elevation", "Pressure"],
  ["High", 30, "atm"],
  ["<b>J</b>", 38, ""],
  ["Low", 0, "0 barg"],
];
const flowOf = (links, nodes) =>
  cell("NETWORK", links, nodes, cell("WATER", 20), cell("WATER", 20, "nu"), "Qlargest m3/h");

async function saved(pane, button) {
  const [download] = await Promise.all([pane.page.waitForEvent("download"), pane.click(button)]);
  return fs.readFileSync(await download.path());
}

test("a pump's operating point is drawn, follows its curve, and is inserted with both tables", async () => {
  const pane = await inExcel();
  await pane.click("Jobs");
  await pane.page.getByRole("button", { name: "Find a pump's operating point" }).click();
  await pane.shows(".legend", /Pump\s+System\s+Operating point/);
  const before = await pane.number("Q");
  await pane.type("curve 3 H", "30");
  await eventually(async () => (await pane.number("Q")) < before - 3, true);
  await pane.expectAccessible();
  await pane.click("Insert table and formula");
  await pane.notice(/Inserted/);
  expect(await pane.workbook.values("A16:C16")).toEqual([["Q m³/h", near(await pane.number("Q"), 1e-9), "OK"]]);
});

test("the example is drawn, changed from its diagram, and inserted with formulas that Explain reads back", async () => {
  const pane = await inExcel();
  await pane.click("Network");
  await pane.page.getByRole("button", { name: /^valve E-101 40/ }).click();
  await pane.type("set", "30");
  await pane.page.getByRole("button", { name: /^valve E-101 30/ }).waitFor();
  await pane.expectAccessible();
  const largest = await pane.number("Qlargest");
  await pane.click("Insert table and formula");
  await pane.notice(/Inserted at Sheet1!A1:\w+36/);
  expect(await pane.workbook.values("A29:D30")).toEqual([
    ["Link", "From", "To", "Flow [m³/h]"],
    ["Suction", "Basin", "S", near(largest, 1e-9)],
  ]);
  await pane.click("Load example");
  await pane.workbook.select("A29");
  await pane.click("Explain selected cell");
  await eventually(() => pane.number("Qlargest"), near(largest, 1e-9));
  await pane.click("Load example");
  await pane.workbook.select("A1:AB36");
  await pane.click("Load selected tables");
  await pane.notice(/Loaded the links, the nodes, the curves/);
  await eventually(() => pane.number("Qlargest"), near(largest, 1e-9));
});

test("separate areas are loaded together, and the diagram shows the way of the flow and the node in trouble", async () => {
  const pane = await inExcel();
  await pane.workbook.set("A1", LINKS);
  await pane.workbook.set("J9", NODES);
  await pane.workbook.select("A1:F3", "J9:L12");
  await pane.click("Network");
  await pane.click("Load selected tables");
  await pane.notice(/Loaded the links, the nodes\./);
  await eventually(() => pane.number("Qlargest"), near(flowOf(LINKS, NODES), 1e-9));
  const top = async (name) => (await pane.page.getByRole("button", { name }).boundingBox()).y;
  expect(await top(/^node <b>J<\/b>.*in trouble/)).toBeLessThan(await top(/^tank Low/));
});

test("in a browser an EPANET file is opened, kept over a reload, and saved again", async () => {
  const pane = await inBrowser();
  await pane.click("Network");
  const [town, broken] = ["town.inp", "broken.inp"].map((name) => path.join(folder, name));
  fs.writeFileSync(town, fileOf());
  fs.writeFileSync(broken, fileOf({ VALVES: ["V C E 100 GPV one"] }));
  await pane.page.locator("input[type=file]").setInputFiles(broken);
  await pane.notice(/Line \d+, in \[VALVES\]/);
  await pane.page.locator("input[type=file]").setInputFiles(town);
  await pane.notice(/Opened town.inp/);
  await eventually(() => readLink(new URL(pane.page.url()).hash)?.job.tag, "town");
  await pane.page.reload();
  await pane.page.getByRole("button", { name: /^valve V 34.6/ }).waitFor();
  const heads = (bytes) =>
    [...solveImported(readInp(bytes)).solution.steady.nodes.values()].slice(0, 8).map(({ node, H }) => [node.name, H]);
  expect(heads(await saved(pane, "Save for EPANET"))).toEqual(
    heads(fs.readFileSync(town)).map(([name, H]) => [name, near(H, 1e-4)]),
  );
  expect(readXlsx(await saved(pane, "Save tables and formulas")).cells.A1.formula).toMatch(/^_xldudf_HC_NETWORK/);
  expect(Object.values(readXlsx(await saved(pane, "Download .xlsx")).cells).map(({ value }) => value)).toContain(
    "V: C to E",
  );
});

test("a node that is renamed keeps its links, and a network is built from nothing", async () => {
  const pane = await inBrowser();
  await pane.click("Network");
  await pane.click("Clear example");
  for (const [name, z] of [
    ["Top", "9"],
    ["Bottom", ""],
  ]) {
    await pane.click("Add a node");
    for (const [field, text] of Object.entries({ node: name, z })) await pane.type(field, text);
    await pane.page.locator('.editor [name="p"]').fill("atm");
  }
  await pane.type("T", "20");
  await pane.click("Add a link");
  await pane.type("d", "50");
  await pane.type("L", "80");
  await pane.page.getByRole("button", { name: /^tank Top/ }).click();
  await pane.field("node").pressSequentially("X");
  const nodes = [
    ["node", "z", "p"],
    ["a", 9, "atm"],
    ["b", 0, "atm"],
  ];
  await eventually(
    () => pane.number("Qlargest"),
    near(
      flowOf(
        [
          ["from", "to", "d", "L", "roughness"],
          ["a", "b", 0.05, 80, "steel"],
        ],
        nodes,
      ),
      1e-9,
    ),
  );
});
