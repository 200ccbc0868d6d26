import { unitOfFormat } from "../../src/jobs/stated-unit";
import { usePages } from "../taskpane/pane";

const { inExcel } = usePages();

async function linked(name, arrange, address = "A1", kind = "WATER") {
  const pane = await inExcel();
  await pane.pick("Kind", kind);
  arrange(pane.workbook);
  await pane.workbook.select(address);
  await pane.click(`Link ${name} to the selected cell`);
  return { ...pane, says: (expected) => pane.shows(`.field[data-input="${name}"]`, expected) };
}

const formatted = (value, code) => (workbook) => {
  workbook.set("A1", value);
  workbook.activeSheet.formats.set(workbook.locate("A1").area, "numberFormat", code);
};

test("a cell in percent format holds the fraction", async () => {
  const pane = await linked("fraction", formatted(0.3, "0%"), "A1", "GLYCOL");
  await pane.says(/taken from its percent format/);
  await pane.shows("code.formula", /HC\.GLYCOL\("MEG", Sheet1!A1, /);
});

test("a unit in the number format is taken, and one of another kind is refused", async () => {
  await (await linked("d0", formatted(1.5, '0.00\\ "in"'))).shows("code.formula", /Sheet1!A1\*0.0254/);
  await (await linked("d0", formatted(1.5, '0.0 "bar"'))).notice(/that cell is in bar, which is no unit for d0/);
});

test.each([
  ['=HC.WATER(60,"nu")', "A1", /, Sheet1!A1, "dP/],
  ['=HC.WATER(60,{"rho","nu cSt"})', "B1", /, Sheet1!B1\/1000000, "dP/],
  ['=HC.WATER(60,"all metric")', "C2", /Sheet1!C2,",","."\)&" cP"/],
])("the unit of %s at %s is taken", async (text, address, written) => {
  const pane = await linked("nu", (workbook) => workbook.set("A1", text), address, "");
  await pane.says(/taken from its call of HC.WATER/);
  await pane.shows("code.formula", written);
});

test("any other number says how it is read, and is doubted as in a cell", async () => {
  const pane = await linked("nu", (workbook) => workbook.set("A1", '=HC.WATER(60,"nu")*1'), "A1", "");
  await pane.says(/Its number is read as 4\.74\d*e-7 cSt/);
  await pane.shows(".results", /converted twice/);
});

test("a link to an empty cell says so, in the field and in the verdict", async () => {
  const pane = await linked("T", () => {});
  await pane.says(/Sheet1!A1, which is empty/);
  await pane.shows(".results", /T is linked to Sheet1!A1, which is empty, and is read as 0 °C/);
});

test("Explain shows a cell's doubt until its unit is confirmed", async () => {
  const pane = await inExcel();
  pane.workbook.set("A1", '=HC.PIPE("18 m3/h",0.05,10,"steel",1000,0.001)');
  await pane.click("Explain selected cell");
  await pane.shows(".results", /nu is 0.001.*dynamic viscosity/);
  await pane.click("It is in m²/s");
  await pane.shows(".results", /Inside the method's range/);
});

test.each([
  ['0.0" m3/h"', "m3/h"],
  ["0\\ \\m\\m;[Red]-0", "mm"],
  ['General" bar"', "bar"],
  ['0.0E+00" Pa"_)', "Pa"],
  ["0.0%", "%"],
  ['0.0" %"', "%"],
  ['0.0," kPa"', undefined],
  ["#,##0.00", undefined],
  ["d/m/yyyy", undefined],
  ['0" off"', undefined],
])("the number format %s has the unit %s", (code, unit) => {
  expect(unitOfFormat(code)?.unit).toBe(unit);
});
