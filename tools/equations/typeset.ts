import temml from "temml";
import type { Step, TypesetStep } from "../../src/equations/tree";
import { pathsOf, stepsIn } from "./branches";
import { conditionTex, equationTex } from "./tex";

/** Between two bracketed factors of the outermost product. */
function withBreaks(tex: string): string {
  let depth = 0;
  return tex.replace(/\\, (?=\()|[({})]/g, (mark) => {
    if (mark.length === 1) depth += "({".includes(mark) ? 1 : -1;
    return mark.length > 1 && depth === 0 ? `\\allowbreak ${mark}` : mark;
  });
}

/** MathML that may break after an operator and between factors. Inline styles are dropped, since the pages' security policy bars them. */
export const mathml = (tex: string): string =>
  tex &&
  temml
    .renderToString(withBreaks(tex), { wrap: "tex", throwOnError: true })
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
