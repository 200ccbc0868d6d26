// The cell's check, the pane, Explain, Check workbook and both calc sheets say the same of a case.
import { NO_WORKBOOK } from "../../src/formula/evaluate";
import { checkText } from "../../src/hydraulics/wording/remarks";
import { formulaOf } from "../../src/jobs/job-formula";
import { outcomeOf } from "../../src/jobs/outcome";
import { COLUMN } from "../../src/sheets/layout/page";
import { initialState } from "../../src/taskpane/state/pane-state";
import { parseState, serializeState } from "../../src/taskpane/state/stored-format";
import { audit } from "../../src/workbook/audit";
import { loadAddIn } from "../host/add-in";
import { plainCheck, sheetOf, typedInto } from "../sheets/scenarios";
import { recalculated, rowOf } from "../sheets/univer";
import { formula } from "../support/cells";
import { jobOf } from "../support/jobs";

const PIPE_ROW = '"PIPE",52.5,30,"steel"';
/** `@` stands for the output. */
const FORMULAS = [
  '=HC.PIPE("18 m3/h", 0.05, 10, "steel", 1000, 0.001, @)',
  '=HC.PIPE("18.000 kg/h", "2 in", "1.200 m", 0.001, "50 kg/m3", "1E-6 cSt", @)',
  '=HC.PIPE("80 G/min", "2.0 in", 10, "steel", 1000, 1E-6, @)',
  '=HC.PIPE(20, "DN300 sch 40", 10, "steel", 1000, 1E-6, @)',
  '=HC.PIPE("18 m3/h", 4.026, 10, "steel", 1000, 1E-6, @)',
  '=HC.BEND_ROUND("18 m3/h", "DN100 sch 40", 1.5, 1.5708, "steel", 1000, 1E-6, @)',
  '=HC.BEND_ROUND("0.1 m3/h", "DN100 sch 40", "LR", 200, "steel", "30 API", "75 SSU", @)',
  '=HC.ORIFICE_ISO_FLOW(170, "tap", 0.05, 0.1, 850, 1E-6, @, "flange", 3000, 2339)',
  `=HC.LINE("18 m3/h", {"component","d [mm]","L [m]","roughness","Elevation","dz","Qty";${PIPE_ROW},10,40,30;${PIPE_ROW},0,-40,0}, 1000, 1E-6, @)`,
  `=HC.LINE("18 m3/h", {"component","d [mm]","L [m]","roughness"${`;${PIPE_ROW}`.repeat(14)};"Discharge",0,0,0}, 1000, 1E-6, @, "1 bara", 2339)`,
  '=HC.LINE("18 m3/h", {"component","d","r","angle","roughness","N";"BEND_ROUND","2 in",1.5,90,"steel",1;"BEND_MITRE",0,0,1,0,2;"BEND_MITRE",0,0,1,0,3}, 1000, 1E-6, @)',
  '=HC.LINE("12 m3/h", {"component","d","d0 [mm]","dz [m]";"ORIFICE_ISO","DN50 sch 40",15.3,1}, 1000, 1E-6, @, "3.8 barg", 19946)',
  `=HC.LINE_FLOW(25, "static", {"component","d [mm]","L [m]","roughness","dz [m]";${PIPE_ROW},18}, 1000, 1E-6, @)`,
];

let addIn;
beforeAll(async () => (addIn = await loadAddIn()));
afterAll(() => addIn.close());

/** A range's own titles, such as "N", are those of the job once it is loaded. */
const said = (check) => plainCheck(check.replace(/column "N"/, 'column "n"'));

test.each(FORMULAS)("%s", async (text) => {
  const asking = (output) => text.replace("@", `"${output}"`);
  const [[inCell], [inUS]] = ["check", "check US"].map((output) => formula(asking(output))[0]);
  expect(inCell).not.toBe("OK");

  const job = jobOf(asking("dP"));
  const stored = parseState(serializeState({ ...initialState(), job })).job;
  for (const each of [job, stored]) expect(said(checkText(outcomeOf(each).warnings))).toEqual(said(inCell));
  expect(audit(asking("dP"), NO_WORKBOOK, () => formula(asking("dP"))).reason).toBe(inCell);
  for (const form of ["portable", "live"]) {
    const sheet = sheetOf(job, form);
    const valueAt = await recalculated(sheet, addIn);
    expect([form, said(valueAt(rowOf(sheet, "Validity check"), COLUMN.symbol))]).toEqual([form, said(inUS)]);
  }
});

test.each(FORMULAS.slice(0, 8))("the formula that the pane writes keeps the doubts of %s", (text) => {
  const [[check]] = formula(text.replace("@", '"check"'));
  expect(formula(formulaOf(jobOf(text.replace("@", '"dP"')), "check"))).toEqual([[check]]);
});

test("a sheet's doubt about an input goes when that input is changed", async () => {
  const sheet = typedInto(sheetOf(jobOf(FORMULAS[0].replace("@", '"dP"'))), "Inputs", "nu", 1e-6);
  expect((await recalculated(sheet))(rowOf(sheet, "Validity check"), COLUMN.symbol)).toBe("OK");
});

test("a solved portable sheet says when it no longer meets its target", async () => {
  const job = jobOf('=HC.ORIFICE_ISO_BORE("12 m3/h", "4 bar", "loss", "DN50 sch 40", 998, 1E-6)');
  const sheet = typedInto(sheetOf(job), "Inputs", "Q", 10);
  expect((await recalculated(sheet))(rowOf(sheet, "Validity check"), COLUMN.symbol)).toMatch(
    /^the target is no longer met: dP = 40.2\d+ psi, and not 58.015 psi/,
  );
});
