import { near } from "../support/near";
import { eventually, usePages } from "../taskpane/pane";

const { inExcel } = usePages();

async function addSheet(pane, form) {
  await pane.click(`Add ${form} sheet`);
  await pane.notice(/^Added the sheet/);
  const labels = (await pane.workbook.values("A1:A400")).flat();
  return (label, column = "C") => `${column}${labels.indexOf(label) + 1}`;
}

test.each(["live", "portable"])("a %s sheet recalculates when an input is changed", async (form) => {
  const pane = await inExcel();
  const { workbook } = pane;
  const cell = await addSheet(pane, form);
  expect(await workbook.value(cell("Pressure loss"))).toEqual(near(0.05240612, 1e-6));
  workbook.set(cell("Volume flow"), 36);
  expect(await workbook.value(cell("Pressure loss"))).toEqual(near(4 * 0.05240612, 1e-6));
  workbook.set(cell("Volume flow"), 0.1);
  expect(await workbook.value(cell("Validity check", "B"))).toMatch(/Re0 = 1007.1 is below 10000/);
  expect(workbook.format(cell("Volume flow"))).toMatchObject({ "fill.color": "#FFF8DC" });
  expect(workbook.conditionalFormats().filter(({ address }) => address === cell("Validity check", "B"))).toHaveLength(
    2,
  );
  expect(workbook.sheet("Round-edged orifice").pageLayout).toMatchObject({
    zoom: { horizontalFitToPages: 1 },
    paperSize: "A4",
  });
  expect(workbook.activeSheet.pictures).toEqual([expect.objectContaining({ width: 207 })]);
});

test.each(["live", "portable"])("a line's %s sheet has the pane's loss", async (form) => {
  const pane = await inExcel();
  await pane.click("Line");
  await pane.shows("h1", "Loss in a line");
  const cell = await addSheet(pane, form);
  expect(await pane.workbook.value(cell("Pressure loss"))).toEqual(near(await pane.number("dP"), 1e-5));
});

test("a live sheet passes Check workbook, and its call can be explained", async () => {
  const pane = await inExcel();
  await addSheet(pane, "live");
  await pane.click("Workbook");
  await pane.click("Check workbook");
  await pane.shows(".tally", "Fine: 4");
  await pane.workbook.select("K2");
  await pane.click("Explain selected cell");
  await pane.shows(".strip", /0\.05241 bar/);
});

test("typed text stays that text, and no sheet is replaced", async () => {
  const pane = await inExcel();
  const typed = {
    Project: "-5 bar line",
    Tag: "=cmd|'/C calc'!A0",
    By: "'quoted",
    Date: "1/2",
    Checked: "TRUE",
    Revision: "007",
  };
  await pane.page.getByText("Title block").click();
  for (const [label, text] of Object.entries(typed)) await pane.page.getByLabel(label, { exact: true }).fill(text);
  await addSheet(pane, "portable");
  expect((await pane.workbook.values("A2:G4")).flatMap((row) => [row[1], row[6]])).toEqual(Object.values(typed));
  await pane.click("Add live sheet");
  await eventually(() => pane.workbook.sheetNames(), ["Sheet1", "=cmd|' C calc'!A0", "=cmd|' C calc'!A0 (2)"]);
});

test.each([
  ["fails part-way", ({ host }) => host.failOn("merge"), /Excel refused that/],
  ["meets a protected structure", ({ workbook }) => workbook.protectStructure(), /structure is protected/],
  ["meets cell-edit mode", ({ host }) => host.setCellEditMode(true), /editing a cell/],
])("a write that %s leaves no half sheet", async (_, arrange, message) => {
  const pane = await inExcel();
  arrange(pane);
  await pane.click("Add portable sheet");
  await pane.notice(message);
  expect(pane.workbook.sheetNames()).toEqual(["Sheet1"]);
});
