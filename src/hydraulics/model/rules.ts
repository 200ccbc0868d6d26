// Limits as plain data, so that the add-in, a portable sheet and a reference page state them alike.
import { amount, type Message } from "../wording/message";
import type { Warning, Weight } from "../wording/remarks";
import { invalid } from "./errors";
import type { Kind } from "./kinds";
import { kindOf, type Inputs, type Named, type Values } from "./parameters";

export type Relation = "<" | "<=" | "=" | ">=" | ">";

/** `times` × the quantity `of` + `plus`. */
export interface Limit<Name extends string = string> {
  of?: Name;
  times: number;
  plus: number;
  /** For a choice, in place of a number: the options for which the test holds. */
  among?: readonly string[];
}

export interface Test<Name extends string = string> {
  quantity: Name;
  relation: Relation;
  limit: Limit<Name>;
}

/** It is broken when all of its tests hold. */
export interface Rule<Name extends string = string> {
  code: string;
  weight: Weight;
  reason: string;
  tests: Test<Name>[];
  /** What its message says before the reason, where that is not its first test: texts, and quantities to state. */
  lead?: (string | { quantity: Name })[];
  /** Shared by rules that say one thing in several ways. */
  cause?: string;
  /** Whether a line leaves it out for its rows, as needless there. */
  onlyAlone?: boolean;
}

export type WrittenTest<Name extends string = string> = readonly [Name, Relation, number | Name | Limit<Name>];

/** A test of a choice. */
export const isOneOf = <const Name extends string>(
  name: Name,
  among: readonly string[],
): readonly [Name, "=", Limit<Name>] => [name, "=", { times: 0, plus: 0, among }];

export const times = <Name extends string>(factor: number, of: Name): Limit<Name> => ({ of, times: factor, plus: 0 });
export const plus = <Name extends string>(of: Name, offset: number): Limit<Name> => ({ of, times: 1, plus: offset });

function toLimit<Name extends string>(limit: WrittenTest<Name>[2]): Limit<Name> {
  if (typeof limit === "number") return { of: undefined, times: 0, plus: limit };
  return typeof limit === "string" ? times(1, limit) : limit;
}

const weighing =
  (weight: Weight) =>
  <const Name extends string>(code: string, reason: string, ...tests: WrittenTest<Name>[]): Rule<Name> => ({
    code,
    weight,
    reason,
    tests: tests.map(([quantity, relation, limit]) => ({ quantity, relation, limit: toLimit(limit) })),
  });

/** Something about the entries that may be an oversight. */
export const note = weighing("note");
/** A way to be outside a model's range. */
export const warn = weighing("range");
/** A case in which the model no longer describes the flow. */
export const distrust = weighing("unreliable");

/** A combination of inputs that has no result. */
export const refuse = <const Name extends string>(reason: string, ...tests: WrittenTest<Name>[]): Rule<Name> =>
  distrust("invalid-input", reason, ...tests);

export const causeOf = ({ cause, code, reason }: Rule): string => cause ?? `${code} ${reason}`;

export const codesOf = (rules: Rule[]): string[] => [...new Set(rules.map(({ code }) => code))];

/** Values this close count as equal, so that 75 mm in a 100 mm pipe is a ratio of 0.75 whatever the rounding. */
export const RULE_TOLERANCE = 1e-12;

const NO_VALUES: Values = {};

/** An input hides a value of the same name. */
const read = (name: string, inputs: Inputs, values: Values): number => (inputs[name] ?? values[name]) as number;

export const limitValue = ({ of, times, plus }: Limit, inputs: Inputs, values = NO_VALUES): number =>
  of ? times * read(of, inputs, values) + plus : plus;

function holds({ quantity, relation, limit }: Test, inputs: Inputs, values: Values): boolean {
  if (limit.among) return limit.among.includes(inputs[quantity] as string);
  const bound = limitValue(limit, inputs, values);
  const excess = read(quantity, inputs, values) - bound;
  const margin = RULE_TOLERANCE * Math.abs(bound);
  if (excess > margin) return relation === ">" || relation === ">=";
  if (excess < -margin) return relation === "<" || relation === "<=";
  return excess <= margin && relation !== "<" && relation !== ">";
}

export function isBroken(rule: Rule, inputs: Inputs, values = NO_VALUES): boolean {
  for (const test of rule.tests) if (!holds(test, inputs, values)) return false;
  return true;
}

/** The rules that can still be broken once these choices are made. */
export const rulesWith = (rules: Rule[], choices: Inputs): Rule[] =>
  rules.filter(({ tests }) => tests.every((test) => !(test.quantity in choices) || holds(test, choices, NO_VALUES)));

export const involves = ({ tests }: Rule, name: string): boolean =>
  tests.some(({ quantity, limit }) => quantity === name || limit.of === name);

export const RELATION_WORDS: Record<Relation, string> = {
  "<": "is below",
  "<=": "is not above",
  "=": "is",
  ">=": "is not below",
  ">": "is above",
};

/** A message whose values are yet to be filled in: by a case, or by the cells of a sheet. */
export type Template = (string | (Limit & { kind: Kind }))[];

/** "0.95 × d1", or nothing for a constant. */
export function limitName({ of, times, plus }: Limit, kind: Kind): Template {
  if (!of) return [];
  // What is added to a pressure is a difference, and takes no gauge or absolute unit.
  const added: Template = [" + ", { times: 0, plus, kind: kind === "pressure" ? "pressureDifference" : kind }];
  return [times === 1 ? of : `${times} × ${of}`, ...(plus ? added : [])];
}

/** The quantity, its value, the limit and the reason. */
export function templateOf({ tests, lead, reason }: Rule, names: Named): Template {
  const stated = (name: string): Template[0] => ({ ...times(1, name), kind: kindOf(name, names) });
  if (lead) return [...lead.map((part) => (typeof part === "string" ? part : stated(part.quantity))), reason];
  const { quantity, relation, limit } = tests[0];
  if (relation === "=") return [reason];
  const kind = kindOf(quantity, names);
  const against = [...limitName(limit, kind), limit.of ? " = " : "", { ...limit, kind }];
  return [`${quantity} = `, stated(quantity), ` ${RELATION_WORDS[relation]} `, ...against, `: ${reason}`];
}

/** Each rule's templates, by the names that it was stated in. A column of checks states the same ones many times. */
const TEMPLATES = new WeakMap<Named, Map<Rule, Template>>();

function knownTemplate(rule: Rule, names: Named): Template {
  const known = TEMPLATES.get(names) ?? new Map<Rule, Template>();
  if (!known.has(rule)) TEMPLATES.set(names, known.set(rule, templateOf(rule, names)));
  return known.get(rule) as Template;
}

function explain(rule: Rule, names: Named, inputs: Inputs, values = NO_VALUES): Message {
  const { quantity, relation, limit } = rule.tests[0];
  const bound = limitValue(limit, inputs, values);
  const looksEqual = relation.length === 1 && Math.abs(read(quantity, inputs, values) - bound) < 1e-4 * Math.abs(bound);
  return knownTemplate(rule, names).map((part) =>
    typeof part === "string" ? part : amount(part.kind, limitValue(part, inputs, values), looksEqual ? 12 : undefined),
  );
}

/** Throws the first rule that is broken. */
export function enforce(rules: Rule[], names: Named, inputs: Inputs, values = NO_VALUES): void {
  for (const rule of rules) {
    if (isBroken(rule, inputs, values)) throw invalid(rule.tests[0].quantity, explain(rule, names, inputs, values));
  }
}

export const warningsFrom = (rules: Rule[], names: Named, inputs: Inputs, values = NO_VALUES): Warning[] =>
  rules
    .filter((rule) => isBroken(rule, inputs, values))
    .map((rule) => ({
      code: rule.code,
      weight: rule.weight,
      input: rule.tests[0].quantity,
      reason: explain(rule, names, inputs, values),
      cause: causeOf(rule),
    }));
