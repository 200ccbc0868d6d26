import temml from "temml";
import type { Step, TypesetStep } from "../../src/equations/tree";
import { pathsOf, stepsIn } from "./branches";
import { conditionTex, equationTex } from "./tex";

/** MathML that may break after an operator. Inline styles are dropped, since the pages' security policy bars them. */
export const mathml = (tex: string): string =>
  tex &&
  temml
    .renderToString(tex, { wrap: "tex", throwOnError: true })
    .replace(/ (style|class)="[^"]*"/g, "")
    .replace("<math>", '<math displaystyle="true">');

export const typeset = (step: Step): TypesetStep => ({
  ...step,
  branches: pathsOf(step.expression).map((path) => ({
    when: path.when,
    uses: [...new Set([path.expression, ...path.when].flatMap(stepsIn))],
    equation: mathml(equationTex(step.name, path)),
    condition: mathml(conditionTex(path)),
  })),
});
