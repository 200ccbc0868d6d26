// Prints each component's trees as faster code. A power becomes products, or an exponential that shares its logarithm,
// and the form for a column of flows works out beforehand all that does not depend on the flow.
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

/** Statements that name each distinct operation once: those that are free of the flow, and then the rest. */
function statementsOf({ steps, returned }: ModelSource): { before: string[]; within: string[] } {
  const [before, within]: string[][] = [[], []];
  const names = new Map<string, string>();
  const varying = new Set([SWEPT]);
  const stepTerms = new Map<string, string>();

  function named(code: string, args: string[] = []): string {
    if (names.has(code)) return names.get(code) as string;
    const name = `v${names.size}`;
    names.set(code, name);
    if (args.some((arg) => varying.has(arg))) varying.add(name);
    (varying.has(name) ? within : before).push(`const ${name}: any = ${code};`);
    return name;
  }

  function term(node: Expression): string {
    if ("number" in node) return `(${node.number})`;
    if ("text" in node) return JSON.stringify(node.text);
    if ("step" in node) return stepTerms.get(node.step) as string;
    if ("input" in node) return node.input === SWEPT ? SWEPT : named(`inputs.${node.input}`);
    if ("table" in node) return named(`(${JSON.stringify(node.table)} as Inputs)[inputs.${node.by}]`);
    const { operator } = node;
    const args = node.args.map(term);
    if (isPrimitive(operator)) return named(`Math.${operator}(${args.join(", ")})`, args);
    if (operator === "if") return named(`${args[0]} ? ${args[1]} : ${args[2]}`, args);
    return named(operator === "negate" ? `-${args[0]}` : args.join(` ${SIGNS[operator] ?? operator} `), args);
  }

  for (const { name, expression } of steps) stepTerms.set(name, term(withCheaperPowers(expression)));
  // One object is filled again for each flow. NaN has V8 keep room for doubles in it.
  before.push(`const values = { ${returned.map((name) => `${name}: NaN`).join(", ")} };`);
  for (const name of returned) {
    const value = stepTerms.get(name) as string;
    (varying.has(value) ? within : before).push(`values.${name} = ${value};`);
  }
  within.push("return values;");
  return { before, within };
}

function tunedOf(model: ModelSource): string[] {
  const { before, within } = statementsOf(model);
  return [
    `${model.id}: {`,
    ...["valuesAt(inputs) {", `const ${SWEPT} = inputs.${SWEPT};`, ...before, ...within, "},"],
    ...["overFlow(inputs) {", ...before, `return (${SWEPT}) => {`, ...within, "};", "},"],
    "},",
  ];
}

export const tunedSource = (components: ModelSource[]): string =>
  [
    "type Inputs = Record<string, any>;",
    "type Values = Record<string, number>;",
    "interface Tuned { valuesAt(inputs: Inputs): Values; overFlow(inputs: Inputs): (Q: number) => Values }",
    "export const TUNED: Record<string, Tuned | undefined> = {",
    ...components.flatMap(tunedOf),
    "};",
  ].join("\n");
