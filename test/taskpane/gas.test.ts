// Gas and steam in the pane, at 350 px.
import { cell } from "../support/cells";
import { near } from "../support/near";
import { usePages } from "./pane";

const { inExcel } = usePages();

test("the jobs ask once for the fluid, and a purge orifice is sized, warned of and inserted", async () => {
  const pane = await inExcel({ viewport: { width: 350, height: 700 } });
  await pane.click("Jobs");
  await pane.page.getByText("Gas or steam", { exact: true }).click();
  await pane.expectAccessible();
  await pane.page.getByRole("button", { name: "Size a restriction orifice for gas" }).click();
  const entries = { G: "20 Nm3/h", d1: "DN25 sch 40", t: "3 mm", gas: "N2", p1: "7 barg", target: "0.1 barg" };
  for (const [name, value] of Object.entries(entries)) await pane.type(name, value);
  await pane.shows("body", /not for relief sizing/);
  await pane.expectAccessible();
  await pane.click("Insert at the selection");
  await pane.notice(/Inserted at Sheet1!A1/);
  const bore = cell("GAS_ORIFICE_BORE", "20 Nm3/h", "DN25 sch 40", "3 mm", "N2", "7 barg", 20, "0.1 barg", "d0 mm");
  expect(await pane.workbook.values("A1")).toEqual([[near(bore, 1e-8)]]);
});
