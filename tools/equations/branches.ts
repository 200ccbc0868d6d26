import type { Expression, Operator } from "../../src/equations/tree";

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

export function pathsOf(expression: Expression): Path[] {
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

export const stepsIn = (expression: Expression): string[] =>
  "step" in expression ? [expression.step] : "operator" in expression ? expression.args.flatMap(stepsIn) : [];
