import { usePages } from "./pane";

const { inBrowser, inExcel } = usePages();
const NARROW = { width: 320, height: 700 };

describe("axe finds nothing, and nothing scrolls sideways,", () => {
  test.each([
    ["light and wide", { colorScheme: "light" }],
    ["dark and narrow", { colorScheme: "dark", viewport: NARROW }],
    ["high contrast", { forcedColors: "active", viewport: NARROW }],
  ])(
    "in the browser's views, %s",
    async (_, options) => {
      const pane = await inBrowser("index.html", options);
      await pane.type("r", "40");
      await pane.page.getByText("Title block").click();
      await pane.page.locator(".working").evaluate((details) => (details.open = true));
      await pane.shows(".steps", /Jet velocity/);
      await pane.expectAccessible();
      await pane.pick("Solve for", "d0");
      await pane.type("Q", "much");
      await pane.expectAccessible();
      await pane.click("Load example");
      await pane.click("Change component");
      await pane.expectAccessible();
      await pane.click("Line");
      await pane.page.locator(".row-summary").nth(1).click();
      await pane.expectAccessible();
      for (const view of ["Formula", "About"]) {
        await pane.click(view);
        await pane.shows("h1", new RegExp(view));
        await pane.expectAccessible();
      }
    },
    120_000,
  );

  test.each(["light", "dark"])("in Excel's own views, %s", async (colorScheme) => {
    const pane = await inExcel({ colorScheme });
    pane.workbook.set("A1", [
      [36],
      ["=HC.WATER(20)"],
      ["=HC.WATER(120)"],
      ["=HC.BEND_MITRE(1E-5,0.1,90,1000,1E-6)"],
      ["=HC.WATER(LEN(A1))"],
    ]);
    pane.workbook.plant("A6", "=_xldudf_HC_WATER(20)", "#NAME?");
    await pane.click("Link Q to the selected cell");
    await pane.shows(".inputs", /Linked to/);
    await pane.workbook.select("A2");
    await pane.click("Insert at the selection");
    await pane.shows(".insert", /Overwrite/);
    await pane.expectAccessible();
    await pane.click("Workbook");
    await pane.click("Check workbook");
    await pane.shows(".tally", /Fine/);
    await pane.expectAccessible();
  });

  test.each(["index", "ORIFICE_ISO", "LINE"])("on the help page %s, which has a security policy", async (name) => {
    const pane = await inBrowser(`help/${name}.html`, { viewport: NARROW, colorScheme: "dark" });
    await pane.expectAccessible();
    expect(await pane.page.locator("meta[http-equiv]").getAttribute("content")).toMatch(/^default-src 'none'/);
  });
});

test("the browser pane's policy stops a script that was slipped in", async () => {
  const pane = await inBrowser();
  pane.page.removeAllListeners("console");
  await expect(pane.page.addScriptTag({ content: "window.ran = 1" })).rejects.toThrow(/Content Security Policy/);
});

test("Office's theme overrides the system's", async () => {
  const dark = {
    bodyBackgroundColor: "#262626",
    bodyForegroundColor: "#FFFFFF",
    controlBackgroundColor: "#363636",
    controlForegroundColor: "#FFFFFF",
  };
  const pane = await inExcel({ colorScheme: "light", officeTheme: dark });
  await pane.shows("h1", /orifice/);
  expect(await pane.page.evaluate("getComputedStyle(document.body).color")).toBe("rgb(255, 255, 255)");
});
