// Cases for any component, made from its declaration alone.
import fc from "fast-check";
import { evaluateExpression, evaluateSteps } from "../../src/equations/evaluate";
import { isComponent } from "../../src/hydraulics/components/all";
import { tryCase } from "../../src/hydraulics/components/component";
import { orRefusal } from "../../src/hydraulics/model/errors";
import { defaultOf, isNumeric } from "../../src/hydraulics/model/parameters";
import { isBroken } from "../../src/hydraulics/model/rules";
import { between } from "./property";

export const exampleOf = (model) => ({
  ...Object.fromEntries(model.parameters.map((item) => [item.name, defaultOf(item)])),
  ...model.guide.example,
  rho: 998.2,
  nu: 1.0034e-6,
});

const SPREADS = {
  flow: 1e3,
  viscosity: 300,
  density: 2,
  size: 60,
  edgeRadius: 40,
  bendRadius: 60,
  roughness: 300,
  pressure: 30,
  angle: 8,
};
const OPTIONAL_SIZES = {
  roughness: 1e-4,
  pressure: 3e4,
  length: 2,
  number: 0.6,
  diameter: 0.04,
  angle: 30,
  flow: 0.005,
};

function valuesOf(parameter, usual) {
  if (!isNumeric(parameter)) return fc.constantFrom(...parameter.options);
  const middle = usual || OPTIONAL_SIZES[parameter.kind];
  const spread = SPREADS[parameter.kind] ?? 5;
  const size = between(middle / spread, middle * spread).map((value) => (parameter.whole ? Math.ceil(value) : value));
  const options = [{ arbitrary: size, weight: 8 }];
  if (parameter.optional || parameter.domain !== "positive")
    options.push({ arbitrary: fc.constant(0), weight: parameter.optional ? 8 : 1 });
  if (parameter.domain === "any") options.push({ arbitrary: size.map((value) => -value), weight: 2 });
  return fc.oneof(...options);
}

/** Inputs far to each side of the example, some of them impossible. */
export function anyInputs(model) {
  const example = exampleOf(model);
  const scaled = (inputs, scale) =>
    Object.fromEntries(
      model.parameters.map(({ name, kind }) => [
        name,
        ["diameter", "size", "edgeRadius", "bendRadius"].includes(kind) ? inputs[name] * scale : inputs[name],
      ]),
    );
  const record = fc.record(
    Object.fromEntries(model.parameters.map((item) => [item.name, valuesOf(item, example[item.name])])),
  );
  return fc.tuple(record, between(0.3, 8)).map(([inputs, scale]) => scaled(inputs, scale));
}

export const possibleInputs = (model) => anyInputs(model).filter((inputs) => tryCase(model, inputs) !== undefined);

const conditionsIn = (expression) =>
  expression.args
    ? [...(expression.operator === "if" ? [expression.args[0]] : []), ...expression.args.flatMap(conditionsIn)]
    : [];

const isAccepted = (model, inputs) =>
  isComponent(model)
    ? tryCase(model, inputs)
    : !(orRefusal(() => model.calculator({}, inputs).run(inputs)) instanceof Error);

/** A few cases that between them take each conditional both ways, and break and keep each rule. */
export function branchCases(model, steps) {
  const conditions = steps.flatMap(({ expression }) => conditionsIn(expression));
  const missing = new Set([...conditions, ...model.validity].flatMap((_, i) => [`${i} true`, `${i} false`]));
  model.refusals.forEach((_, i) => missing.add(`refusal ${i}`));
  const cases = [];
  for (const inputs of fc.sample(anyInputs(model), { seed: 5167, numRuns: 60_000 })) {
    const values = isAccepted(model, inputs) && evaluateSteps(steps, inputs);
    const facts = values
      ? [
          ...conditions.map((test) => evaluateExpression(test, inputs, values)),
          ...model.validity.map((rule) => isBroken(rule, inputs, values)),
        ].map((fact, i) => `${i} ${Boolean(fact)}`)
      : [`refusal ${model.refusals.findIndex((rule) => isBroken(rule, inputs))}`];
    if (facts.filter((fact) => missing.delete(fact)).length || cases.length < 3) cases.push(inputs);
    if (!missing.size && cases.length >= 3) return cases;
  }
  throw new Error(`no case of ${model.id} reaches ${[...missing].join(", ")}`);
}
