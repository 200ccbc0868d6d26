import { evaluate } from "../../src/cells/formula/evaluate";
import { readFormula } from "../../src/cells/formula/read";
import { formulaOf } from "../../src/cells/job/job-formula";
import { outcomeOf } from "../../src/cells/job/outcome";
import { readJob } from "../../src/cells/job/read-job";
import { COMPONENTS } from "../../src/hydraulics/catalogue";
import { valueOf } from "../../src/hydraulics/model/calculator";
import { checkText } from "../../src/hydraulics/model/enforce";
import { exampleJob } from "../../src/taskpane/state/examples";
import { initialState, withSystem } from "../../src/taskpane/state/pane-state";
import { formula } from "../support/cells";
import { jobOf, SPECIAL_FORMULAS } from "../support/jobs";
import { near } from "../support/near";

function resultOf(job) {
  const { calculator, inputs, values } = outcomeOf(job);
  return valueOf(calculator.outputs[0], inputs, values);
}

test.each([...COMPONENTS.map(({ id }) => id), "LINE"])(
  "the example of %s is in range, and the same in each system and as a formula",
  (subject) => {
    const job = exampleJob(subject, "metric");
    expect(outcomeOf(job).warnings).toEqual([]);
    expect(formula(formulaOf(job, ""))).toEqual([[near(resultOf(job))]]);
    expect(resultOf(jobOf(formulaOf(job, "")))).toEqual(near(resultOf(job)));
    const inUS = withSystem({ ...initialState(), job }, "US");
    expect(resultOf(inUS.job)).toEqual(near(resultOf(job), 2e-6));
    expect(withSystem(withSystem(inUS, "SI"), "metric").job).toEqual(job);
  },
);

test.each(SPECIAL_FORMULAS)("formula %# becomes a job, and again a formula, with the same result", (text) => {
  const [[value]] = formula(text);
  const job = jobOf(text);
  expect([resultOf(job), formula(formulaOf(job, ""))[0][0]]).toEqual([near(value), near(value)]);
  expect(formula(formulaOf(job, "check"))).toEqual([[checkText(outcomeOf(job).warnings)]]);
});

test("nested liquids are taken for one only where their states are the same", () => {
  const liquidOf = (properties) => jobOf(`=HC.FITTING(0.005, 0.05, 1, ${properties})`).liquid.id;
  expect(
    [
      'HC.WATER(20), HC.WATER(20,"nu")',
      'HC.WATER(20), HC.WATER(60,"nu")',
      'HC.WATER(20,"rho lb/ft3")*16, HC.WATER(20,"nu")',
    ].map(liquidOf),
  ).toEqual(["WATER", "", ""]);
});

test("a vapour pressure that the formula leaves out is not supplied", () => {
  const job = jobOf('=HC.ORIFICE_ISO(0.005, 0.035, 0.07, HC.WATER(20), HC.WATER(20,"nu"), , , 2E5)');
  expect(outcomeOf(job).inputs.pv).toBe(0);
});

test("a doubtful bare number is reported when a job gives it a unit", () => {
  expect(readJob({ formula: readFormula("=HC.FITTING(0.005, 0.05, 1, 998, 0.001)") }).omissions).toEqual([
    expect.stringMatching(/nu is 0.001.*dynamic/),
  ]);
});

test.each([
  ["d", 70.3, "mm", "B2/1000"],
  ["d", 0.0703, "m", "B2"],
  ["d", "2 in sch 40", "mm", "B2"],
  ["Q", 80, "gpm", "B2*0.0000630901964"],
  ["Q", 5, "kg/s", 'SUBSTITUTE(B2,",",".")&" kg/s"'],
  ["d", 6000, "mm", 'SUBSTITUTE(B2,",",".")&" mm"'],
  ["roughness", 3, "mm", 'SUBSTITUTE(B2,",",".")&" mm"'],
])("%s linked to a cell with %j in %s is written %s, and trips no guard", (name, cell, unit, term) => {
  const example = exampleJob("PIPE", "metric");
  const job = { ...example, fields: { ...example.fields, [name]: { text: String(cell), unit, link: "B2" } } };
  const text = formulaOf(job, "");
  expect(text.split(/\(|, /).join("|")).toContain(`|${term.replace("(", "|")}|`);
  expect(evaluate(readFormula(text).root, { cellsOf: () => [[cell]] })).toEqual([[near(resultOf(job))]]);
});
