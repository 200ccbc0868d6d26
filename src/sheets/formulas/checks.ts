// A model's rules as formulas that give the add-in's own words.
import { literal } from "../../cells/formula/write";
import { DOMAIN_DEMANDS, isNumeric, type Domain, type Parameter } from "../../hydraulics/model/calculator";
import { CHECK_PASSED, CHECK_SEPARATOR } from "../../hydraulics/model/enforce";
import { describe, MESSAGE_DIGITS, MESSAGE_SCALES, type Kind } from "../../hydraulics/model/kinds";
import {
  kindOf,
  limitName,
  RELATION_WORDS,
  RULE_TOLERANCE,
  type Limit,
  type Named,
  type Rule,
  type Test,
} from "../../hydraulics/model/rules";
import type { Places } from "./expression";

/** Two formulas: a test, and the text to show when it holds. */
export interface Fault {
  when: string;
  says: string;
}

export const PASSED = literal(CHECK_PASSED);

/** Joins plain text and formulas into one formula for text. */
export const words = (...parts: (string | { formula: string })[]): string =>
  parts
    .filter((part) => part !== "")
    .map((part) => (typeof part === "string" ? literal(part) : part.formula))
    .join("&")
    .replaceAll('"&"', "");

/** A cell's value as messages state it. TEXT will not do, since its format codes depend on the regional settings. */
export function stated(term: string, kind: Kind): { formula: string } {
  const [unit, factor] = MESSAGE_SCALES[kind];
  const value = factor === 1 ? term : `(${term})*${factor}`;
  return { formula: words({ formula: `ROUND(${value},${MESSAGE_DIGITS - 1}-INT(LOG10(ABS(${value})+1E-14)))` }, unit) };
}

const placeOf = (name: string, { inputs, steps }: Places): string => inputs[name] ?? steps[name];

function limitFormula({ of, times, plus }: Limit, places: Places): string {
  if (!of) return literal(plus);
  return `${times === 1 ? "" : `${times}*`}${placeOf(of, places)}${plus ? `+${plus}` : ""}`;
}

function testFormula({ subject, relation, limit }: Test, places: Places): string {
  const bound = limitFormula(limit, places);
  const margin = `(1${relation === "<" || relation === ">=" ? "-" : "+"}${literal(RULE_TOLERANCE)})`;
  const loosened = bound === "0" ? bound : `${limit.of && limit.plus ? `(${bound})` : bound}*${margin}`;
  return `${placeOf(subject, places)}${relation}${loosened}`;
}

function ruleFault({ tests, reason }: Rule, names: Named, places: Places): Fault {
  const formulas = tests.map((test) => testFormula(test, places));
  const when = formulas.length > 1 ? `AND(${formulas.join(",")})` : formulas[0];
  const { subject, relation, limit } = tests[0];
  if (relation === "=") return { when, says: literal(reason) };
  const kind = kindOf(subject, names);
  const against = limit.of
    ? [`${limitName(limit, kind)} = `, stated(limitFormula(limit, places), kind)]
    : [describe(kind, limit.plus)];
  const value = stated(placeOf(subject, places), kind);
  return { when, says: words(`${subject} = `, value, ` ${RELATION_WORDS[relation]} `, ...against, `: ${reason}`) };
}

/** The rules whose quantities all have a cell. An unknown that the add-in solves for has none. */
export const ruleFaults = (rules: Rule[], names: Named, places: Places): Fault[] =>
  rules
    .filter(({ tests }) =>
      tests.every(({ subject, limit }) => placeOf(subject, places) && (!limit.of || placeOf(limit.of, places))),
    )
    .map((rule) => ruleFault(rule, names, places));

const OUTSIDE_DOMAIN: Record<Domain, string> = { positive: "<=0", nonNegative: "<0", nonZero: "=0", any: "" };

export function domainFaults(parameter: Parameter, place: string): Fault[] {
  const { name, optional } = parameter;
  if (!isNumeric(parameter)) {
    const tests = parameter.options.map((option) => `${place}<>${literal(option)}`);
    return [
      { when: `AND(${tests.join(",")})`, says: literal(`${name} must be one of ${parameter.options.join(", ")}`) },
    ];
  }
  const outside = optional && parameter.domain === "positive" ? "<0" : OUTSIDE_DOMAIN[parameter.domain];
  return [
    { when: `NOT(ISNUMBER(${place}))`, says: literal(`${name} must be a number`) },
    ...(outside ? [{ when: place + outside, says: literal(`${name} ${DOMAIN_DEMANDS[parameter.domain]}`) }] : []),
  ];
}

/** What another check cell says, if it does not say OK. */
export const failureOf = (check: string, prefix = ""): Fault => ({
  when: `${check}<>${PASSED}`,
  says: words(prefix, { formula: check }),
});

export const firstFault = (faults: Fault[], otherwise = PASSED): string =>
  faults.reduceRight((rest, { when, says }) => `IF(${when},${says},${rest})`, otherwise);

/** Every fault that holds, or OK. The texts are joined behind an OK, which is cut off again if anything follows it. */
export function everyFault(faults: Fault[]): string {
  if (!faults.length) return PASSED;
  const parts = faults.map(({ when, says }) => `IF(${when},${words(CHECK_SEPARATOR, { formula: says })},"")`);
  return `SUBSTITUTE(${[PASSED, ...parts].join("&")},${literal(CHECK_PASSED + CHECK_SEPARATOR)},"",1)`;
}
