import type { Inputs, Values } from "../hydraulics/model/parameters";
import { isPrimitive, type PrimitiveName } from "./primitives";
import type { Expression, Operator, Step } from "./tree";

type Work = (a: number, b: number, c: number) => number | boolean;

const WORK: Record<Exclude<Operator, PrimitiveName>, Work> = {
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
};

export function evaluateExpression(expression: Expression, inputs: Inputs, steps: Values): number | string | boolean {
  if ("number" in expression) return expression.number;
  if ("text" in expression) return expression.text;
  if ("input" in expression) return inputs[expression.input];
  if ("step" in expression) return steps[expression.step];
  if ("table" in expression) return expression.table[inputs[expression.by]];
  const { operator } = expression;
  const args = expression.args.map((arg) => evaluateExpression(arg, inputs, steps)) as Parameters<Work>;
  return (isPrimitive(operator) ? (Math[operator] as Work) : WORK[operator])(...args);
}

export function evaluateSteps(steps: Step[], inputs: Inputs): Values {
  const values: Values = {};
  for (const { name, expression } of steps) values[name] = evaluateExpression(expression, inputs, values) as number;
  return values;
}
