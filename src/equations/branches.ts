import type { Expression, Operation, Operator, Step } from "./tree";

/** An expression with no conditional left in it, and the tests that lead there. */
export interface Path {
  when: Expression[];
  expression: Expression;
}

const OPPOSITES: Partial<Record<Operator, Operator>> = {
  "<": ">=",
  "<=": ">",
  "=": "<>",
  "<>": "=",
  ">=": "<",
  ">": "<=",
  and: "or",
  or: "and",
};

function negate(test: Expression): Expression {
  const operator = "operator" in test && OPPOSITES[test.operator];
  if (!operator) throw new Error(`a condition must be a comparison: ${JSON.stringify(test)}`);
  return { operator, args: operator === "and" || operator === "or" ? test.args.map(negate) : test.args };
}

/** A longer table is named, and not spelled out row by row. */
const LONGEST_TABLE = 12;

export function pathsOf(expression: Expression): Path[] {
  if ("table" in expression && Object.keys(expression.table).length <= LONGEST_TABLE) {
    return Object.entries(expression.table).map(([text, number]) => ({
      when: [{ operator: "=", args: [{ input: expression.by }, { text }] }],
      expression: { number },
    }));
  }
  if (!("operator" in expression)) return [{ when: [], expression }];
  const { operator, args } = expression;
  if (operator === "if") {
    const under = (test: Expression, branch: Expression): Path[] =>
      pathsOf(branch).map((path) => ({ ...path, when: [test, ...path.when] }));
    return [...under(args[0], args[1]), ...under(negate(args[0]), args[2])];
  }
  const combinations = args.reduce<Path[][]>(
    (sofar, arg) => sofar.flatMap((paths) => pathsOf(arg).map((path) => [...paths, path])),
    [[]],
  );
  return combinations.map((paths) => ({
    when: paths.flatMap(({ when }) => when),
    expression: { operator, args: paths.map((path) => path.expression) },
  }));
}

const is = (expression: Expression, operator: Operator): expression is Operation =>
  "operator" in expression && expression.operator === operator;

/** "Not zero" goes without saying, and so does "not flange taps" beside "corner taps". */
export const testsWorthStating = ({ when }: Path): Expression[] =>
  when.filter((test) => {
    if (!is(test, "<>")) return true;
    const [subject, value] = test.args;
    return (
      !("number" in value) &&
      !when.some((other) => is(other, "=") && JSON.stringify(other.args[0]) === JSON.stringify(subject))
    );
  });

/** The ways through a step, as people are shown it. */
export const shownPaths = ({ expression, solves }: Step): Path[] => pathsOf(solves ?? expression);

export const namesIn = (expression: Expression): string[] =>
  "operator" in expression
    ? expression.args.flatMap(namesIn)
    : "step" in expression
      ? [expression.step]
      : "input" in expression
        ? [expression.input]
        : [];

export const stepsIn = (expression: Expression): string[] =>
  "step" in expression ? [expression.step] : "operator" in expression ? expression.args.flatMap(stepsIn) : [];
