// The production pages in a real browser, and what tests do with them.
import fs from "node:fs";
import { launchBrowser, openTaskpane, serveSite } from "../host/browser";

const AXE = fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");
const WAIT_MS = 15_000;

/** Waits until `read` gives what is expected. */
export async function eventually(read, expected) {
  for (const end = Date.now() + WAIT_MS; ; await new Promise((resolve) => setTimeout(resolve, 25))) {
    try {
      return expect(await read()).toEqual(expected instanceof RegExp ? expect.stringMatching(expected) : expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

function controls(page) {
  page.setDefaultTimeout(WAIT_MS);
  const text = (selector) => async () =>
    (await page.locator(selector).allInnerTexts()).join("\n").replaceAll("\u00a0", " ");
  const click = (name) => page.getByRole("button", { name, exact: true }).click();
  return {
    page,
    text,
    click,
    shows: (selector, expected) => eventually(text(selector), expected),
    notice: (expected) => eventually(text(".notice"), expected),
    field: (name) => page.locator(`[name="${name}"]`),
    type: (name, value) => page.locator(`[name="${name}"]`).fill(value),
    pick: (label, value) => page.getByLabel(label, { exact: true }).selectOption(value),
    number: async (output) => Number(await page.locator(`[data-output="${output}"] data`).getAttribute("value")),
    async choose(id) {
      await click("Change component");
      await page.locator(`[data-component="${id}"]`).click();
    },
    async expectAccessible() {
      await page.evaluate(AXE);
      const { violations } = await page.evaluate("axe.run({ preload: false })");
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html.slice(0, 120))])).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThanOrEqual(0);
    },
  };
}

/** Opens pages for a file's tests. After each, no page may have thrown, broken its policy or called another origin. */
export function usePages() {
  let browser;
  let site;
  const checks = [];
  beforeAll(async () => ([browser, site] = await Promise.all([launchBrowser(), serveSite()])));
  afterAll(() => Promise.all([browser.close(), site.close()]));
  afterEach(() => Promise.all(checks.splice(0).map((check) => check())));

  return {
    async inBrowser(path = "index.html", { script, ...options } = {}) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
      const page = await context.newPage();
      const faults = [];
      const isForeign = (url) => url.origin !== new URL(site.url).origin;
      await context.route(isForeign, (route) => (faults.push(route.request().url()), route.abort()));
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      checks.push(async () => (await context.close(), expect(faults).toEqual([])));
      if (script) await page.addInitScript(script);
      await page.goto(new URL(path, site.url).href);
      return controls(page);
    },

    /** With office.js, and a host that refuses anything newer than ExcelApi 1.12. */
    async inExcel(options = {}) {
      const pane = await openTaskpane(browser, `${site.url}/taskpane.html`, {
        viewport: { width: 320, height: 700 },
        ...options,
      });
      checks.push(async () => (await pane.close(), expect(pane.pageErrors).toEqual([])));
      return { ...pane, ...controls(pane.page) };
    },
  };
}
