// Real jobs from a fresh pane at 350 px. A click or a filled field is one action, and a menu two.
import { cell } from "../support/cells";
import { near } from "../support/near";
import { eventually, usePages } from "./pane";

const { inExcel, inBrowser } = usePages();
const NARROW = { viewport: { width: 350, height: 700 } };

async function counting(opening = inExcel(NARROW)) {
  const pane = await opening;
  const counted = { actions: 0 };
  const as =
    (cost, work) =>
    (...args) => ((counted.actions += cost), work(...args));
  return Object.assign(counted, pane, {
    click: as(1, pane.click),
    type: as(1, pane.type),
    pick: as(2, pane.pick),
    start: as(2, async (title) => (await pane.click("Jobs"), pane.page.getByRole("button", { name: title }).click())),
    /** Types into whatever has the focus, and goes on. */
    enter: as(1, async (text) => (await pane.page.keyboard.insertText(text), pane.page.keyboard.press("Enter"))),
  });
}

const isInView = (pane, selector) =>
  pane.page
    .locator(selector)
    .evaluate((item) => item.getBoundingClientRect().top >= 0 && item.getBoundingClientRect().bottom <= innerHeight);

async function sizePlate(pane) {
  await pane.start("Size a restriction plate");
  for (const [name, value] of Object.entries({ target: "4", Q: "12", d1: "DN50 sch 40", p1: "19 barg", T: "60" }))
    await pane.type(name, value);
}

test("a restriction plate with its cavitation check takes 8 actions, and three methods one more", async () => {
  const pane = await counting();
  await sizePlate(pane);
  await pane.shows(".strip", /d0 = 15\.29 mm[^]*In range[^]*β = 0\.2914/);
  await pane.shows(".results", /Differential at the taps[^]*(Vena contracta|Cavitation)/);
  expect([await isInView(pane, ".answer"), await isInView(pane, ".insert")]).toEqual([true, true]);
  await pane.click("Insert at the selection");
  await pane.notice(/Inserted/);
  expect(await pane.workbook.values("A1:B1")).toEqual([[near(15.2948, 1e-5), "OK"]]);
  expect(pane.actions).toBe(8);

  await pane.click("Compare methods");
  await pane.shows(
    ".comparison table",
    /ISO 5167 orifice plate\s+15\.29\s+Orifice, Crane method\s+15\.3\d?\s+Sharp-edged orifice\s+15\.\d+\s+Spread\s+[\d.]+ %/,
  );
  await pane.expectAccessible();
});

test("a transmitter's flow takes 9 actions", async () => {
  const pane = await counting();
  await pane.start("Flow from a transmitter");
  for (const [name, value] of Object.entries({ target: "170 mbar", d0: "50", d1: "3 in sch 80", T: "5" }))
    await pane.type(name, value);
  await pane.pick("Kind", "GLYCOL");
  await pane.click("Insert at the selection");
  await pane.notice(/Inserted/);
  const glycol = ["rho", "nu"].map((output) => cell("GLYCOL", "MEG", 0.3, 5, output));
  expect(await pane.workbook.value("A1")).toEqual(
    near(cell("ORIFICE_ISO_FLOW", "170 mbar", "tap", 0.05, "3 in sch 80", ...glycol, "Q m3/h")),
  );
  await pane.shows(".results", /Discharge coefficient[^]*Uncertainty of C/);
  expect(pane.actions).toBe(9);
});

test("a ten-row line takes under 30 actions, its rows by keyboard alone", async () => {
  const pane = await counting();
  await pane.start("Loss in a line");
  await pane.click("Clear example");
  await pane.type("Q", "30");
  await pane.type("T", "20");
  await pane.page.getByLabel("New row").focus();
  const rows = [
    ["sharp entrance", "DN80 sch 40"],
    ["pipe", "4"],
    ["fitting", "0.15"],
    ["straight", "40"],
    ["round bend", "LR", "90"],
    ["valve", "90"],
    ["sharp contraction", "DN65 sch 40"],
    ["pipe", "25"],
    ["mitre bend", "45"],
    ["exit"],
  ];
  for (const text of rows.flat()) await pane.enter(text);
  await pane.click("Insert table and formula");
  await pane.notice(/Inserted/);
  expect(pane.actions).toBe(26);

  const table = [
    ["component", "d", "L", "roughness", "K", "r", "angle", "Kv", "d2"],
    ["ENTRANCE_SHARP", "DN80 sch 40", 0, 0, 0, 0, 0, 0, 0],
    ["PIPE", 0, 4, "steel", 0, 0, 0, 0, 0],
    ["FITTING", 0, 0, 0, 0.15, 0, 0, 0, 0],
    ["PIPE", 0, 40, "steel", 0, 0, 0, 0, 0],
    ["BEND_ROUND", 0, 0, "steel", 0, "1.5D", 90, 0, 0],
    ["VALVE", 0, 0, 0, 0, 0, 0, 90, 0],
    ["CONTRACTION_SHARP", 0, 0, 0, 0, 0, 0, 0, "DN65 sch 40"],
    ["PIPE", 0, 25, "steel", 0, 0, 0, 0, 0],
    ["BEND_MITRE", 0, 0, 0, 0, 0, 45, 0, 0],
    ["EXIT_SHARP", 0, 0, 0, 0, 0, 0, 0, 0],
  ];
  const loss = cell("LINE", "30 m3/h", table, cell("WATER", 20), cell("WATER", 20, "nu"), "dP bar");
  expect(await pane.workbook.values("B13:C13")).toEqual([[near(loss), "OK"]]);
  await pane.shows(".line-row:nth-child(2) .row-figures", /1\.75 m\/s/);
});

test("rows can be pasted from a spreadsheet, and keep the notes on reading them", async () => {
  const pane = await inBrowser();
  await pane.click("Line");
  await pane.page.getByLabel("New row").evaluate((box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, "Type\tID [mm]\tL [m]\tMaterial\tElevation\r\npipe\t52,5\t30\tsteel\t10\r\n");
  await pane.shows(".line-row strong", "1. Straight pipe");
  await pane.shows(".results", /"Elevation" were not used/);
  await pane.click("The rows are right as loaded");
  await pane.shows(".results", /Inside the method's range/);
});

test("another method keeps the flow, the plate, the liquid and the tag, and another job drops the tag", async () => {
  const pane = await counting(inBrowser());
  await sizePlate(pane);
  await pane.page.getByText("Title block").click();
  await pane.page.getByLabel("Tag").fill("RO-101");
  await pane.choose("ORIFICE_SHARP");
  await pane.shows(
    "code.formula",
    /^=HC\.SOLVE\("ORIFICE_SHARP", "dP", "4 bar", "12 m³\/h", "\? d0 mm", "DN50 sch 40", "DN50 sch 40", HC\.WATER\("60 °C"/,
  );
  await pane.shows("summary", /Tag RO-101/);
  await pane.start("Flow from a transmitter");
  await pane.shows(".title-block, summary", /^(?![^]*RO-101)/);
  await pane.click("Undo");
  await pane.shows("summary", /Tag RO-101/);
});

test("a typed target stays when what it stands for is changed", async () => {
  const pane = await inBrowser();
  await pane.choose("ORIFICE_ISO");
  await pane.pick("Solve for", "Q");
  await pane.type("target", "170 mbar");
  await pane.pick("Given", "dPtap");
  await pane.shows("code.formula", /^=HC\.ORIFICE_ISO_FLOW\("170 mbar", "tap"/);
});

test("an example's values are marked until edited, and one action clears them", async () => {
  const pane = await inBrowser();
  await pane.type("Q", "36");
  await pane.shows(".example-note span", "From the example: d0, d1, d2, r, T");
  await pane.click("Clear example");
  expect(await Promise.all(["Q", "d0", "T"].map((name) => pane.field(name).inputValue()))).toEqual(["36", "", ""]);
  await pane.click("Undo");
  await pane.shows(".strip", /0\.2096 bar/);
});

test.each([
  ["reducer", /contraction|expansion/i],
  ["Cv", /valve/i],
  ["RO sizing", /restriction|orifice/i],
  ["transmiter", /transmitter/],
  ["pipe pressure drop", /pipe|line/i],
  ["steam viscosity water", /Properties of a gas/],
  ["water viscosity IAPWS", /WATER/],
])("a search for %s finds it first", async (words, found) => {
  const pane = await inBrowser();
  await pane.click("Jobs");
  await pane.page.getByLabel("Search").fill(words);
  await eventually(() => pane.page.locator(".chooser li strong").first().innerText(), found);
});
