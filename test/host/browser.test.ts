/// <reference types="jest" />
import { rmSync } from "node:fs";
import type { Browser } from "playwright-core";
import { launchBrowser, openTaskpane, serveSite, type Served, type Taskpane } from "./browser";
import { writeTinySite } from "./tiny-site";

const site = writeTinySite();
const officeTheme = {
  bodyBackgroundColor: "#262626",
  bodyForegroundColor: "#ffffff",
  controlBackgroundColor: "#000000",
  controlForegroundColor: "#f0f0f0",
};
let browser: Browser;
let served: Served;
let pane: Taskpane;

beforeAll(async () => {
  [browser, served] = await Promise.all([launchBrowser(), serveSite(site)]);
});
beforeEach(async () => {
  pane = await openTaskpane(browser, `${served.url}taskpane.html`, { site, officeTheme });
});
afterEach(async () => {
  await pane.close();
  expect([...pane.pageErrors, ...pane.blockedRequests]).toEqual([]);
});
afterAll(async () => {
  await browser.close();
  served.close();
  rmSync(site, { recursive: true });
});

/** Runs the batch in the page, and gives its result or its error's code. */
function run(batch: (context: Excel.RequestContext) => unknown, options: Excel.RunOptions = {}): Promise<unknown> {
  const call = `Excel.run(${JSON.stringify(options)}, async (context) => (${batch.toString()})(context))`;
  return pane.page.evaluate(`${call}.catch((error) => error.code ?? String(error))`);
}

test("reads entries as Excel does, calculates them and spills", async () => {
  pane.workbook.busyMs = 0;
  const result = await run(async (context) => {
    const sheet = context.workbook.worksheets.add("My sheet");
    sheet.getRange("A1:G1").formulas = [["007", "'007", "-A1", "1/2/2020", "=1/0", "=HC.SCALE({1,2})", null]];
    const used = sheet.getUsedRangeOrNullObject(true).load("address, values, formulas, valueTypes");
    const parent = sheet.getRange("G1").getSpillParentOrNullObject().load("address");
    const none = sheet.getRange("A1").getSpillParentOrNullObject().load("address");
    await context.sync();
    return [used.address, used.values[0], used.formulas[0], used.valueTypes[0][4], parent.address, none.isNullObject];
  });
  expect(result).toEqual([
    "'My sheet'!A1:G1",
    [7, "007", -7, 43832, "#DIV/0!", 2, 4],
    [7, "007", "=-A1", 43832, "=1/0", "=HC.SCALE({1,2})", ""],
    "Error",
    "'My sheet'!F1",
    true,
  ]);
  expect(pane.host.syncCount).toBe(1);
});

test("keeps 10,000 planted values until their formulas are entered again", async () => {
  const formulas = Array.from({ length: 10_000 }, (_, i) => [`=_xldudf_HC_SCALE(${i})`]);
  pane.workbook.plant("A1", formulas, 12.5);
  expect(await pane.workbook.value("A2000")).toBe(12.5);
  await run(async (context) => {
    const range = context.workbook.worksheets.getActiveWorksheet().getRange("A1:A2000").load("formulas");
    await context.sync();
    range.formulas = range.formulas.map(([formula]) => [String(formula).replace("_xldudf_HC_", "HC.")]);
  });
  expect(await pane.workbook.values("A2000:A2001")).toEqual([[3998], [12.5]]);
});

test("records formats and page layout", async () => {
  const outcome = await run(async (context) => {
    const sheet = context.workbook.worksheets.getItem("sheet1");
    const range = sheet.getRangeByIndexes(0, 0, 1, 1).getResizedRange(1, 1);
    range.numberFormat = [["0.0"]];
    range.format.font.set({ bold: true, italic: true, color: "#000000", size: 9, name: "Arial" });
    range.format.set({ columnWidth: 80, rowHeight: 20, wrapText: true, fill: { color: "#eeeeee" } });
    range.format.set({ horizontalAlignment: "Left", verticalAlignment: "Top", protection: { locked: false } });
    range.format.borders.getItem("EdgeBottom").color = "#000000";
    range.format.borders.getItem("EdgeBottom").style = "Continuous";
    range.dataValidation.rule = { list: { inCellDropDown: true, source: "a,b" } };
    range.merge(true);
    const { custom } = range.conditionalFormats.add("Custom");
    custom.rule.formula = "=$A$1>1";
    sheet.showGridlines = false;
    sheet.pageLayout.orientation = "Landscape";
    sheet.pageLayout.zoom = { horizontalFitToPages: 1 };
    sheet.pageLayout.setPrintArea(range);
    await context.sync();
    custom.format.font.color = "#ffffff";
    custom.format.fill.color = "#ff0000";
  });
  expect(outcome).toBeUndefined();
  const format = { numberFormat: "0.0", "font.bold": true, columnWidth: 80, "borders.EdgeBottom.style": "Continuous" };
  expect(pane.workbook.format("B2")).toMatchObject(format);
  expect(pane.workbook.conditionalFormats()).toEqual([
    { address: "A1:B2", formula: "=$A$1>1", format: { "font.color": "#ffffff", "fill.color": "#ff0000" } },
  ]);
  expect(pane.workbook.sheet("Sheet1").pageLayout).toEqual({
    zoom: { horizontalFitToPages: 1 },
    orientation: "Landscape",
    printArea: "A1:B2",
  });
});

test("loads collections and nested properties", async () => {
  pane.workbook.addName("flow", "=Sheet1!$B$2");
  pane.workbook.addName("margin", "=1.1", "Sheet1");
  pane.workbook.protectSheet("Sheet1");
  const result = await run(async (context) => {
    const workbook = context.workbook.load("protection/protected");
    const names = workbook.names.load("items/name, items/formula, items/type");
    const sheets = workbook.worksheets.load("items/name");
    await context.sync();
    const sheet = sheets.items[0].load("protection/protected");
    sheet.names.load("items/name");
    await context.sync();
    return [
      workbook.protection.protected,
      sheet.protection.protected,
      names.items[0].toJSON(),
      sheet.names.items[0].name,
    ];
  });
  expect(result).toEqual([false, true, { name: "flow", formula: "=Sheet1!$B$2", type: "Range" }, "margin"]);
});

test("refuses what Excel refuses", async () => {
  const write = ({ workbook }: Excel.RequestContext): void => void (workbook.getSelectedRange().values = [[1]]);
  pane.workbook.protectSheet("Sheet1", ["B1"]);
  expect(await run(write)).toBe("AccessDenied");
  await pane.workbook.select("A1", "B1");
  expect(await run(write)).toBe("InvalidSelection");
  await pane.workbook.select("B1");
  pane.host.setCellEditMode(true);
  expect(await run(write)).toBe("InvalidOperationInCellEditMode");
  const syncs = pane.host.syncCount;
  const delayed = run(write, { delayForCellEdit: true });
  while (pane.host.syncCount === syncs) await pane.page.waitForTimeout(10);
  expect(await pane.workbook.value("B1")).toBe("");
  pane.host.setCellEditMode(false);
  await delayed;
  expect(await pane.workbook.value("B1")).toBe(1);
  expect(await run(({ workbook }) => workbook.worksheets.add("a/b"))).toBe("InvalidArgument");
  expect(await run(({ workbook }) => workbook.worksheets.add("SHEET1"))).toBe("ItemAlreadyExists");
  expect(await run(({ workbook }) => workbook.getSelectedRange().getExtendedRange("Down"))).toBe("ApiNotFound");
});

test("fails a batch part-way on request, with no rollback", async () => {
  const build = ({ workbook }: Excel.RequestContext): void =>
    void (workbook.worksheets.add().getRange("A1").values = [[1]]);
  pane.host.failOn("values");
  pane.host.failBatch(2, { code: "Timeout", afterActions: 0 });
  expect([await run(build), await run(build), await run(build)]).toEqual(["GeneralException", "Timeout", undefined]);
  expect([await pane.workbook.value("Sheet2!A1"), await pane.workbook.value("Sheet3!A1")]).toEqual(["", 1]);
});

test("reports an unknown member even if the page catches the error", async () => {
  await run(({ workbook }) => workbook.comments.load("items"));
  await expect(pane.close()).rejects.toThrow("Comments");
  pane.host.gaps.length = 0;
});

test("fires the selection-changed event", async () => {
  await run(({ workbook }) => void workbook.onSelectionChanged.add(async () => void (document.title = "moved")));
  await pane.workbook.select("C3");
  await pane.page.waitForFunction(() => document.title === "moved");
});

test("gives the page a theme, and calls its functions", async () => {
  expect(await pane.page.evaluate(() => Office.context.officeTheme)).toEqual(officeTheme);
  expect(await pane.host.call("SCALE", [21])).toEqual([[42]]);
});

test("aborts and records a request to another host", async () => {
  // Chromium resolves this name to the test's own server, which would answer.
  const url = `${served.url.replace("127.0.0.1", "elsewhere.localhost")}functions.json`;
  await expect(pane.page.evaluate((url) => fetch(url, { mode: "no-cors" }), url)).rejects.toThrow();
  expect(pane.blockedRequests.splice(0)).toEqual([url]);
});
