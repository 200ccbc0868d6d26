import { cell } from "../support/cells";
import { eventually, usePages } from "../taskpane/pane";

const { inExcel } = usePages();

async function checked(arrange) {
  const pane = await inExcel();
  arrange(pane.workbook);
  await pane.click("Workbook");
  const before = pane.host.syncCount;
  await pane.click("Check workbook");
  await pane.shows("h2", /with HC/);
  return { ...pane, syncs: pane.host.syncCount - before };
}

test("each formula is listed with its state and why, the worst first, and a click selects its cell", async () => {
  const pane = await checked((workbook) => {
    workbook.addSheet("Other one");
    workbook.set("'Other one'!C3", [[20], ["=HC.WATER(C3*6)"]]);
    workbook.addName("T_in", "='Other one'!$C$3");
    workbook.set("Sheet1!A1", [
      ["=HC.WATER(T_in)"],
      ["=HC.BEND_MITRE(1E-5,0.1,90,A1,1E-6)"],
      ["=HC.WATER(LEN(A1))"],
      ["'=HC.WATER(1)"],
      ["=SUM(A1)"],
      ["=HC.WATER({10;20})"],
    ]);
    workbook.plant("Sheet1!B1", "=HC.WATER(20)", 998);
    workbook.plant(
      "Sheet1!B2",
      "=SUM(HC.WATER(A6#/100))",
      cell("WATER", cell("WATER", 10) / 100) + cell("WATER", cell("WATER", 20) / 100),
    );
  });
  await pane.shows(".tally", "Error: 1 · Saved value differs: 1 · Outside validity: 1 · Not checkable: 1 · Fine: 3");
  await pane.shows(
    ".findings",
    /^'Other one'!C4\s+Error.*\n.*steam[^]*B1\s+Saved value differs\s+998 is saved[^]*A2\s+Outside validity\s+Re = 127[^]*A3\s+Not checkable\s+It uses LEN/,
  );
  await pane.page.locator(".finding").first().click();
  await eventually(() => pane.workbook.selection, "'Other one'!C4");
});

test("it offers to re-enter broken formulas, keeps their arguments, and leaves alone what has changed or is protected", async () => {
  const pane = await checked((workbook) => {
    workbook.set("B1", 20);
    workbook.plant("A1", [['=2*_xldudf_HC_WATER($B$1,"mu cP")'], ["=HC.WATER(B1)"], ["=HC.WATER(30)"]], "#NAME?");
    workbook.addSheet("Locked");
    workbook.plant("Locked!A1", "=HC.WATER(20)", "#NAME?");
    workbook.protectSheet("Locked");
  });
  pane.workbook.set("Sheet1!A3", "mine");
  await pane.click("Re-enter 4 formulas");
  await pane.notice(/Entered 2 formulas again\. Left alone.*: 2\./);
  expect(await pane.workbook.formulas("Sheet1!A1:A3")).toEqual([
    ['=2*HC.WATER($B$1,"mu cP")'],
    ["=HC.WATER(B1)"],
    ["mine"],
  ]);
  await pane.shows(".tally", "Error: 1 · Fine: 2");
});

test("10,000 formulas take no more syncs than 10", async () => {
  const withFormulas = (count) =>
    checked((workbook) => {
      workbook.set(
        "B1",
        Array.from({ length: count }, () => [0.005]),
      );
      const formulas = Array.from({ length: count }, (_, i) => [`=HC.FITTING(B${i + 1},0.05,1,998,1E-6)`]);
      workbook.plant("A1", formulas, cell("FITTING", 0.005, 0.05, 1, 998, 1e-6));
    });
  const [few, many] = [await withFormulas(10), await withFormulas(10_000)];
  await many.shows(".tally", "Fine: 10000");
  expect(many.syncs).toBe(few.syncs);
  expect(await many.page.locator(".finding").count()).toBe(100);
});

test("it waits for results that are on their way, and accuses none that never come", async () => {
  const busyFor = (busyMs) => (workbook) => {
    Object.assign(workbook, { busyMs }).set("A1", "=HC.WATER(20)");
    workbook.keepBusy(workbook.activeSheet, workbook.locate("A1").area);
  };
  await (await checked(busyFor(2000))).shows(".tally", "Fine: 1");
  await (await checked(busyFor(60_000))).shows(".tally", "Still calculating: 1");
});

test("it reads a table's columns, and a name that Excel gives with a decimal comma", async () => {
  const pane = await checked((workbook) => {
    Object.assign(workbook, { decimalMark: "," }).addName("bore", "=0.05");
    workbook.set("A1", [
      ["K", "Loss"],
      [2, null],
    ]);
    workbook.addTable("Valves", "A1:B2");
    workbook.plant("B2", "=HC.FITTING(0.005,bore,[@K],998,1E-6)", cell("FITTING", 0.005, 0.05, 2, 998, 1e-6));
  });
  await pane.shows(".tally", "Fine: 1");
});
