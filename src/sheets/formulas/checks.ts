// A model's rules as formulas that give the add-in's own words.
import { literal } from "../../formula/write";
import type { Kind } from "../../hydraulics/model/kinds";
import {
  DOMAIN_DEMANDS,
  isNumeric,
  WHOLE_DEMAND,
  type Domain,
  type Named,
  type Parameter,
} from "../../hydraulics/model/parameters";
import { RULE_TOLERANCE, templateOf, type Limit, type Rule, type Test } from "../../hydraulics/model/rules";
import { amount, formatAmount, MESSAGE_DIGITS, PLAIN_SCALES, unitSuffix } from "../../hydraulics/wording/message";
import { CHECK_PASSED, CHECK_SEPARATOR } from "../../hydraulics/wording/remarks";
import type { Addresses } from "./expression";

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
function stated(term: string, kind: Kind): { formula: string } {
  const { unit, factor } = PLAIN_SCALES(kind);
  const value = factor === 1 ? term : `(${term})*${factor}`;
  const digits = `${MESSAGE_DIGITS - 1}-INT(LOG10(ABS(${value})+1E-14))`;
  return { formula: words({ formula: `ROUND(${value},${digits})` }, unitSuffix(unit)) };
}

const addressOf = (name: string, { inputs, steps }: Addresses): string => inputs[name] ?? steps[name];

function limitFormula({ of, times, plus }: Limit, addresses: Addresses): string {
  if (!of) return literal(plus);
  return `${times === 1 ? "" : `${times}*`}${addressOf(of, addresses)}${plus ? `+${plus}` : ""}`;
}

function testFormula({ quantity, relation, limit }: Test, addresses: Addresses): string {
  const bound = limitFormula(limit, addresses);
  const margin = `(1${relation === "<" || relation === ">=" ? "-" : "+"}${literal(RULE_TOLERANCE)})`;
  const loosened = bound === "0" ? bound : `${limit.of && limit.plus ? `(${bound})` : bound}*${margin}`;
  return `${addressOf(quantity, addresses)}${relation}${loosened}`;
}

function ruleFault(rule: Rule, names: Named, addresses: Addresses): Fault {
  const formulas = rule.tests.map((test) => testFormula(test, addresses));
  const parts = templateOf(rule, names).map((part) => {
    if (typeof part === "string") return part;
    return part.of ? stated(limitFormula(part, addresses), part.kind) : formatAmount(amount(part.kind, part.plus));
  });
  return { when: formulas.length > 1 ? `AND(${formulas.join(",")})` : formulas[0], says: words(...parts) };
}

/** The rules whose quantities all have a cell. An unknown that the add-in solves for has none. */
export const ruleFaults = (rules: Rule[], names: Named, addresses: Addresses): Fault[] =>
  rules
    .filter(({ tests }) =>
      tests.every(
        ({ quantity, limit }) => addressOf(quantity, addresses) && (!limit.of || addressOf(limit.of, addresses)),
      ),
    )
    .map((rule) => ruleFault(rule, names, addresses));

const OUTSIDE_DOMAIN: Record<Domain, string> = { positive: "<=0", nonNegative: "<0", nonZero: "=0", any: "" };

export function domainFaults(parameter: Parameter, address: string): Fault[] {
  const { name, optional } = parameter;
  if (!isNumeric(parameter)) {
    const tests = parameter.options.map((option) => `${address}<>${literal(option)}`);
    return [
      { when: `AND(${tests.join(",")})`, says: literal(`${name} must be one of ${parameter.options.join(", ")}`) },
    ];
  }
  const outside = optional && parameter.domain === "positive" ? "<0" : OUTSIDE_DOMAIN[parameter.domain];
  return [
    { when: `NOT(ISNUMBER(${address}))`, says: literal(`${name} must be a number`) },
    ...(outside ? [{ when: address + outside, says: literal(`${name} ${DOMAIN_DEMANDS[parameter.domain]}`) }] : []),
    ...(parameter.whole ? [{ when: `${address}<>INT(${address})`, says: literal(`${name} ${WHOLE_DEMAND}`) }] : []),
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
