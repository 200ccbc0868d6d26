import { callText, literal } from "../../cells/formula/write";
import { arrangeLiquid } from "../../cells/job/arrange";
import { cellOfField } from "../../cells/job/fields";
import {
  comesFromLiquid,
  fieldOf,
  isProperty,
  liquidOf,
  subjectOf,
  targetParameter,
  type Goal,
} from "../../cells/job/job";
import type { Liquid } from "../../hydraulics/liquids/liquid";
import type { NumberParameter, Parameter } from "../../hydraulics/model/calculator";
import type { Context } from "./context";
import { InputRows } from "./inputs";
import { solvedCell } from "./live-call";
import { text } from "./page";

function liquidState({ job }: Context, liquid: Liquid): string {
  const state = liquid.parameters.map(
    (parameter) => cellOfField(parameter, job.liquid.fields[parameter.name]) ?? (parameter.optional ? "1 atm" : 0),
  );
  return `${liquid.title}: ${state.join(", ")}`;
}

function unknownRow({ outcome, live }: Context, rows: InputRows, parameter: NumberParameter): void {
  if (live) rows.places[parameter.name] = solvedCell();
  else rows.preset(parameter, outcome.inputs[parameter.name] as number, "Solved by HC for the target");
}

function liquidRows(context: Context, rows: InputRows): void {
  const { page, job, outcome, live } = context;
  const liquid = liquidOf(job.liquid);
  page.heading("Liquid");
  const state = new InputRows(context);
  if (liquid) page.statement(liquid.title, text(liquid.method, "label"));
  if (liquid && live)
    for (const parameter of liquid.parameters) state.typed(parameter, job.liquid.fields[parameter.name]);
  for (const parameter of subjectOf(job).parameters as NumberParameter[]) {
    const { name } = parameter;
    const now = outcome.inputs[name] as number;
    if (!liquid || !comesFromLiquid(job, parameter)) {
      if (isProperty(parameter)) inputRow(context, rows, parameter);
    } else if (live) {
      const args = arrangeLiquid(liquid.id, liquid.parameters, literal(name), (item) => state.arguments[item.name]);
      rows.calculated(parameter, callText(liquid.id, args), now, "");
    } else {
      rows.preset(parameter, now, liquidState(context, liquid));
    }
  }
  if (!liquid || !live) return;
  const outOfRange = {
    when: `ISERROR(${rows.places.rho})`,
    says: literal("HC gives no properties: the liquid is out of range, or the add-in is missing"),
  };
  rows.faults.unshift(...state.faults, outOfRange);
}

function inputRow(context: Context, rows: InputRows, parameter: Parameter): void {
  if (parameter.name === context.job.goal?.unknown) unknownRow(context, rows, parameter as NumberParameter);
  else rows.typed(parameter, fieldOf(context.job, parameter));
}

function targetRow({ job }: Context, rows: InputRows, goal: Goal): void {
  const target = targetParameter(job, goal);
  rows.typed({ ...target, label: `Target: ${target.label}` }, goal.target);
}

/** The liquid comes first, since a mass flow or a head converts through its density. */
export function caseInputs(context: Context): InputRows {
  const { page, job } = context;
  const rows = new InputRows(context);
  liquidRows(context, rows);
  page.heading("Inputs");
  for (const parameter of subjectOf(job).parameters) {
    if (!isProperty(parameter) && !comesFromLiquid(job, parameter)) inputRow(context, rows, parameter);
  }
  if (job.goal) targetRow(context, rows, job.goal);
  return rows;
}
