import type { Inputs, Values, Warning } from "./calculator";
import { invalid } from "./errors";
import { explain, isBroken, type Named, type Rule } from "./rules";

/** Throws the first rule that is broken. */
export function enforce(rules: Rule[], names: Named, inputs: Inputs, values?: Values): void {
  for (const rule of rules) {
    if (isBroken(rule, inputs, values)) throw invalid(rule.tests[0].subject, explain(rule, names, inputs, values));
  }
}

export const warningsFrom = (rules: Rule[], names: Named, inputs: Inputs, values: Values): Warning[] =>
  rules
    .filter((rule) => isBroken(rule, inputs, values))
    .map((rule) => ({ code: rule.code, message: explain(rule, names, inputs, values) }));

export const CHECK_PASSED = "OK";
export const CHECK_SEPARATOR = " | ";

export const checkText = (warnings: Warning[]): string =>
  warnings.map(({ message }) => message).join(CHECK_SEPARATOR) || CHECK_PASSED;
