// An equation on one line, in plain text, for a cell of a calc sheet.
import { symbolOf } from "../hydraulics/wording/symbols";
import { isNoValue, testsWorthStating, type Path } from "./branches";
import type { Expression, Operator } from "./tree";

const SIGNS: Partial<Record<Operator, [sign: string, level: number]>> = {
  or: [" or ", 0],
  and: [" and ", 0.5],
  "<": [" < ", 1],
  "<=": [" ≤ ", 1],
  "=": [" = ", 1],
  "<>": [" ≠ ", 1],
  ">=": [" ≥ ", 1],
  ">": [" > ", 1],
  "+": [" + ", 2],
  "-": [" − ", 2],
  "*": ["·", 3],
  "/": ["/", 3],
};
const [NEGATION, POWER, ATOM] = [2.5, 4, 5];

const raised = (digits: string): string => digits.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);

function numberText(value: number): string {
  const power = Math.log10(value);
  return Number.isInteger(power) && power >= 4
    ? `10${raised(String(power))}`
    : String(Number(value.toPrecision(8))).replace("-", "−");
}

function levelOf(expression: Expression): number {
  if ("number" in expression) return /^[\d.]+$/.test(numberText(expression.number)) ? ATOM : POWER;
  if (!("operator" in expression)) return ATOM;
  const { operator } = expression;
  return SIGNS[operator]?.[1] ?? (operator === "negate" ? NEGATION : operator === "pow" ? POWER : ATOM);
}

function plain(expression: Expression): string {
  if ("number" in expression) return expression.symbol ? symbolOf(expression.symbol) : numberText(expression.number);
  if ("text" in expression) return expression.text;
  if ("input" in expression) return symbolOf(expression.input);
  if ("step" in expression) return symbolOf(expression.step);
  if ("table" in expression) return `tabulated by ${expression.by}`;

  if (isNoValue(expression)) return "no value";
  const { operator, args } = expression;
  const [a, b] = args;
  const part = (arg: Expression, least: number): string => (levelOf(arg) < least ? `(${plain(arg)})` : plain(arg));
  if (operator === "negate") return `−${part(a, 3)}`;
  if (operator === "pow") return part(a, ATOM) + (/^\d$/.test(plain(b)) ? raised(plain(b)) : `^${part(b, ATOM)}`);
  if (operator === "sqrt") return `√${part(a, ATOM)}`;
  if (operator === "abs") return `|${plain(a)}|`;
  const [sign, level] = SIGNS[operator] ?? [];
  if (!sign || level === undefined) return `${operator === "log" ? "ln" : operator}(${args.map(plain).join(", ")})`;
  const isQuotient = (arg: Expression): boolean => "operator" in arg && arg.operator === "/";
  const left = level === 3 ? part(a, isQuotient(a) ? POWER : NEGATION) : part(a, level);
  return left + sign + part(b, operator === "*" && !isQuotient(b) ? level : level + (operator === "+" ? 0 : 0.75));
}

export function equationText(name: string, path: Path): string {
  const { expression } = path;
  const condition = testsWorthStating(path).map(plain).join(", ");
  const isGiven = "input" in expression && expression.input === name;
  return `${symbolOf(name)} = ${isGiven ? "as given" : plain(expression)}${condition && `, for ${condition}`}`;
}
