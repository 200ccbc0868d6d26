import { evaluate } from "../../src/formula/evaluate";
import { readFormula } from "../../src/formula/read";
import { COMPONENTS } from "../../src/hydraulics/components/all";
import { valueOf } from "../../src/hydraulics/model/subject";
import { checkText } from "../../src/hydraulics/wording/remarks";
import { exampleFluid, exampleJob } from "../../src/jobs/examples";
import { formulaOf } from "../../src/jobs/job-formula";
import { withLinkValues } from "../../src/jobs/links";
import { fieldsWhere } from "../../src/jobs/map-fields";
import { outcomeOf } from "../../src/jobs/outcome";
import { initialState, withSubject, withSystem } from "../../src/taskpane/state/pane-state";
import { cell, formula } from "../support/cells";
import { jobOf, SPECIAL_FORMULAS } from "../support/jobs";
import { near } from "../support/near";

function resultOf(job) {
  const { subject, inputs, values } = outcomeOf(job);
  return valueOf(subject.outputs[0].name, { inputs, values });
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
  const liquidOf = (properties) => jobOf(`=HC.FITTING(0.005, 0.05, 1, ${properties})`).fluid.id;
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

test("only a doubted number stays bare, and a change of units leaves it so", () => {
  const job = jobOf("=HC.FITTING(0.005, 0.05, 1, 998, 0.001)");
  expect(fieldsWhere(job, ({ bare }) => bare).map(([, { name }]) => name)).toEqual(["nu"]);
  expect(checkText(outcomeOf(withSystem({ ...initialState(), job }, "US").job).warnings)).toMatch(
    /nu is 0.001.*dynamic/,
  );
});

test("a change of units makes no pipe size of a bore", () => {
  const job = jobOf('=HC.FITTING(0.005, "50.8 mm", 1, 998, 1E-6)');
  expect(outcomeOf(withSystem({ ...initialState(), job }, "US").job).warnings).toEqual([]);
});

test("water that would boil in the open is taken at the inlet pressure", () => {
  const job = jobOf('=HC.ORIFICE_ISO(0.005, 0.035, 0.07, HC.WATER(140), HC.WATER(140,"nu"), , , "5 barg")');
  expect(outcomeOf(job).inputs.rho).toBe(cell("WATER", 140, "rho", "5 barg"));
  expect(formula(formulaOf(job, ""))).toEqual([[near(resultOf(job))]]);
});

test.each([
  ["d", 70.3, "mm", "B2/1000"],
  ["d", 0.0703, "m", "B2"],
  ["d", "2 in sch 40", "mm", "B2"],
  ["Q", 80, "gpm", "B2*0.0000630901964"],
  ["Q", 5, "kg/s", 'SUBSTITUTE(B2,",",".")&" kg/s"'],
  ["d", "1/2", "in", 'SUBSTITUTE(B2,",",".")&" in"'],
  ["d", 6000, "mm", 'SUBSTITUTE(B2,",",".")&" mm"'],
  ["roughness", 3, "mm", 'SUBSTITUTE(B2,",",".")&" mm"'],
])("%s linked to a cell with %j in %s is written %s, and trips no guard", (name, cell, unit, term) => {
  const example = exampleJob("PIPE", "metric");
  const job = { ...example, fields: { ...example.fields, [name]: { text: String(cell), unit, link: "B2" } } };
  const text = formulaOf(job, "");
  expect(text.split(/\(|, /).join("|")).toContain(`|${term.replace("(", "|")}|`);
  expect(evaluate(readFormula(text).root, { cellsOf: () => [[cell]] })).toEqual([[near(resultOf(job))]]);
});

describe("a link whose cell changes after the formula is written", () => {
  const linked = (name, cell, unit) => {
    const example = exampleJob("ORIFICE_ISO", "metric");
    const job = { ...example, fields: { ...example.fields, [name]: { text: "", unit, link: "B2" } } };
    return (...later) =>
      [cell, ...later].reduce((sofar, now) => withLinkValues(sofar, new Map([["B2", { cell: now }]])), job);
  };

  test.each([
    ["Q", null, "m³/h", 0.002],
    ["Q", null, "kg/s", 5],
    ["Q", 0, "gpm", 80],
    ["dz", null, "ft", 3],
    ["p1", null, "bara", 3],
    ["p1", null, "barg", 3],
    ["p1", 0, "psig", 30],
    ["d0", "3.5 cm", "mm", 0.04],
  ])("%s, first %j in %s, gives what the pane shows", (name, first, unit, later) => {
    const jobAfter = linked(name, first, unit);
    const output = name === "p1" || name === "dz" ? "Pvc" : "dP";
    const text = formulaOf(jobAfter(), output);
    const shown = outcomeOf(jobAfter(later)).values[output];
    expect(evaluate(readFormula(text).root, { cellsOf: () => [[later]] })).toEqual([[near(shown)]]);
  });

  test.each([0, null])("%j in barg is one atmosphere", (cell) => {
    expect(outcomeOf(linked("p1", cell, "barg")()).inputs.p1).toBe(101325);
  });
});

test.each([
  ["1>2", 2],
  ["1<2", 1],
  ["RAND()<2", 1],
])("of the calls in IF(%s), the one that counts is read", (condition, K) => {
  const [first, second] = [1, 2].map((each) => `HC.FITTING(0.005, 0.05, ${each}, 998, 1E-6)`);
  expect(outcomeOf(jobOf(`=IF(${condition}, ${first}, ${second})`)).inputs.K).toBe(K);
});

test("a subject keeps the liquid that it was left with, and a new one takes the present liquid", () => {
  const pipe = withSubject(initialState(), "PIPE");
  const withGlycol = { ...pipe, job: { ...pipe.job, fluid: exampleFluid("GLYCOL", "metric") } };
  expect(["ORIFICE_ROUND", "VALVE"].map((id) => withSubject(withGlycol, id).job.fluid.id)).toEqual(["WATER", "GLYCOL"]);
});

test("a field refuses what a cell would: a mixture is no quotient", () => {
  const fluid = exampleFluid("GLYCOL", "metric");
  const fields = { ...fluid.fields, fraction: { text: "30/70", unit: "%" } };
  const state = { ...initialState(), job: exampleJob("PIPE", "metric", { ...fluid, fields }) };
  for (const { job } of [state, withSystem(state, "SI")]) expect(() => outcomeOf(job)).toThrow(/such as 0.3/);
});
