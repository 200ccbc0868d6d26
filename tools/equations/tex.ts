import { isNoValue, testsWorthStating, type Path } from "../../src/equations/branches";
import { isPrimitive, PRIMITIVES } from "../../src/equations/primitives";
import type { Expression, Operation } from "../../src/equations/tree";
import { greekName, symbolParts } from "../../src/hydraulics/wording/symbols";

const RELATIONS: Record<string, string> = {
  "<": "<",
  "<=": "\\le",
  "=": "=",
  "<>": "\\ne",
  ">=": "\\ge",
  ">": ">",
  and: "\\text{ and }",
  or: "\\text{ or }",
};

function symbolTex(name: string): string {
  const [base, subscript] = symbolParts(name);
  const letters = /^[a-z]{2,}$/i.test(base)
    ? `\\mathrm{${base}}`
    : base.replace(/[^ -~]/g, (letter) => `\\${greekName(letter).replace("epsilon", "varepsilon")} `).trim();
  return subscript ? `${letters}_{\\mathrm{${subscript}}}` : letters;
}

function numberTex(value: number): string {
  const power = Math.log10(value);
  return Number.isInteger(power) && power >= 4 ? `10^{${power}}` : String(value);
}

const is = (expression: Expression, ...operators: string[]): expression is Operation =>
  "operator" in expression && operators.includes(expression.operator);

const bracketed = (inner: string): string => (inner.includes("\\frac") ? `\\left(${inner}\\right)` : `(${inner})`);

function applied(form: string, args: Expression[], inline: boolean): string {
  const inner = args.map((arg) => tex(arg, inline || form.includes("^{#}"))).join(", ");
  return form.includes("#") ? form.replace("#", () => inner) : form + bracketed(inner);
}

/** `inline` is for exponents, where a fraction is written with a slash. */
export function tex(expression: Expression, inline = false): string {
  if ("number" in expression) return expression.symbol ? symbolTex(expression.symbol) : numberTex(expression.number);
  if ("text" in expression) return `\\text{${expression.text}}`;
  if ("input" in expression) return symbolTex(expression.input);
  if ("step" in expression) return symbolTex(expression.step);
  if ("table" in expression) return `\\text{tabulated by ${expression.by}}`;
  if (isNoValue(expression)) return "\\text{no value}";
  const { operator, args } = expression;
  const [a, b] = args;
  const plain = (arg: Expression): string => tex(arg, inline);
  const factor = (arg: Expression, ...loose: string[]): string =>
    is(arg, "+", "-", ...loose) ? bracketed(plain(arg)) : plain(arg);
  switch (operator) {
    case "+":
    case "-":
      return `${plain(a)} ${operator} ${operator === "-" ? factor(b, "negate") : plain(b)}`;
    case "negate":
      return `-${factor(a)}`;
    case "*":
      return `${inline ? factor(a, "/") : factor(a)} ${/^\d/.test(factor(b, "negate")) ? "\\cdot" : "\\,"} ${factor(b, "negate")}`;
    case "/":
      return inline ? `${factor(a)}/${factor(b, "*", "/")}` : `\\frac{${plain(a)}}{${plain(b)}}`;
    case "pow":
      return `${"operator" in a || plain(a).includes("^") ? bracketed(plain(a)) : plain(a)}^{${tex(b, true)}}`;
    case "if":
      throw new Error("a conditional is typeset branch by branch");
    default:
      if (!isPrimitive(operator)) return `${plain(a)} ${RELATIONS[operator]} ${plain(b)}`;
      return applied(PRIMITIVES[operator].tex, args, inline);
  }
}

export function equationTex(name: string, { expression }: Path): string {
  const isGiven = "input" in expression && expression.input === name;
  return `${symbolTex(name)} = ${isGiven ? "\\text{as given}" : tex(expression)}`;
}

export const conditionTex = (path: Path): string =>
  testsWorthStating(path)
    .map((test) => (path.when.length > 1 && is(test, "or") ? bracketed(tex(test)) : tex(test)))
    .join(",\\; ");
