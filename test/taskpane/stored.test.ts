import fs from "node:fs";
import { exampleJob } from "../../src/jobs/examples";
import { linkFragment } from "../../src/taskpane/state/link";
import { initialState } from "../../src/taskpane/state/pane-state";
import { withRows } from "../support/jobs";
import { eventually, usePages } from "./pane";

const { inBrowser } = usePages();
const MARKUP = '<img src=x onerror="window.ran=1"><b id="planted">';
const stored = (json) => ({
  script: `localStorage.getItem("hc.pane") ?? localStorage.setItem("hc.pane", ${JSON.stringify(json)})`,
});

describe("what format version 1 stored opens whole, in every release", () => {
  test("a link", async () => {
    const pane = await inBrowser(`index.html${fs.readFileSync("test/fixtures/link-v1.txt", "utf8").trim()}`);
    await pane.shows(
      "code.formula",
      '=HC.ORIFICE_ISO_BORE("80 gpm", "7 psi", "tap", "DN65 sch 40", HC.WATER("140 °F", "rho"), HC.WATER("140 °F", "nu"), "d0 in", "flange", "30 psig", HC.WATER("140 °F", "pv"))',
    );
  });

  test("the pane's entries", async () => {
    const pane = await inBrowser("index.html", stored(fs.readFileSync("test/fixtures/pane-v1.json", "utf8")));
    await pane.shows(
      "code.formula",
      /^=HC\.LINE\("18 m³\/h", \{"component".*"PIPE","P-101".*"steel".*"FITTING","gate".*HC\.GLYCOL\("MEG", "30 %", "5 °C", "nu"\), "dP bar", "1 barg"\)$/,
    );
    expect(await pane.page.getByLabel("Revision").inputValue()).toBe("007");
    await pane.click("Component");
    await pane.shows("code.formula", /^=HC\.SOLVE\("PIPE", "V", "2 m\/s", "80 gpm", "\? d mm", "100 ft", "steel"/);
  });
});

test("a case can be sent as a link, and the last entries are remembered", async () => {
  const sender = await inBrowser();
  await sender.type("Q", "36");
  await sender.choose("VALVE");
  await sender.type("Kv", "36");
  await sender.page.waitForTimeout(600);
  const recipient = await inBrowser(sender.page.url());
  await recipient.shows('h1, [data-output="dP"] dd', "Valve\n0.9991 bar");
  await sender.page.goto(sender.page.url().split("#")[0]);
  await sender.choose("ORIFICE_ROUND");
  expect(await sender.field("Q").inputValue()).toBe("36");
});

test("it works where storage is blocked", async () => {
  const pane = await inBrowser("index.html", {
    script: 'Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } })',
  });
  await pane.type("Q", "36");
  await pane.shows('[data-output="dP"] dd', "0.2096 bar");
});

test("a damaged link says so, and entries from a newer version are set aside", async () => {
  await (
    await inBrowser(`index.html${linkFragment(initialState()).slice(0, -20)}`)
  ).notice(/link could not be opened.*cut short/);
  const pane = await inBrowser("index.html", stored('{"version":2}'));
  await pane.notice(/newer version/);
  await pane.type("Q", "36");
  await eventually(() => pane.page.evaluate('localStorage.getItem("hc.pane.unreadable")'), '{"version":2}');
});

test("markup in a link, a field or a formula stays text", async () => {
  const job = exampleJob("LINE", "metric");
  const rows = job.tables.table.with(0, { ...job.tables.table[0], tag: MARKUP });
  const pane = await inBrowser(`index.html${linkFragment({ ...initialState(), job: withRows(job, rows) })}`);
  const staysText = async (selector) => {
    await pane.shows(selector, expect.stringContaining(MARKUP));
    expect(await pane.page.evaluate('window.ran ?? document.querySelector("#planted")')).toBeNull();
  };
  await staysText(".line-rows");
  await pane.click("Formula");
  await staysText(".spill");
  await pane.click("Line");
  await pane.type("Q", MARKUP);
  await staysText(".results");
});
