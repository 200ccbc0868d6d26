// The parts that reference pages are made of.
import type { CellFunction } from "../../src/cells/cell-function";
import { shownPaths } from "../../src/equations/branches";
import { stepsOf } from "../../src/equations/steps";
import { outputOfStep } from "../../src/equations/working";
import { evaluate } from "../../src/formula/evaluate";
import { parseFormula } from "../../src/formula/parse";
import type { Equations } from "../../src/hydraulics/model/equations";
import { kindOf, type Named } from "../../src/hydraulics/model/parameters";
import { codesOf, limitName, RELATION_WORDS, type Rule, type Test } from "../../src/hydraulics/model/rules";
import { hasEquations, type Subject } from "../../src/hydraulics/model/subject";
import type { Table } from "../../src/hydraulics/model/table";
import { amount, inWords } from "../../src/hydraulics/wording/message";
import type { Weight } from "../../src/hydraulics/wording/remarks";
import { symbolOf } from "../../src/hydraulics/wording/symbols";
import { baseUnit } from "../../src/units/kinds";
import { conditionTex, equationTex } from "../equations/tex";
import type { Block } from "./document";

const asCode = (names: string[]): string => names.map((name) => `\`${name}\``).join(", ");

export function signature({ id, arguments: specs }: CellFunction): Block {
  const names = specs.map(({ name, optional, form }) =>
    form === "repeating" ? `${name}…` : optional ? `[${name}]` : name,
  );
  return { code: `=HC.${id}(${names.join(", ")})` };
}

export const tableRemark = ({ name, types, columns }: Table): string =>
  `\`${name}\` has ${types ? `a column \`${types.column}\`, and any of` : "the columns"} ${asCode([...columns.map((column) => column.name), "tag"])}, in any order. A title may have its unit in brackets. Blank rows, a heading, a row of totals and columns of notes are passed over, and messages count rows from under the header.`;

export const argumentSection = ({ arguments: specs }: CellFunction): Block[] => [
  { heading: "Arguments" },
  { table: [["Name", "Meaning"], ...specs.map(({ name, description }) => [`\`${name}\``, description])] },
];

export const outputSection = ({ outputs, reports, defaultReport }: Subject): Block[] => [
  { heading: "Outputs" },
  {
    paragraph: `${defaultReport ? `\`"${defaultReport}"\`` : "The first"} is the default. A unit may follow the name. \`"check"\`, \`"method"\` and \`"all"\` work too.`,
  },
  ...reports.map(({ name, title, columns, isList }) => ({
    paragraph: isList
      ? `\`"${name}"\` spills a column (${title.toLowerCase()}), and takes a unit.`
      : `\`"${name}"\` spills a table (${title.toLowerCase()}) with the columns ${columns.map((column) => column.title).join(", ")}.`,
  })),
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

export const equationSection = (...models: Equations[]): Block[] => [
  { heading: "Equations" },
  { paragraph: "In SI units, with angles in degrees and g = 9.80665 m/s². An optional number that is not given is 0." },
  {
    table: [
      ["Quantity", "Equation"],
      ...models.flatMap((model) =>
        stepsOf(model)
          .filter(({ isIteration }) => !isIteration)
          .map((step) => {
            const { label, source } = outputOfStep(model, step);
            const equations = shownPaths(step).map((path) => ({
              tex: equationTex(step.name, path),
              condition: conditionTex(path),
            }));
            return [source ? `${label} (${source})` : label, { equations }];
          }),
      ),
    ],
  },
];

const MOST_NAMED = 4;

function testText({ quantity, relation, limit }: Test, names: Named): string {
  const { among } = limit;
  if (among)
    return among.length > MOST_NAMED
      ? `${quantity} is one of ${among.length}, such as ${among[0]}`
      : `${quantity} is ${among.join(" or ")}`;
  const kind = kindOf(quantity, names);
  const isOptional = names.parameters.some(({ name, optional }) => optional && name === quantity);
  if (isOptional && !limit.of && !limit.plus) return `${quantity} is ${relation === "=" ? "not " : ""}given`;
  const parts = limit.of ? limitName(limit, kind) : [{ ...limit, kind }];
  const bound = inWords(parts.map((part) => (typeof part === "string" ? part : amount(part.kind, part.plus))));
  return `${quantity} ${RELATION_WORDS[relation]} ${bound}`;
}

const WEIGHT_NAMES: Record<Weight, string> = { note: "Note", range: "Outside the range", unreliable: "Unreliable" };

export function validitySection(subject: Subject | undefined, codes: string[]): Block[] {
  const refusals = [...(subject?.refusals ?? []), ...(subject && hasEquations(subject) ? subject.impossible : [])];
  const validity = [...(subject?.validity ?? []), ...(subject?.fluid?.doubts ?? [])];
  if (!codes.length && !refusals.length) return [];
  const row = (rule: Rule, effect: string): string[] => [
    rule.tests.map((test) => testText(test, subject as Subject)).join(", and "),
    effect,
    rule.reason,
  ];
  const rows = [
    ...validity.map((rule) => row(rule, `${WEIGHT_NAMES[rule.weight]}, \`${rule.code}\``)),
    ...refusals.map((rule) => row(rule, "Refused")),
  ];
  const others = codes.filter((code) => !codesOf(validity).includes(code));
  return [
    { heading: "Validity" },
    { paragraph: 'With a warning the number is still given, and `"check"` says why to doubt it.' },
    ...(rows.length ? [{ table: [["When", "Result", "Why"], ...rows] }] : []),
    ...(others.length
      ? [{ paragraph: `${rows.length ? "Other warnings" : "Its own warnings"} have the codes ${asCode(others)}.` }]
      : []),
  ];
}

export function exampleSection(formula: string, unit: string): Block[] {
  const [[result]] = evaluate(parseFormula(formula));
  if (typeof result !== "number") throw new Error(`${formula} gives ${JSON.stringify(result)}`);
  return [{ heading: "Example" }, { code: formula }, { paragraph: `gives ${Number(result.toPrecision(6))} ${unit}.` }];
}
