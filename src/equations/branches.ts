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

/** Whether an expression is `NO_VALUE`. */
export const isNoValue = (expression: Expression): boolean =>
  is(expression, "/") && expression.args.every((arg) => "number" in arg && arg.number === 0);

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
    expression: withoutZero({ operator, args: paths.map((path) => path.expression) }),
  }));
}

function withoutZero(sum: Operation): Expression {
  const [first, second] = sum.args;
  return sum.operator === "+" && "number" in second && second.number === 0 ? first : sum;
}

/** Whether a test says nothing beside another, as "Re > 2000" beside "Re ≥ 4000". */
function follows(test: Expression, other: Expression): boolean {
  if (!("operator" in test && "operator" in other)) return false;
  if (test.operator === "or")
    return test.args.some((part) => follows(part, other) || JSON.stringify(part) === JSON.stringify(other));
  if (!/^[<>]=?$/.test(test.operator) || test.operator[0] !== other.operator[0]) return false;
  const [[subject, loose], [otherSubject, tight]] = [test.args, other.args];
  if (
    !("number" in loose && "number" in tight) ||
    other.operator === "<>" ||
    JSON.stringify(subject) !== JSON.stringify(otherSubject)
  )
    return false;
  return test.operator[0] === ">" ? tight.number > loose.number : tight.number < loose.number;
}

const is = (expression: Expression, operator: Operator): expression is Operation =>
  "operator" in expression && expression.operator === operator;

/** "Not zero" goes without saying, and so does "not flange taps" beside "corner taps". */
export const testsWorthStating = ({ when }: Path): Expression[] =>
  when.filter((test) => {
    if (!is(test, "<>")) return !when.some((other) => follows(test, other));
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

/** The steps that read one of these inputs, or a step that does. */
export function stepsReading(steps: Step[], inputs: string[]): Step[] {
  const names = new Set(inputs);
  return steps.filter(({ name, expression }) => namesIn(expression).some((each) => names.has(each)) && names.add(name));
}
