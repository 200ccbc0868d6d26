import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { evaluateSteps } from "../../src/equations/evaluate";
import { sketchOf } from "../../src/equations/guides";
import { working } from "../../src/equations/working";
import STEPS from "../../src/generated/steps.json";
import { COMPONENTS } from "../../src/hydraulics/catalogue";
import { applies, valueOf } from "../../src/hydraulics/model/calculator";
import { excelFormula } from "../../src/sheets/formulas/expression";
import { pathsOf } from "../../tools/equations/branches";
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
        const [values, fromTrees] = [model.run(inputs), evaluateSteps(STEPS[id], inputs)];
        for (const output of model.outputs.filter((item) => applies(item, inputs))) {
          const value = valueOf(output, inputs, values);
          expect([output.name, fromTrees[output.name]]).toEqual([
            output.name,
            Number.isFinite(value) ? near(value, 1e-11) : value,
          ]);
        }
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

  function stepsOf(body, helpers = "") {
    const source = `${helpers}
      /** Use.
       * @group Bends
       * @example Q = 1 */
      export const trial = component({ id: "TRIAL", compute({ a, b, c }) { ${body}; return { K }; } });`;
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
  ])("prints %s", (code, tex, formula) => {
    const [{ expression }] = stepsOf(`const K = ${code}`, "const LIMIT = 1e6; const twice = (x) => 2 * x;");
    expect(equationTex("K", pathsOf(expression)[0])).toBe(`K = ${tex}`);
    expect(excelFormula(expression, { inputs: { a: "A1", b: "B1", c: "C1" }, steps: {} })).toBe(formula);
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
    "const K = Math.cos(a)",
    "const K = [a][0]",
    "if (a) return 1; const K = a",
    "const K = unknown",
    "const K = mutable",
  ])("stops at %s", (body) => {
    expect(() => stepsOf(body, "let mutable = 1;")).toThrow(/trial\.ts:\d+: /);
  });
});
