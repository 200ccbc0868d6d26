// The fluid and the inputs of a job. The fluid comes first, since a mass flow or a head converts through its density.
import { callText, literal } from "../../formula/write";
import { isNumeric, type NumberParameter, type Parameter } from "../../hydraulics/model/parameters";
import type { Subject } from "../../hydraulics/model/subject";
import { fluidArguments } from "../../jobs/call-of-job";
import { cellOfField, optionOfField } from "../../jobs/fields";
import { comesFromFluid, fieldOf, fluidOf, isFluidInput, targetParameter } from "../../jobs/job";
import { firstFault, ruleFaults } from "../formulas/checks";
import type { Context } from "./context";
import { InputRows, SOLVED } from "./inputs";
import { text } from "./page";
import { iteratedRow, stateRows } from "./presets";

function fluidState({ job }: Context, { title, parameters }: Subject): string {
  const state = parameters.map((item) => {
    const field = job.fluid.fields[item.name];
    return isNumeric(item)
      ? (cellOfField(item, field) ?? item.blankMeans ?? 0)
      : `${item.optional ? `${item.name} ` : ""}${optionOfField(item, field)}`;
  });
  return `${title}: ${state.join(", ")}`;
}

function inputRow({ job, outcome }: Context, rows: InputRows, parameter: Parameter, solvedCell?: string): void {
  if (parameter.name !== job.goal?.unknown) rows.typed(parameter, fieldOf(job, parameter));
  else if (solvedCell) rows.addresses[parameter.name] = solvedCell;
  else rows.preset(parameter as NumberParameter, outcome.inputs[parameter.name] as number, SOLVED);
}

/** The fluid's state is an input, and the add-in gives its properties. */
function liveProperties(context: Context, rows: InputRows, source: Subject, supplied: NumberParameter[]): void {
  const state = new InputRows(context);
  for (const parameter of source.parameters) state.typed(parameter, context.job.fluid.fields[parameter.name]);
  for (const parameter of supplied) {
    const args = fluidArguments(source, literal(parameter.name), (item) => state.arguments[item.name]);
    rows.calculated(parameter, callText(source.id, args), context.outcome.inputs[parameter.name] as number, "");
  }
  const noun = context.subject.fluid?.noun.toLowerCase();
  Object.assign(rows.unchanged, state.unchanged);
  rows.faults.unshift(...state.faults, {
    when: `ISERROR(${rows.addresses[supplied[0].name]})`,
    says: literal(`HC gives no properties: the ${noun} is out of range, or the add-in is missing`),
  });
}

/** `solvedCell` is where a live sheet has the unknown of its goal, and `valueNamed` reads its call's other outputs. */
export function caseInputs(context: Context, solvedCell?: string, valueNamed?: (name: string) => string): InputRows {
  const { page, job, subject, outcome, live } = context;
  const rows = new InputRows(context);
  const source = fluidOf(job.fluid);
  const supplied = subject.parameters.filter(isNumeric).filter((item) => comesFromFluid(job, item));
  const typed = subject.parameters.filter((item) => !comesFromFluid(job, item));

  page.section("inputs");
  page.heading("Inputs");
  page.columnHeads("Remark");
  if (source) page.statement(`${subject.fluid?.noun}: ${source.title}`, text(source.method, "label"));
  const isOfFluid = (item: Parameter): boolean =>
    isFluidInput(job, item) || Boolean(subject.state?.inputs.includes(item.name));
  for (const item of typed) if (isOfFluid(item)) inputRow(context, rows, item, solvedCell);
  stateRows(context, rows, valueNamed);
  if (source && live) liveProperties(context, rows, source, supplied);
  else if (source)
    for (const item of supplied) rows.preset(item, outcome.inputs[item.name] as number, fluidState(context, source));
  for (const item of typed) if (!isOfFluid(item)) inputRow(context, rows, item, solvedCell);
  if (job.goal) {
    const target = targetParameter(job, job.goal);
    rows.typed({ ...target, label: `Target: ${target.label}` }, job.goal.target);
  }
  iteratedRow(context, rows, valueNamed);
  return rows;
}

/** Says what is impossible about the inputs. Gives its address. */
export function inputCheckRow({ page, subject, scales }: Context, inputs: InputRows): string {
  const refusals = ruleFaults(subject.refusals, subject, { inputs: inputs.given(), steps: {} }, scales);
  return page.aside("iterations", () =>
    page.statement("Input check", { formula: firstFault([...inputs.faults, ...refusals]), style: "check" }),
  );
}
