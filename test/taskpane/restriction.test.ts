// Restrictions, meters and valves in the pane, at 350 px.
import { cell } from "../support/cells";
import { near } from "../support/near";
import { eventually, usePages } from "./pane";

const { inExcel } = usePages();

async function starting(title, entries = {}) {
  const pane = await inExcel({ viewport: { width: 350, height: 700 } });
  await pane.click("Jobs");
  await pane.page.getByRole("button", { name: title }).click();
  for (const [name, value] of Object.entries(entries)) await pane.type(name, value);
  return pane;
}

test("a plate that cavitates shows where it stands, and one action designs the cure", async () => {
  const pane = await starting("Size a restriction plate", {
    target: "4",
    Q: "12",
    d1: "DN50 sch 40",
    p1: "5 barg",
    T: "60",
  });
  await eventually(
    () => pane.page.locator(".gauge > svg").getAttribute("aria-label"),
    /Cavitation: critical, at σcav = 1\.45/,
  );
  await pane.shows(".gauge figcaption", /estimates to about 15 %/);
  await pane.expectAccessible();
  await pane.click("Design plates in series");
  await pane.shows(".strip", /n = 2[^]*In range/);
  await eventually(() => pane.page.locator(".train").textContent(), /17.*19\.5/);
  await pane.expectAccessible();
  await pane.pick("Gives", "d0");
  await pane.click("Insert at the selection");
  await pane.notice(/Inserted at Sheet1!A1:A2/);
  expect(await pane.workbook.values("A1:A2")).toEqual([[near(17.0197, 1e-5)], [near(19.4503, 1e-5)]]);
});

test("meters are compared at one reading, with the standard plate among them", async () => {
  const pane = await starting("Size a nozzle, venturi");
  await pane.click("Compare methods");
  const lossOf = (type) =>
    cell("METER_BORE", 0.02, 25e3, "tap", 0.1023, type, cell("WATER", 20), cell("WATER", 20, "nu"), "dP bar")
      .toPrecision(3)
      .slice(0, -1);
  await pane.shows(
    ".comparison",
    new RegExp(
      `same reading[^]*ISO 5167 orifice plate[^]*venturi machined[^]*${lossOf("venturi machined")}[^]*wedge[^]*${lossOf("wedge")}`,
    ),
  );
});

test("a line is solved for a row's dimension, is inserted with its check, and keeps the value afterwards", async () => {
  const pane = await starting("Loss in a line");
  await pane.pick("Solve for", { label: "Row 5, P-102: length" });
  await pane.type("target", "0.5");
  await pane.shows(".strip", /L = 4\d\.\d+ m/);
  const length = await pane.number("L");
  await pane.click("Insert table and formula");
  await pane.notice(/Inserted/);
  expect(await pane.workbook.values("A9:C9")).toEqual([["L m", near(length, 1e-6), "OK"]]);
  await pane.pick("Solve for", "");
  await eventually(() => pane.number("dP"), near(0.5, 1e-6));
});

test("a value that was solved for goes along into the next job, and an example's stays an example", async () => {
  const pane = await starting("Size a restriction plate", {
    target: "3.5",
    Q: "35",
    d1: "3 in sch 80",
    p1: "20 barg",
    T: "85",
  });
  await pane.shows(".strip", /d0 = 26\.54/);
  await pane.click("Jobs");
  await pane.page.getByRole("button", { name: "Flow from a transmitter" }).click();
  await eventually(() => pane.field("d0").inputValue(), /^26\.5[34]/);
  await pane.click("Jobs");
  await pane.page.getByRole("button", { name: "Loss in a line" }).click();
  await pane.shows(".example-note", /Q/);
});
