import fs from "node:fs";
import { gzipSync } from "node:zlib";
import { subjectById } from "../../src/hydraulics/catalogue";
import { COMPONENTS } from "../../src/hydraulics/components/all";
import { applies } from "../../src/hydraulics/model/parameters";
import { exampleJob } from "../../src/jobs/examples";
import { outcomeOf } from "../../src/jobs/outcome";
import { readXlsx } from "../sheets/read-xlsx";
import { formula } from "../support/cells";
import { near } from "../support/near";
import { eventually, usePages } from "./pane";

const { inBrowser } = usePages();

test("it opens on the worked example, with no office.js, in under 225 kB at the pane's width", async () => {
  const pane = await inBrowser("index.html", { viewport: { width: 350, height: 700 } });
  await pane.page.locator(".working").evaluate((details) => (details.open = true));
  await pane.shows(".results", /0\.05241 bar[^]*Turbulent flow[^]*Inside the method's range/);
  await pane.shows('[data-step="K0"]', /eq\. 13\.8[^]*0\.38878/);
  const loaded = await pane.page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname),
  );
  const weight = (files) => files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(`dist/site${file}`)).length, 0);
  const shared = loaded.filter((file) => file !== "/browser.js");
  expect(shared.length).toBeGreaterThan(2);
  expect(weight([...shared, "/browser.js", "/index.html"])).toBeLessThan(225_000);
  expect(weight([...shared, "/taskpane.js", "/taskpane.html"])).toBeLessThan(225_000);
  expect(await pane.page.evaluate("typeof Office")).toBe("undefined");
});

test("every component has its form, sketch, equations, chart and formula", async () => {
  const pane = await inBrowser("index.html", { viewport: { width: 320, height: 700 } });
  for (const { id } of COMPONENTS) {
    await pane.choose(id);
    await pane.click("Load example");
    const { values, inputs, subject } = outcomeOf(exampleJob(id, "metric"));
    await eventually(() => pane.number("dP"), near(values.dP / 1e5, 1e-5));
    const names = subject.outputs.filter((output) => applies(output, inputs)).map(({ name }) => name);
    await eventually(
      () => pane.page.locator("[data-step]:has(math)").evaluateAll((items) => items.map((item) => item.dataset.step)),
      expect.arrayContaining(names),
    );
    for (const { name } of subjectById(id).parameters.filter(
      ({ optional, name }) => !optional && !["rho", "nu"].includes(name),
    )) {
      await pane.field(name).focus();
      await eventually(() => pane.page.locator(".dimension.active").getAttribute("data-input"), name);
    }
    expect(formula(await pane.text("code.formula")())).toEqual([[near(values.dP / 1e5)]]);
    await pane.page.locator(".chart").scrollIntoViewIfNeeded();
    await pane.page.locator(".chart canvas").waitFor();
    await pane.page.locator(".working").evaluate((details) => (details.open = true));
    const overflowing = await pane.page
      .locator(".equation")
      .evaluateAll((items) =>
        items.filter((item) => item.scrollWidth > item.clientWidth + 1).map((item) => item.textContent),
      );
    expect([id, overflowing]).toEqual([id, []]);
  }
}, 180_000);

test("a field reads text as the cells do, and shows its own error", async () => {
  const pane = await inBrowser();
  await pane.type("d0", "3,5 cm");
  await pane.shows('.field[data-input="d0"]', /Read as 35 mm/);
  expect(await pane.number("dP")).toEqual(near(0.0524061, 1e-6));
  await pane.type("d0", "80");
  await pane.shows('.field[data-input="d0"]', /not below d1 = 70.3 mm/);
  await pane.type("d1", "1,234");
  await pane.type("r", "-1");
  await pane.shows('.field[data-input="d1"]', /ambiguous/);
  await pane.shows('.field[data-input="r"]', /must not be negative/);
  await pane.shows('[data-output="dP"], [data-step], code.formula', "");
});

test("the switch converts every value, and a unit menu changes what the number means", async () => {
  const pane = await inBrowser();
  await pane.page.getByLabel("US", { exact: true }).check();
  await eventually(() => pane.number("dP"), near(5240.612 / 6894.757, 2e-6));
  expect([await pane.field("d0").inputValue(), await pane.field("T").inputValue()]).toEqual(["1.37795", "68"]);
  await pane.page.getByLabel("SI", { exact: true }).check();
  await pane.shows('[data-output="dP"] dd', "5241 Pa");
  await pane.type("Q", "10");
  await pane.pick("Unit of Q", "L/s");
  await pane.shows('[data-output="dP"] dd', "20962 Pa");
});

test("the equation shown is the branch that applies, and warnings are in words", async () => {
  const pane = await inBrowser();
  await pane.shows('[data-step="lambda"]', /0\.622[^]*≤/);
  await pane.type("r", "40");
  await pane.shows('[data-step="lambda"] .equation', /^\S+\s*=\s*1$/);
  await pane.shows(".results .warning", /r = 40 mm is not below rMax = 17.65 mm: the rounding does not fit/);
  await pane.shows(".legend", /Outside the method's range/);
});

test("the liquid can be given directly, with a dynamic viscosity", async () => {
  const pane = await inBrowser();
  await pane.type("T", "120");
  await pane.shows('.field[data-input="p"]', /steam/);
  await pane.type("T", "20");
  await pane.pick("Kind", "");
  await pane.type("rho", "800");
  await pane.type("nu", "80");
  await pane.pick("Unit of nu", "cP");
  await pane.shows(".regime", /Laminar flow.*905\.6/);
});

test("a liquid's state survives a look at another kind, and a blank shows what it stands for", async () => {
  const pane = await inBrowser();
  await pane.type("T", "60");
  await pane.pick("Kind", "");
  await pane.pick("Kind", "WATER");
  await eventually(() => pane.field("T").inputValue(), "60");
  await pane.pick("Unit of T", "°F");
  await eventually(() => pane.field("T").getAttribute("placeholder"), "32");
});

test("Undo is withdrawn once it would throw a new entry away", async () => {
  const pane = await inBrowser();
  await pane.click("Load example");
  await pane.notice(/Undo/);
  await pane.type("Q", "36");
  await pane.notice("");
});

test("where numbers have a decimal comma, the formula can be copied with semicolons", async () => {
  const pane = await inBrowser("index.html", { locale: "de-DE", permissions: ["clipboard-read", "clipboard-write"] });
  await pane.choose("FITTING");
  await pane.type("K", "0,25");
  await pane.click("Copy with semicolons");
  await pane.notice("Copied.");
  const copied = await pane.page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^=HC\.FITTING\("18 m³\/h"; "[\d.]+ mm"; 0,25; HC\.WATER\("20 °C"; "rho"\);/);
  expect(formula(copied)).toEqual(formula(await pane.text("code.formula")()));
});

test("any field can be solved for, and the ISO plate has its own functions", async () => {
  const pane = await inBrowser();
  await pane.pick("Solve for", "d0");
  await eventually(() => pane.number("d0"), near(35, 1e-6));
  await pane.type("target", "0.00001");
  await pane.shows('.field[data-input="target"]', /range that can be reached/);
  await pane.type("target", "0.1");
  await pane.shows("code.formula", /^=HC\.SOLVE\("ORIFICE_ROUND", "dP", "0.1 bar", "18 m³\/h", "\? d0 mm"/);
  await pane.pick("Solve for", "rho");
  await eventually(() => pane.number("rho"), near(998.206, 1e-5));

  await pane.choose("ORIFICE_ISO");
  await pane.click("Load example");
  await pane.pick("Solve for", "Q");
  await pane.pick("Given", "dPtap");
  await pane.shows("code.formula", /^=HC\.ORIFICE_ISO_FLOW\("0\.34404\d+ bar", "tap"/);
  await pane.pick("Solve for", "d0");
  await pane.shows("code.formula", /^=HC\.ORIFICE_ISO_BORE\("18 m³\/h"/);
  expect(await pane.number("d0")).toEqual(near(35, 1e-6));
});

test("a case can be entered by keyboard alone", async () => {
  const pane = await inBrowser("index.html", { viewport: { width: 320, height: 700 } });
  const { keyboard } = pane.page;
  async function tabTo(selector) {
    for (let presses = 0; !(await pane.page.locator(`${selector}:focus`).count()); presses++) {
      expect(presses).toBeLessThan(40);
      await keyboard.press("Tab");
    }
  }
  await tabTo('[aria-label="Change component"]');
  await keyboard.press("Enter");
  await pane.page.locator("[type=search]:focus").waitFor();
  await keyboard.type("Kvs strainer");
  await keyboard.press("Enter");
  await tabTo('[name="Kv"]');
  await keyboard.type("18");
  await pane.shows(".strip", /0\.9991 bar/);
});

test("the formula line shows a spill, an error, and opens in the form", async () => {
  const pane = await inBrowser();
  await pane.click("Formula");
  await pane.shows(".spill tr:first-child", /Pressure loss\s+ΔP\s+0\.0524061\s+bar/);
  const line = pane.page.getByRole("textbox", { name: "Formula" });
  await line.fill("=HC.WATER({20;120})");
  await pane.shows(".spill", /998\.206[^]*#VALUE!.*steam/);
  await line.fill("=HC.WATER(20");
  await pane.shows(".results", /closing "\)"/);
  await line.fill('=HC.VALVE("10 m3/h", 0.05, 10, 999.1, 1E-6)');
  await pane.shows(".spill", "100000");
  await pane.click("Open in the form");
  await pane.shows('h1, [data-output="dP"] dd', "Valve\n1 bar");
  await pane.click("Undo");
  await pane.shows("h1", "Round-edged orifice");
});

test("the portable sheet downloads with its values and its title block", async () => {
  const pane = await inBrowser();
  await pane.page.getByText("Title block").click();
  await pane.page.getByLabel("Tag").fill("=FO-101");
  await pane.shows("details:has(.title-block) summary", /^Title block\s+Tag =FO-101$/);
  const [download] = await Promise.all([pane.page.waitForEvent("download"), pane.click("Download .xlsx")]);
  const { cells } = readXlsx(fs.readFileSync(await download.path()));
  expect(cells.G2).toEqual({ value: "=FO-101" });
  expect(Object.values(cells)).toContainEqual({ formula: expect.any(String), value: near(0.0524061, 1e-6) });
});

test("a long line's sheet downloads too", async () => {
  const pane = await inBrowser();
  await pane.click("Formula");
  await pane.page
    .getByRole("textbox", { name: "Formula" })
    .fill(`=HC.LINE(0.005, {"component","d","L","roughness"${';"PIPE",0.07,1,"steel"'.repeat(100)}}, 998, 1E-6)`);
  await pane.shows(".spill td", /^\d+(\.\d+)?$/);
  await pane.click("Open in the form");
  const [download] = await Promise.all([pane.page.waitForEvent("download"), pane.click("Download .xlsx")]);
  expect(Object.keys(readXlsx(fs.readFileSync(await download.path())).cells).length).toBeGreaterThan(10_000);
});

test("a line's rows can be added, changed, moved and removed", async () => {
  const pane = await inBrowser();
  await pane.click("Line");
  await pane.shows("h1", "Loss in a line");
  const before = await pane.number("dP");
  await pane.page.locator(".row-summary").nth(4).click();
  await pane.page.getByLabel("New row").fill("valve");
  await pane.click("Add");
  await pane.type("Kv", "18");
  await eventually(() => pane.number("dP"), near(before + 0.999105, 1e-5));
  await pane.shows(
    ".line-row:nth-child(6) .row-summary",
    new RegExp(`6. Valve[^]*${((100 * 0.999105) / (before + 0.999105)).toFixed(1)} %[^]*leaves 0.\\d+ bara`),
  );
  await pane.click("Move up");
  await pane.page.keyboard.press("Enter");
  await pane.shows(".line-row:nth-child(4) strong", "4. Valve");
  await pane.type("Kv", "wide");
  await pane.shows('.field[data-input="Kv"]', /must be a number/);
  await pane.click("Remove row");
  await eventually(() => pane.number("dP"), before);
  await pane.page.locator(".row-summary").first().click();
  await pane.click("Remove row");
  await pane.shows(".line-row:first-child .note", /^d 77.9 mm, L 12 m/);
  await pane.pick("Solve for", "Q");
  await pane.shows("code.formula", /^=HC\.LINE_FLOW\(/);
});
