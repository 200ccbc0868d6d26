import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { pathsOf } from "../../src/equations/branches";
import { evaluateSteps } from "../../src/equations/evaluate";
import { sketchOf } from "../../src/equations/sketches";
import { working } from "../../src/equations/working";
import STEPS from "../../src/generated/steps.json";
import { TUNED } from "../../src/generated/tuned";
import { COMPONENTS } from "../../src/hydraulics/components/all";
import { applies } from "../../src/hydraulics/model/parameters";
import { outputOf, valueOf } from "../../src/hydraulics/model/subject";
import { excelFormula } from "../../src/sheets/formulas/expression";
import { readModels } from "../../tools/equations/read-models";
import { conditionTex, equationTex } from "../../tools/equations/tex";
import { typeset } from "../../tools/equations/typeset";
import { branchCases, possibleInputs } from "../support/model-cases";
import { near } from "../support/near";
import { holds } from "../support/property";
import { scratchFolder } from "../support/scratch";

describe.each(COMPONENTS.map((model) => [model.id, model]))("%s", (id, model) => {
  test("has trees that give the model's own numbers", () =>
    holds(
      fc.property(possibleInputs(model), (inputs) => {
        const [values, fromTrees] = [model.compute(inputs), evaluateSteps(STEPS[id], inputs)];
        for (const output of model.outputs.filter((item) => applies(item, inputs))) {
          const value = valueOf(output.name, { inputs, values });
          expect([output.name, fromTrees[output.name]]).toEqual([
            output.name,
            Number.isFinite(value) ? near(value, 1e-11) : value,
          ]);
        }
      }),
    ));

  test("has tuned code that gives them too, and the same to the last bit along a column", () =>
    holds(
      fc.property(possibleInputs(model), (inputs) => {
        const { valuesAt, overFlow } = TUNED[id];
        const applying = (values) => Object.entries(values).filter(([name]) => applies(outputOf(model, name), inputs));
        expect(applying(valuesAt(inputs))).toEqual(
          applying(model.compute(inputs)).map(([name, value]) => [
            name,
            Number.isFinite(value) ? near(value, 1e-11) : value,
          ]),
        );
        expect(overFlow({ ...inputs, Q: NaN })(inputs.Q)).toEqual(valuesAt(inputs));
      }),
    ));

  test("shows an equation for every output, whichever branch applies", () => {
    const steps = STEPS[id].map(typeset);
    for (const inputs of branchCases(model, STEPS[id])) {
      const shown = working(model, steps, inputs).map(({ output }) => output);
      expect(shown).toEqual(expect.arrayContaining(model.outputs.filter((output) => applies(output, inputs))));
    }
  });

  test("has a sketch that shows each of its dimensions", () => {
    const drawn = [...sketchOf(model).matchAll(/data-input="(\w+)"/g)].map(([, name]) => name);
    const dimensions = model.parameters.filter(
      ({ kind, optional }) => !optional && !["density", "viscosity"].includes(kind),
    );
    expect(drawn).toEqual(expect.arrayContaining(dimensions.map(({ name }) => name)));
    expect(model.parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(drawn));
  });
});

describe("the tool", () => {
  const folder = scratchFolder();

  const HELPERS = `
    const LIMIT = 1e6;
    const twice = (x) => 2 * x;
    const SIZES = { small: 1, "very large": -2 };
    const TYPES = { gate: { n: 8, K1: 300 }, globe: { n: LIMIT } } as const;
    function shifted(x) { const s = x + 1; return 2 * s; }
    function both(x) { const s = x * x; const low = s - 1; const high = s + 1; return { low, high }; }`;

  function stepsOf(body, helpers = "") {
    const source = `${helpers}
      export const trial = equations({ id: "TRIAL", compute({ a, b, c }) { ${body}; return { K }; } });`;
    fs.writeFileSync(path.join(folder, "trial.ts"), source);
    return readModels(folder)[0].steps;
  }

  test.each([
    ["a - (b - c)", "a - (b - c)", "A1-(B1-C1)"],
    ["a / (b * c)", "\\frac{a}{b \\, c}", "A1/(B1*C1)"],
    ["(a + b) * -c", "(a + b) \\, (-c)", "(A1+B1)*(-C1)"],
    ["-(a ** 2)", "-a^{2}", "-(A1^2)"],
    ["(-a) ** 2", "(-a)^{2}", "(-A1)^2"],
    ["a ** b ** c", "a^{b^{c}}", "A1^(B1^C1)"],
    ["a ** (1 / (2 + b))", "a^{1/(2 + b)}", "A1^(1/(2+B1))"],
    ["2 * 3 * a", "2 \\cdot 3 \\, a", "2*3*A1"],
    ["twice(a + b) * LIMIT", "2 \\, (a + b) \\cdot 10^{6}", "2*(A1+B1)*1000000"],
    ["Math.cos(a) * Math.PI", "\\cos(a) \\, \\pi", "COS(A1)*PI()"],
    ["Math.exp(a / b)", "e^{a/b}", "EXP(A1/B1)"],
    ["SIZES[a]", "1", 'INDEX({1,-2},1,MATCH(A1,{"small","very large"},0))'],
    ["TYPES[a].n", "8", 'INDEX({8,1000000},1,MATCH(A1,{"gate","globe"},0))'],
  ])("prints %s", (code, tex, formula) => {
    const [{ expression }] = stepsOf(`const K = ${code}`, HELPERS);
    expect(equationTex("K", pathsOf(expression)[0])).toBe(`K = ${tex}`);
    expect(excelFormula(expression, { inputs: { a: "A1", b: "B1", c: "C1" }, steps: {} })).toBe(formula);
  });

  test.each([
    ["const K = shifted(a) - shifted(b)", { s: 4, sb: 6, K: -4 }],
    ["const t = shifted(a); const s = t + 1; const K = s", { sb: 4, t: 8, s: 9, K: 9 }],
    ["const { low, high: K } = both(a)", { s: 9, low: 8, K: 10 }],
    ["const K = TYPES[c].n * a", { K: 24 }],
  ])("gives each step a name of its own in %s", (body, values) => {
    expect(evaluateSteps(stepsOf(body, HELPERS), { a: 3, b: 5, c: "gate" })).toEqual(values);
  });

  test("reads a model in a folder below, whose compute is a function of its own", () => {
    stepsOf("const K = a");
    fs.mkdirSync(path.join(folder, "family"));
    const source =
      'function loss({ a }) { const K = a; return { K }; } export const b = equations({ id: "BELOW", compute: loss });';
    fs.writeFileSync(path.join(folder, "family/below.ts"), source);
    expect(readModels(folder).map(({ id }) => id)).toEqual(["BELOW", "TRIAL"]);
    fs.rmSync(path.join(folder, "family"), { recursive: true });
  });

  test("states the condition of each branch", () => {
    const [{ expression }] = stepsOf("const K = a < 1 && b > 2 ? 1 : c <= 3 ? 2 : 3");
    expect(pathsOf(expression).map(conditionTex)).toEqual([
      "a < 1 \\text{ and } b > 2",
      "(a \\ge 1 \\text{ or } b \\le 2),\\; c \\le 3",
      "(a \\ge 1 \\text{ or } b \\le 2),\\; c > 3",
    ]);
  });

  test.each([
    "let K = a",
    "const K = a % 2",
    "const K = Math.hypot(a, b)",
    "const K = TYPES[a].K1",
    "const K = SIZES[a + 1]",
    "const { middle: K } = both(a)",
    "const K = [a][0]",
    "if (a) return 1; const K = a",
    "const K = unknown",
    "const K = mutable",
  ])("stops at %s", (body) => {
    expect(() => stepsOf(body, `let mutable = 1; ${HELPERS}`)).toThrow(/trial\.ts:\d+: /);
  });
});
