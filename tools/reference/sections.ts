// The parts that reference pages are made of.
import { evaluate } from "../../src/cells/formula/evaluate";
import { parseFormula } from "../../src/cells/formula/parse";
import { outputOfStep } from "../../src/equations/working";
import type { Output } from "../../src/hydraulics/model/calculator";
import { describe } from "../../src/hydraulics/model/kinds";
import { kindOf, limitName, RELATION_WORDS, type Named, type Rule, type Test } from "../../src/hydraulics/model/rules";
import { symbolOf } from "../../src/hydraulics/model/symbols";
import { baseUnit } from "../../src/units/kinds";
import type { ComponentSource } from "../component-sources";
import { pathsOf } from "../equations/branches";
import { conditionTex, equationTex } from "../equations/tex";
import type { FunctionMetadata } from "../site/metadata";
import type { Block } from "./document";

export function signature({ id, parameters }: FunctionMetadata): Block {
  const names = parameters.map(({ name, optional, repeating }) =>
    repeating ? `${name}…` : optional ? `[${name}]` : name,
  );
  return { code: `=HC.${id}(${names.join(", ")})` };
}

export const argumentSection = ({ parameters }: FunctionMetadata): Block[] => [
  { heading: "Arguments" },
  { table: [["Name", "Meaning"], ...parameters.map(({ name, description }) => [`\`${name}\``, description])] },
];

export const outputSection = (outputs: Output[]): Block[] => [
  { heading: "Outputs" },
  { paragraph: 'The first is the default. A unit may follow the name. `"check"`, `"method"` and `"all"` work too.' },
  {
    table: [
      ["Name", "Symbol", "Meaning", "Unit"],
      ...outputs.map(({ name, label, kind, needs }) => [
        `\`${name}\``,
        symbolOf(name),
        needs ? `${label}; needs \`${needs}\`` : label,
        baseUnit(kind).label,
      ]),
    ],
  },
];

export const equationSection = ({ model, steps }: ComponentSource): Block[] => [
  { heading: "Equations" },
  { paragraph: "In SI units, with angles in degrees and g = 9.80665 m/s². An optional number that is not given is 0." },
  {
    table: [
      ["Quantity", "Equation"],
      ...steps.map((step) => {
        const { label, source } = outputOfStep(model, step);
        const equations = pathsOf(step.expression).map((path) => ({
          tex: equationTex(step.name, path),
          condition: conditionTex(path),
        }));
        return [source ? `${label} (${source})` : label, { equations }];
      }),
    ],
  },
];

function testText({ subject, relation, limit }: Test, names: Named): string {
  const kind = kindOf(subject, names);
  const isOptional = names.parameters.some(({ name, optional }) => optional && name === subject);
  if (isOptional && !limit.of && !limit.plus) return `${subject} is ${relation === "=" ? "not " : ""}given`;
  return `${subject} ${RELATION_WORDS[relation]} ${limitName(limit, kind) || describe(kind, limit.plus)}`;
}

export function validitySection(names: Named, refusals: Rule[], validity: Rule[]): Block[] {
  const row = (effect: string) => (rule: Rule) => [
    rule.tests.map((test) => testText(test, names)).join(", and "),
    effect.replace("CODE", rule.code),
    rule.reason,
  ];
  return [
    { heading: "Validity" },
    { paragraph: 'With a warning the number is still given, and `"check"` says why to doubt it.' },
    { table: [["When", "Result", "Why"], ...validity.map(row("Warning `CODE`")), ...refusals.map(row("Refused"))] },
  ];
}

export function exampleSection(formula: string, unit: string): Block[] {
  const [[result]] = evaluate(parseFormula(formula));
  if (typeof result !== "number") throw new Error(`${formula} gives ${JSON.stringify(result)}`);
  return [{ heading: "Example" }, { code: formula }, { paragraph: `gives ${Number(result.toPrecision(6))} ${unit}.` }];
}
