import type { Component } from "../../hydraulics/model/component";
import { everyFault, failureOf, firstFault, PASSED, ruleFaults } from "../formulas/checks";
import { caseInputs } from "./case-inputs";
import type { Context } from "./context";
import { assumptions } from "./front-matter";
import { NO_RESULT, spilledValue, writeLiveCall } from "./live-call";
import { checkRows, otherSolutions, resultRows } from "./results";
import { stepRows, unphysical } from "./steps";

export function componentSheet(context: Context, model: Component): void {
  const { page, outcome, live } = context;
  const rows = caseInputs(context);
  const refusals = ruleFaults(model.refusals, model, { inputs: rows.given(), steps: {} });
  const gate = page.statement("Input check", { formula: firstFault([...rows.faults, ...refusals]), style: "check" });

  page.heading("Calculation");
  const places = stepRows(context, { model, inputs: outcome.inputs, places: rows.places, gate });
  const lines = Math.max(Math.min(4, model.validity.length + 1), Math.ceil(1.5 * outcome.warnings.length));
  if (live) {
    writeLiveCall(context, rows.arguments);
    resultRows(context, ({ name }) => spilledValue(context, name));
    checkRows(context, firstFault([failureOf(gate), NO_RESULT], spilledValue(context, "check")), lines);
  } else {
    const beyond = unphysical(places);
    const shown = (name: string): string =>
      `IF(OR(${gate}<>${PASSED},${beyond.when}),"",${places.steps[name] ?? places.inputs[name]})`;
    resultRows(context, ({ name }) => shown(name), places.inputs.target);
    const warnings = [...ruleFaults(model.validity, model, places), ...otherSolutions(context, places.inputs)];
    checkRows(context, firstFault([failureOf(gate), beyond], everyFault(warnings)), lines);
  }
  assumptions(context, model.guide.assumptions);
}
