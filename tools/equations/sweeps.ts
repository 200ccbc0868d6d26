// Prints each component's trees as a function of the flow, with all that does not depend on it worked out beforehand.
// The operations and their order stay the model's own, so the results are the same to the last bit.
import { isPrimitive } from "../../src/equations/primitives";
import type { Expression, Operator } from "../../src/equations/tree";
import type { ModelSource } from "./read-models";

const SWEPT = "Q";
const SIGNS: Partial<Record<Operator, string>> = { pow: "**", "=": "===", "<>": "!==", and: "&&", or: "||" };

function sweepOf({ steps, returned }: ModelSource): string {
  const varying = new Set<string>();
  const [before, within]: string[][] = [[], []];
  const varies = (node: Expression): boolean =>
    "operator" in node
      ? node.args.some(varies)
      : "step" in node
        ? varying.has(node.step)
        : "input" in node && node.input === SWEPT;

  function hoisted(node: Expression): string {
    if (varies(node) || "number" in node || "text" in node || "step" in node) return code(node);
    const value = code(node);
    before.push(`const fixed${before.length} = ${value};`);
    return `fixed${before.length - 1}`;
  }

  function code(node: Expression): string {
    if ("number" in node) return String(node.number);
    if ("text" in node) return JSON.stringify(node.text);
    if ("step" in node) return `$${node.step}`;
    if ("input" in node) return node.input === SWEPT ? SWEPT : `inputs.${node.input}`;
    if ("table" in node) return `(${JSON.stringify(node.table)} as Inputs)[inputs.${node.by}]`;
    const { operator } = node;
    const args = node.args.map(varies(node) ? hoisted : code);
    if (isPrimitive(operator)) return `Math.${operator}(${args.join(", ")})`;
    if (operator === "if") return `(${args[0]} ? ${args[1]} : ${args[2]})`;
    return operator === "negate" ? `(-${args[0]})` : `(${args.join(` ${SIGNS[operator] ?? operator} `)})`;
  }

  for (const { name, expression } of steps) {
    const statement = `const $${name}: number = ${code(expression)};`;
    if (varies(expression)) varying.add(name);
    (varying.has(name) ? within : before).push(statement);
  }
  const result = `return { ${returned.map((name) => `${name}: $${name}`).join(", ")} };`;
  return [`(inputs) => {`, ...before, `return (${SWEPT}) => {`, ...within, result, "};", "}"].join("\n");
}

export const sweepsSource = (components: ModelSource[]): string =>
  [
    "type Inputs = Record<string, any>;",
    "type Sweep = (inputs: Inputs) => (Q: number) => Record<string, number>;",
    "export const SWEEPS: Record<string, Sweep | undefined> = {",
    ...components.map((model) => `${model.id}: ${sweepOf(model)},`),
    "};",
  ].join("\n");
