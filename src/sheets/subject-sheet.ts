// The body of a calc sheet, from a subject's declaration alone.
import { stepsOf } from "../equations/steps";
import { isComponent } from "../hydraulics/components/all";
import type { Equations } from "../hydraulics/model/equations";
import { hasEquations, outputOf, valueOf, type Subject } from "../hydraulics/model/subject";
import { rowName } from "../hydraulics/wording/remarks";
import { everyFault, failureOf, firstFault, ruleFaults, type Fault } from "./formulas/checks";
import { caseInputs, inputCheckRow } from "./layout/case-inputs";
import type { Context } from "./layout/context";
import { assumptions } from "./layout/front-matter";
import { valuesCall, type CallCells } from "./layout/live-call";
import { liveReport } from "./layout/reports";
import { checkRows, otherSolutions, resultRows } from "./layout/results";
import { passes, stepRows, unphysical } from "./layout/steps";
import { liveTable, rowInputs, rowTitle, sheetRowsOf, type RowCells } from "./layout/table-rows";

/** The inputs of each row of each table, and the cell that says what is wrong with each row. */
function tableInputs(context: Context): { rows: RowCells[][]; faults: Fault[] } {
  const { page, subject } = context;
  const faults: Fault[] = [];
  const rows = subject.tables.map((table) => {
    const cells: RowCells[] = [];
    for (const row of sheetRowsOf(context, table)) {
      if (!cells.length) page.heading(table.label);
      page.heading(table.types ? rowTitle(row) : `Row ${cells.length + 1}`, "subheading");
      const written = rowInputs(context, row, cells.at(-1));
      const check = page.statement("Input check", { formula: firstFault(written.faults), style: "check" });
      faults.push(failureOf(check, `${rowName({ ...row.place, name: "" })}: `));
      cells.push(written);
    }
    return cells;
  });
  return { rows, faults };
}

/** Room for the warnings that a change of inputs may bring. */
const checkLines = ({ subject, outcome }: Context): number =>
  Math.max(Math.min(4, subject.warningCodes.length + 1), Math.ceil(1.5 * outcome.warnings.length));

function liveSheet(context: Context): void {
  const { page, subject, outcome } = context;
  const { call, valueNamed } = valuesCall(context);
  const inputs = caseInputs(context, valueNamed(outcome.subject.outputs[0].name));
  const inputCheck = inputCheckRow(context, inputs);
  const tables = tableInputs(context);

  // The add-in returns outputs, and not the working steps between them.
  const order = hasEquations(subject)
    ? stepsOf(subject)
    : subject.outputs.filter(({ name }) => !subject.headline.includes(name));
  const worked = order.flatMap(({ name }) => outputOf(subject, name) ?? []);
  if (worked.length) page.heading("Calculation");
  for (const output of worked)
    page.value(output, { formula: valueNamed(output.name), now: valueOf(output.name, outcome) });
  resultRows(context, valueNamed);

  const cells: CallCells = { ...inputs.arguments };
  subject.tables.forEach((table, i) => (cells[table.name] = liveTable(context, table, tables.rows[i])));
  call.write(cells);
  const outgrown = subject.reports.map((report) => liveReport(context, report, cells));
  const ofRows = { when: `OR(${tables.faults.map(({ when }) => when)})`, says: everyFault(tables.faults) };
  const faults = [failureOf(inputCheck), ...(tables.faults.length ? [ofRows] : []), call.noResult, ...outgrown];
  checkRows(context, firstFault(faults, valueNamed("check")), checkLines(context));
}

function portableSheet(context: Context, model: Subject & Equations): void {
  const inputs = caseInputs(context);
  const inputCheck = inputCheckRow(context, inputs);
  context.page.heading("Calculation");
  const addresses = stepRows(context, {
    model,
    inputs: context.outcome.inputs,
    addresses: inputs.addresses,
    when: passes(inputCheck),
  });
  const refusals = [failureOf(inputCheck), ...(isComponent(model) ? [unphysical(model, addresses)] : [])];
  const shown = (name: string): string =>
    `IF(OR(${refusals.map(({ when }) => when)}),"",${addresses.steps[name] ?? addresses.inputs[name]})`;
  resultRows(context, shown, addresses.inputs.target);
  const warnings = [...ruleFaults(model.validity, model, addresses), ...otherSolutions(context, addresses.inputs)];
  checkRows(context, firstFault(refusals, everyFault(warnings)), checkLines(context));
}

export function subjectSheet(context: Context): void {
  const { subject, live } = context;
  if (!live && hasEquations(subject)) portableSheet(context, subject);
  else liveSheet(context);
  assumptions(context, subject.guide.assumptions);
}
