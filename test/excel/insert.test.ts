import { HC_FUNCTIONS } from "../../src/cells/call-function";
import { near } from "../support/near";
import { eventually, usePages } from "../taskpane/pane";

const { inExcel } = usePages();
const INSERT = "Insert at the selection";
const LOSS = near(0.05240612, 1e-6);

test("the page's own runtime answers every function, and About names the host", async () => {
  const pane = await inExcel();
  expect(await pane.host.call("WATER", [20])).toEqual([[near(998.2061, 1e-7)]]);
  for (const id of HC_FUNCTIONS.keys())
    expect((await pane.host.call(id, ["x"]))[0][0].message).toMatch(/"x"|blank|header/);
  await pane.click("About");
  await pane.shows(".details", /Version\s+\d+\.\d+\.\d+\s+Host\s+EXCEL\s+Platform\s+PC[^]*Excel API\s+1\.12/);
});

test("it inserts the formula that it shows, as one value or as the whole table", async () => {
  const pane = await inExcel();
  await pane.workbook.select("B2");
  await pane.click(INSERT);
  await pane.notice("Inserted at Sheet1!B2:C2.");
  expect([await pane.workbook.formula("B2"), await pane.workbook.value("B2")]).toEqual([
    await pane.text("code.formula")(),
    LOSS,
  ]);
  expect(await pane.workbook.value("C2")).toBe("OK");

  await pane.workbook.select("D1");
  await pane.pick("Gives", "all");
  await pane.click(INSERT);
  await pane.notice("Inserted at Sheet1!D1:G28.");
  expect(await pane.workbook.values("D1:G1")).toEqual([["Pressure loss", "ΔP", LOSS, "bar"]]);
  expect(await pane.workbook.usedRange()).toBe("Sheet1!B1:G28");
});

test("it asks before overwriting, also under a spill", async () => {
  const pane = await inExcel();
  pane.workbook.set("C9", "keep");
  await pane.pick("Gives", "all");
  await pane.click(INSERT);
  await pane.shows(".insert", /Sheet1!A1:D28 is not empty\. Overwrite 1 cell\?/);
  await pane.click("Cancel");
  expect(await pane.workbook.usedRange()).toBe("Sheet1!C9");
  await pane.click(INSERT);
  await pane.shows(".insert", /Overwrite/);
  await pane.workbook.select("K1");
  await pane.click("Overwrite");
  await pane.notice(/Inserted at Sheet1!A1/);
  expect(await pane.workbook.value("C1")).toEqual(LOSS);
});

test.each([
  ["a protected sheet", ({ workbook }) => workbook.protectSheet("Sheet1"), /"Sheet1" is protected/],
  ["cell-edit mode", ({ host }) => host.setCellEditMode(true), /editing a cell/],
  ["several areas", ({ workbook }) => workbook.select("A1", "C3"), /Several separate areas/],
])("%s gets a clear message, and nothing is lost", async (_, arrange, message) => {
  const pane = await inExcel();
  await pane.type("Q", "36");
  await arrange(pane);
  await pane.click(INSERT);
  await pane.notice(message);
  expect([await pane.workbook.usedRange(), await pane.field("Q").inputValue()]).toEqual([undefined, "36"]);
});

test("a linked field follows its cell, and becomes a reference", async () => {
  const pane = await inExcel();
  const { workbook } = pane;
  workbook.addSheet("Data sheet");
  workbook.set("'Data sheet'!B2", [[36], ["3.5 cm"], [20]]);
  for (const [i, name] of ["Q", "d0", "T"].entries()) {
    await workbook.select(`'Data sheet'!B${2 + i}`);
    await pane.click(`Link ${name} to the selected cell`);
    await pane.shows(`.field[data-input="${name}"]`, /Linked to 'Data sheet'!B/);
  }
  await pane.shows(".strip", /0\.2096 bar/);
  await pane.click(INSERT);
  await pane.notice(/write over 'Data sheet'!B4/);
  workbook.set("'Data sheet'!B2", 18);
  await workbook.select("Sheet1!A1");
  await pane.shows(".strip", /0\.05241 bar/);
  await pane.click(INSERT);
  await pane.notice(/Inserted/);
  expect(await workbook.formula("Sheet1!A1")).toMatch(
    `=HC.ORIFICE_ROUND('Data sheet'!B2/3600, 'Data sheet'!B3, "70.3 mm", "43.1 mm", "5 mm", HC.WATER('Data sheet'!B4, "rho")`,
  );
  workbook.set("'Data sheet'!B2", 36);
  expect(await workbook.value("Sheet1!A1")).toEqual(near(4 * 0.05240612, 1e-6));
  await pane.click("Unlink Q");
  await pane.shows("code.formula", /^=HC\.ORIFICE_ROUND\("\d+ m³\/h"/);
});

test("a linked field follows an edit and a recalculation, and keeps its link while it is solved for", async () => {
  const pane = await inExcel();
  const { workbook } = pane;
  workbook.set("A1", 18);
  await pane.click("Link Q to the selected cell");
  await pane.shows("code.formula", /Sheet1!A1\/3600/);
  for (const [event, flow] of Object.entries({ changed: 36, calculated: 9 })) {
    // Lets the refresh that follows each change of the job go by.
    await pane.page.waitForTimeout(500);
    workbook.set("A1", flow);
    await workbook.announce(event);
    await eventually(() => pane.field("Q").inputValue(), String(flow));
  }
  await pane.pick("Solve for", "Q");
  await pane.pick("Solve for", "");
  await pane.shows("code.formula", /^=HC\.ORIFICE_ROUND\(Sheet1!A1\/3600/);
});

describe("Explain", () => {
  const EXPLAIN = "Explain selected cell";

  test("loads literals, references, names and nested water, also from inside a spill", async () => {
    const pane = await inExcel();
    const { workbook } = pane;
    workbook.set("A1", [[18], ["70.3 mm"], [60]]);
    workbook.addName("pipe_bore", "=Sheet1!$A$2");
    workbook.set(
      "C1",
      '=HC.ORIFICE_ISO(A1/3600, "1.5 in", pipe_bore, HC.WATER($A$3), HC.WATER($A$3, "nu"), "all", "Flange taps")',
    );
    const loss = await workbook.value("E1");
    await workbook.select("D5");
    await pane.click(EXPLAIN);
    await pane.notice(/^Loaded Sheet1!C1, which asks for "all"\.\s*Undo$/);
    expect(await pane.number("dP")).toEqual(near(loss / 1e5, 1e-5));
    expect(await Promise.all(["Q", "d0", "d1", "taps", "T"].map((name) => pane.field(name).inputValue()))).toEqual([
      "0.005",
      "1.5",
      "70.3 mm",
      "flange",
      "60",
    ]);
    await pane.shows(
      "code.formula",
      /^=HC\.ORIFICE_ISO\(Sheet1!A1\/3600, "1.5 in", pipe_bore, HC\.WATER\(Sheet1!\$A\$3, "rho"\)/,
    );
  });

  test.each([
    ["=1+1", 2, /A1 holds no HC formula/],
    ["=HC.FITTING(0.005,50,1,998,1E-6)", "#VALUE!", /In the workbook: d is 50/],
    ["=HC.FITTING(0.005,0.05,1,998,1E-6)", 17, /17 is saved, but today's result is 3235/],
    ["=2*HC.FITTING({0.005;0.01},0.05,1,998,1E-6)", 1, /several cases.*does more than its call/],
    ["=HC.FITTING(OFFSET(B1,0,0),0.05,1,998,1E-6)", 1, /uses OFFSET/],
  ])("says what is amiss with %s", async (formula, saved, message) => {
    const pane = await inExcel();
    pane.workbook.plant("A1", formula, saved);
    await pane.click(EXPLAIN);
    await pane.notice(message);
  });
});

test("a line goes in as a table with its formula, and a selected table is loaded", async () => {
  const pane = await inExcel();
  const { workbook } = pane;
  await pane.click("Line");
  await pane.page.locator(".row-summary").first().click();
  await pane.page.locator(".row-form").getByLabel("Tag").fill("=1/2");
  const loss = await pane.number("dP");
  await workbook.select("B2");
  await pane.click("Insert table and formula");
  await pane.notice(/Inserted at Sheet1!B2:I10/);
  expect(await workbook.values("B2:D3")).toEqual([
    ["component", "tag", "d [mm]"],
    ["ENTRANCE_SHARP", "=1/2", 77.9],
  ]);
  expect([await workbook.formula("C10"), await workbook.value("C10")]).toEqual([
    expect.stringMatching(/^=HC\.LINE\("18 m³\/h", B2:I8, /),
    near(loss, 1e-5),
  ]);

  workbook.set("E4", 120);
  await workbook.select("B1:L9");
  await pane.click("Load selected table");
  await pane.notice(/Loaded 6 rows/);
  await eventually(() => pane.number("dP"), near(await workbook.value("C10"), 1e-5));
  await workbook.select("C10");
  await pane.click("Explain selected cell");
  await pane.notice(/asks for "dP bar"\. The rows are a copy/);
  await workbook.select("B1:L9");
  workbook.set("B4", "PIEP");
  await pane.click("Load selected table");
  await pane.notice(/Row 2 \(P-101\).*did you mean PIPE/);
});

test("it says so where what it has inserted shows an error", async () => {
  const pane = await inExcel();
  pane.workbook.addTable("Plates", "A1:F40");
  await pane.pick("Gives", "all");
  await pane.click(INSERT);
  await pane.notice(/^Inserted at Sheet1!A1:D\d+, but it shows #SPILL!: a result cannot spill inside a table/);
});
