// Prints each component's trees as faster code. A power becomes products, or an exponential that shares its logarithm,
// and the form for a column of flows works out beforehand all that does not depend on the flow.
import { stepsReading } from "../../src/equations/branches";
import { isPrimitive } from "../../src/equations/primitives";
import type { Expression, Operator } from "../../src/equations/tree";
import type { ModelSource } from "./read-models";

const SWEPT = "Q";
const SIGNS: Partial<Record<Operator, string>> = { pow: "**", "=": "===", "<>": "!==", and: "&&", or: "||" };
const HIGHEST_PRODUCT = 8;

const operation = (operator: Operator, ...args: Expression[]): Expression => ({ operator, args });

function product(base: Expression, count: number): Expression {
  if (count === 1) return base;
  const half = product(base, Math.floor(count / 2));
  const square = operation("*", half, half);
  return count % 2 ? operation("*", square, base) : square;
}

/** An exponent that is not a constant may be whole, and its base then negative, so that power stays as it is. */
function withCheaperPowers(node: Expression): Expression {
  if (!("operator" in node)) return node;
  const args = node.args.map(withCheaperPowers);
  const [base, exponent] = args;
  if (node.operator !== "pow" || !("number" in exponent)) return { ...node, args };
  if (!Number.isInteger(exponent.number)) return operation("exp", operation("*", exponent, operation("log", base)));
  return exponent.number >= 1 && exponent.number <= HIGHEST_PRODUCT
    ? product(base, exponent.number)
    : { ...node, args };
}

/** What reads this input is worked out only where it is given. */
const OPTION = "p1";

/** Statements that name each distinct operation once: those that are free of the flow, and then the rest. */
interface Statements {
  before: string[];
  within: string[];
}

/** Each table of the models, and its name in the code. */
const tables = new Map<string, string>();

function statementsOf({ steps, returned }: ModelSource): { always: Statements; withOption: Statements } {
  const [always, withOption]: Statements[] = [0, 1].map(() => ({ before: [], within: [] }));
  let part = always;
  const names = new Map<string, string>();
  const varying = new Set([SWEPT]);
  const expressions = new Map(steps.map(({ name, expression }) => [name, withCheaperPowers(expression)]));
  const stepTerms = new Map<string, string>();
  function named(code: string, args: string[] = []): string {
    if (names.has(code)) return names.get(code) as string;
    const name = `v${names.size}`;
    names.set(code, name);
    if (args.some((arg) => varying.has(arg))) varying.add(name);
    (varying.has(name) ? part.within : part.before).push(`const ${name}: any = ${code};`);
    return name;
  }
  function term(node: Expression): string {
    if ("number" in node) return `(${node.number})`;
    if ("text" in node) return JSON.stringify(node.text);
    if ("step" in node) {
      if (!stepTerms.has(node.step)) stepTerms.set(node.step, term(expressions.get(node.step) as Expression));
      return stepTerms.get(node.step) as string;
    }
    if ("input" in node) return node.input === SWEPT ? SWEPT : named(`inputs.${node.input}`);
    if ("table" in node) {
      const table = JSON.stringify(node.table);
      if (!tables.has(table)) tables.set(table, `table${tables.size}`);
      return named(`${tables.get(table)}[inputs.${node.by}]`);
    }
    const { operator } = node;
    const args = node.args.map(term);
    if (isPrimitive(operator)) return named(`Math.${operator}(${args.join(", ")})`, args);
    if (operator === "if") return named(`${args[0]} ? ${args[1]} : ${args[2]}`, args);
    return named(operator === "negate" ? `-${args[0]}` : args.join(` ${SIGNS[operator] ?? operator} `), args);
  }
  function assign(name: string): void {
    const value = term({ step: name });
    (varying.has(value) ? part.within : part.before).push(`values.${name} = ${value};`);
  }
  // One object is filled again for each flow. NaN has V8 keep room for doubles in it.
  always.before.push(`const values = { ${returned.map((name) => `${name}: NaN`).join(", ")} };`);
  const optional = stepsReading(steps, [OPTION]).map(({ name }) => name);
  returned.filter((name) => !optional.includes(name)).forEach(assign);
  part = withOption;
  returned.filter((name) => optional.includes(name)).forEach(assign);
  return { always, withOption };
}

function tunedOf(model: ModelSource): string[] {
  const { always, withOption } = statementsOf(model);
  const optional = [...withOption.before, ...withOption.within];
  const { before } = always;
  const within = [
    ...always.within,
    ...(optional.length ? [`if (inputs.${OPTION}) {`, ...optional, "}"] : []),
    "return values;",
  ];
  return [
    `"${model.id}": {`,
    ...["valuesAt(inputs) {", `const ${SWEPT} = inputs.${SWEPT};`, ...before, ...within, "},"],
    ...["overFlow(inputs) {", ...before, `return (${SWEPT}) => {`, ...within, "};", "},"],
    "},",
  ];
}

export function tunedSource(components: ModelSource[]): string {
  tables.clear();
  const models = components.flatMap(tunedOf);
  return [
    "type Inputs = Record<string, any>;",
    "type Values = Record<string, number>;",
    "interface Tuned { valuesAt(inputs: Inputs): Values; overFlow(inputs: Inputs): (Q: number) => Values }",
    ...[...tables].map(([table, name]) => `const ${name}: Values = ${table};`),
    "export const TUNED: Record<string, Tuned | undefined> = {",
    ...models,
    "};",
  ].join("\n");
}
