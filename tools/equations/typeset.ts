import temml from "temml";
import { shownPaths, stepsIn } from "../../src/equations/branches";
import type { Step, TypesetStep } from "../../src/equations/tree";
import { conditionTex, equationTex } from "./tex";

/** The stretches between which a line may break: after an outermost sign or comma, and before a bracketed factor. */
function stretchesOf(tex: string): string[] {
  let depth = 0;
  const marked = tex.replace(/ [-+=] |,\\; |\\, (?=\(|\\frac|\\left)|[({})]/g, (mark) => {
    if (mark.length === 1) depth += "({".includes(mark) ? 1 : -1;
    return mark.length > 1 && depth === 0 ? `${mark}{}\n` : mark;
  });
  return marked.split("\n");
}

/** Inline styles are dropped, since the pages' security policy bars them. */
const mathRow = (tex: string): string =>
  temml
    .renderToString(tex, { wrap: "none", throwOnError: true })
    .replace(/ (style|class)="[^"]*"/g, "")
    .replace(/(<\/?)math>/g, "$1mrow>");

/** MathML in rows, which the stylesheet wraps. */
export const mathml = (tex: string): string =>
  tex && `<math displaystyle="true">${stretchesOf(tex).map(mathRow).join("")}</math>`;

export const typeset = (step: Step): TypesetStep => ({
  ...step,
  branches: shownPaths(step).map((path) => ({
    when: path.when,
    uses: [...new Set([path.expression, ...path.when].flatMap(stepsIn))],
    equation: mathml(equationTex(step.name, path)),
    condition: mathml(conditionTex(path)),
  })),
});
