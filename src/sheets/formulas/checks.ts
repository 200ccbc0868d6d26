// A model's rules as formulas that give the add-in's own words.
import { arrayLiteral, literal, TEXT_PIECES } from "../../formula/write";
import type { Kind } from "../../hydraulics/model/kinds";
import {
  DOMAIN_DEMANDS,
  isNumeric,
  WHOLE_DEMAND,
  type Domain,
  type Named,
  type Parameter,
} from "../../hydraulics/model/parameters";
import { causeOf, RULE_TOLERANCE, templateOf, type Limit, type Rule, type Test } from "../../hydraulics/model/rules";
import { amount, formatAmount, MESSAGE_DIGITS, unitSuffix, type Scales } from "../../hydraulics/wording/message";
import { CHECK_PASSED, CHECK_SEPARATOR } from "../../hydraulics/wording/remarks";
import type { Addresses } from "./expression";

/** Two formulas: a test, and the text to show when it holds. */
export interface Fault {
  when: string;
  says: string;
  /** Shared by faults that say one thing. */
  cause?: string;
}

export const PASSED = literal(CHECK_PASSED);

/** Joins plain text and formulas into one formula for text. */
export function words(...parts: (string | { formula: string })[]): string {
  const joined: typeof parts = [];
  for (const part of parts) {
    if (typeof part === "string" && typeof joined.at(-1) === "string") joined[joined.length - 1] += part;
    else joined.push(part);
  }
  const terms = joined.flatMap((part) =>
    typeof part === "string" ? (part.match(TEXT_PIECES) ?? []).map(literal) : part.formula,
  );
  return terms.join("&") || '""';
}

/** A cell's value as messages state it. TEXT will not do, since its format codes depend on the regional settings. */
export function stated(term: string, kind: Kind, scales: Scales): (string | { formula: string })[] {
  const { unit, factor, offset } = scales(kind);
  const value = (factor === 1 ? term : `(${term})*${literal(factor)}`) + (offset ? `+${literal(offset)}` : "");
  const digits = `${MESSAGE_DIGITS - 1}-INT(LOG10(ABS(${value})+1E-14))`;
  return [{ formula: `ROUND(${value},${digits})` }, unitSuffix(unit)];
}

const addressOf = (name: string, { inputs, steps }: Addresses): string => inputs[name] ?? steps[name];

function limitFormula({ of, times, plus }: Limit, addresses: Addresses): string {
  if (!of) return literal(plus);
  return `${times === 1 ? "" : `${times}*`}${addressOf(of, addresses)}${plus ? `+${plus}` : ""}`;
}

/** A choice that is no cell but a text in the formula is settled here. */
function amongFormula(address: string, options: readonly string[]): string {
  if (address.startsWith('"')) return options.map(literal).includes(address) ? "TRUE" : "FALSE";
  return options.length === 1
    ? `${address}=${literal(options[0])}`
    : `ISNUMBER(MATCH(${address},${arrayLiteral([[...options]])},0))`;
}

function testFormula({ quantity, relation, limit }: Test, addresses: Addresses): string {
  if (limit.among) return amongFormula(addressOf(quantity, addresses), limit.among);
  const bound = limitFormula(limit, addresses);
  const isLower = (relation === "<" || relation === ">=") !== (!limit.of && limit.plus < 0);
  const margin = `(1${isLower ? "-" : "+"}${literal(RULE_TOLERANCE)})`;
  const loosened = bound === "0" ? bound : `${limit.of && limit.plus ? `(${bound})` : bound}*${margin}`;
  return `${addressOf(quantity, addresses)}${relation}${loosened}`;
}

function ruleFault(rule: Rule, names: Named, addresses: Addresses, scales: Scales): Fault {
  const formulas = rule.tests.map((test) => testFormula(test, addresses));
  const parts = templateOf(rule, names).flatMap((part) => {
    if (typeof part === "string") return part;
    return part.of
      ? stated(limitFormula(part, addresses), part.kind, scales)
      : formatAmount(amount(part.kind, part.plus), scales);
  });
  return {
    when: formulas.length > 1 ? `AND(${formulas.join(",")})` : formulas[0],
    says: words(...parts),
    cause: causeOf(rule),
  };
}

/** The rules whose quantities all have a cell. An unknown that the add-in solves for has none. */
export const ruleFaults = (rules: Rule[], names: Named, addresses: Addresses, scales: Scales): Fault[] =>
  rules
    .filter(({ tests }) =>
      tests.every(
        ({ quantity, limit }) => addressOf(quantity, addresses) && (!limit.of || addressOf(limit.of, addresses)),
      ),
    )
    .map((rule) => ruleFault(rule, names, addresses, scales));

const OUTSIDE_DOMAIN: Record<Domain, string> = { positive: "<=0", nonNegative: "<0", nonZero: "=0", any: "" };

export function domainFaults(parameter: Parameter, address: string): Fault[] {
  const { name, optional } = parameter;
  if (!isNumeric(parameter)) {
    return parameter.isText
      ? []
      : [
          {
            when: `ISERROR(MATCH(${address},${arrayLiteral([[...parameter.options]])},0))`,
            says: words(
              parameter.named
                ? `${name} must be a name as HC's reference lists it, such as ${parameter.options[0]}`
                : `${name} must be one of ${parameter.options.join(", ")}`,
            ),
          },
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

/** A fault's text, for a cell of its own. A test of a value that does not exist is no fault. */
export const textIf = ({ when, says }: Fault): string => `IFERROR(IF(${when},${says},""),"")`;

export const shownIn = (cell: string): Fault => ({ when: `${cell}<>""`, says: cell });

export const firstFault = (faults: Fault[], otherwise = PASSED): string =>
  faults.reduceRight((rest, { when, says }) => `IF(${when},${says},${rest})`, otherwise);

/** Every fault that holds, or OK. The texts are joined behind an OK, which is cut off again if anything follows it. */
export function everyFault(faults: Fault[]): string {
  if (!faults.length) return PASSED;
  const parts = faults.map(({ when, says }) => `IF(${when},${words(CHECK_SEPARATOR, { formula: says })},"")`);
  return `SUBSTITUTE(${[PASSED, ...parts].join("&")},${literal(CHECK_PASSED + CHECK_SEPARATOR)},"",1)`;
}
