import type { Inputs, Output, Parameter, Values } from "./calculator";
import { describe, MESSAGE_DIGITS, type Kind } from "./kinds";

export type Relation = "<" | "<=" | "=" | ">=" | ">";

/** `times` × the quantity `of` + `plus`. */
export interface Limit<Name extends string = string> {
  of?: Name;
  times: number;
  plus: number;
}

export interface Test<Name extends string = string> {
  subject: Name;
  relation: Relation;
  limit: Limit<Name>;
}

/** A rule is plain data, so that a sheet can state it as a formula. It is broken when all of its tests hold. */
export interface Rule<Name extends string = string> {
  code: string;
  reason: string;
  /** The message reports the first. */
  tests: Test<Name>[];
}

export type WrittenTest<Name extends string = string> = readonly [Name, Relation, number | Name | Limit<Name>];

export const times = <Name extends string>(factor: number, of: Name): Limit<Name> => ({ of, times: factor, plus: 0 });
export const plus = <Name extends string>(of: Name, offset: number): Limit<Name> => ({ of, times: 1, plus: offset });

function toLimit<Name extends string>(limit: WrittenTest<Name>[2]): Limit<Name> {
  if (typeof limit === "number") return { of: undefined, times: 0, plus: limit };
  return typeof limit === "string" ? times(1, limit) : limit;
}

/** A way to be outside a model's range. */
export const warn = <const Name extends string>(
  code: string,
  reason: string,
  ...tests: WrittenTest<Name>[]
): Rule<Name> => ({
  code,
  reason,
  tests: tests.map(([subject, relation, limit]) => ({ subject, relation, limit: toLimit(limit) })),
});

/** A combination of inputs that has no result. */
export const refuse = <const Name extends string>(reason: string, ...tests: WrittenTest<Name>[]): Rule<Name> =>
  warn("invalid-input", reason, ...tests);

/** Values this close count as equal, so that 75 mm in a 100 mm pipe is a ratio of 0.75 whatever the rounding. */
export const RULE_TOLERANCE = 1e-12;

const NO_VALUES: Values = {};

/** An input hides a value of the same name. */
const read = (name: string, inputs: Inputs, values: Values): number => (inputs[name] ?? values[name]) as number;

export const limitValue = ({ of, times, plus }: Limit, inputs: Inputs, values = NO_VALUES): number =>
  of ? times * read(of, inputs, values) + plus : plus;

function holds({ subject, relation, limit }: Test, inputs: Inputs, values: Values): boolean {
  const bound = limitValue(limit, inputs, values);
  const excess = read(subject, inputs, values) - bound;
  const margin = RULE_TOLERANCE * (bound < 0 ? -bound : bound);
  if (excess > margin) return relation === ">" || relation === ">=";
  if (excess < -margin) return relation === "<" || relation === "<=";
  return excess <= margin && relation !== "<" && relation !== ">";
}

export function isBroken(rule: Rule, inputs: Inputs, values = NO_VALUES): boolean {
  for (const test of rule.tests) if (!holds(test, inputs, values)) return false;
  return true;
}

export const involves = ({ tests }: Rule, name: string): boolean =>
  tests.some(({ subject, limit }) => subject === name || limit.of === name);

export const RELATION_WORDS: Record<Relation, string> = {
  "<": "is below",
  "<=": "is not above",
  "=": "is",
  ">=": "is not below",
  ">": "is above",
};

export interface Named {
  parameters: Parameter[];
  outputs: Output[];
}

export const kindOf = (name: string, { parameters, outputs }: Named): Kind =>
  (parameters.find((item) => item.name === name) ?? outputs.find((item) => item.name === name))?.kind as Kind;

/** "0.95 × d1", or "" for a constant. */
export function limitName({ of, times, plus }: Limit, kind: Kind): string {
  if (!of) return "";
  return `${times === 1 ? "" : `${times} × `}${of}${plus ? ` + ${describe(kind, plus)}` : ""}`;
}

/** The quantity, its value, the limit and the reason. */
export function explain(rule: Rule, names: Named, inputs: Inputs, values = NO_VALUES): string {
  const { subject, relation, limit } = rule.tests[0];
  if (relation === "=") return rule.reason;
  const kind = kindOf(subject, names);
  const value = read(subject, inputs, values);
  const bound = limitValue(limit, inputs, values);
  const looksEqual = relation.length === 1 && Math.abs(value - bound) < 1e-4 * Math.abs(bound);
  const digits = looksEqual ? 12 : MESSAGE_DIGITS;
  const against = `${limit.of ? `${limitName(limit, kind)} = ` : ""}${describe(kind, bound, digits)}`;
  return `${subject} = ${describe(kind, value, digits)} ${RELATION_WORDS[relation]} ${against}: ${rule.reason}`;
}
