import type { Inputs, Values } from "../hydraulics/model/calculator";
import type { Expression, Operator, Step } from "./tree";

type Work = (a: number, b: number, c: number) => number | boolean;

const WORK: Record<Operator, Work> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  negate: (a) => -a,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  "=": (a, b) => a === b,
  "<>": (a, b) => a !== b,
  ">=": (a, b) => a >= b,
  ">": (a, b) => a > b,
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  if: (condition, ifTrue, ifFalse) => (condition ? ifTrue : ifFalse),
  pow: Math.pow,
  abs: Math.abs,
  atan: Math.atan,
  exp: Math.exp,
  log: Math.log,
  log10: Math.log10,
  max: Math.max,
  min: Math.min,
  sin: Math.sin,
  sqrt: Math.sqrt,
  tan: Math.tan,
};

export function evaluateExpression(expression: Expression, inputs: Inputs, steps: Values): number | string | boolean {
  if ("number" in expression) return expression.number;
  if ("text" in expression) return expression.text;
  if ("input" in expression) return inputs[expression.input];
  if ("step" in expression) return steps[expression.step];
  const args = expression.args.map((arg) => evaluateExpression(arg, inputs, steps)) as Parameters<Work>;
  return WORK[expression.operator](...args);
}

export function evaluateSteps(steps: Step[], inputs: Inputs): Values {
  const values: Values = {};
  for (const { name, expression } of steps) values[name] = evaluateExpression(expression, inputs, values) as number;
  return values;
}
