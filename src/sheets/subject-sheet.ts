// The body of a calc sheet, from a subject's declaration alone.
import type { Equations } from "../hydraulics/model/equations";
import { hasEquations, valueOf, type Subject } from "../hydraulics/model/subject";
import { rowName } from "../hydraulics/wording/remarks";
import { everyFault, failureOf, firstFault, ruleFaults, type Fault } from "./formulas/checks";
import { caseInputs, inputCheckRow } from "./layout/case-inputs";
import type { Context } from "./layout/context";
import { assumptions } from "./layout/front-matter";
import { checkCall, valuesCall, type CallCells } from "./layout/live-call";
import { residualFaults, stateFaults } from "./layout/presets";
import { liveReport } from "./layout/reports";
import { resultRows } from "./layout/results";
import { passes, stepRows, unphysical } from "./layout/steps";
import { liveTable, rowInputCheck, rowInputs, rowTitle, sheetRowsOf, type RowCells } from "./layout/table-rows";
import { inCells, liveVerdict, otherSolutions, outerFaults, readingFaults, verdictRows } from "./layout/verdict";

/** The inputs of each row of each table, and what is wrong with each row. */
function tableInputs(context: Context, rho?: string): { rows: RowCells[][]; faults: Fault[] } {
  const { page, subject } = context;
  const faults: Fault[] = [];
  page.section("working");
  const rows = subject.tables.map((table) => {
    const cells: RowCells[] = [];
    for (const row of sheetRowsOf(context, table)) {
      if (!cells.length) page.heading(table.label);
      page.heading(table.types ? rowTitle(row) : `Row ${row.place.number}${row.tag && `: ${row.tag}`}`, "subheading");
      const written = rowInputs(context, row, cells, { rho });
      faults.push(failureOf(rowInputCheck(context, written), `${rowName(row.place)}: `));
      cells.push(written);
    }
    return cells;
  });
  return { rows, faults };
}

function workingHeading({ page }: Context, last: string): void {
  page.section("working");
  page.heading("Calculation");
  page.columnHeads(last);
}

export function liveSheet(context: Context): void {
  const { page, subject, outcome } = context;
  const { call, valueNamed } = valuesCall(context);
  const inputs = caseInputs(context, valueNamed(outcome.subject.outputs[0].name), valueNamed);
  const inputCheck = inputCheckRow(context, inputs);
  const tables = tableInputs(context, inputs.addresses.rho);
  const others = subject.outputs.filter(({ name }) => !subject.headline.includes(name));
  if (hasEquations(subject)) {
    workingHeading(context, "Equation [source]");
    // The add-in gives the outputs, and the sheet works out the steps between them.
    const when = `ISNUMBER(${valueNamed(subject.outputs[0].name)})`;
    stepRows(context, {
      model: subject,
      inputs: outcome.inputs,
      addresses: inputs.addresses,
      when,
      fromCall: valueNamed,
    });
  } else if (others.length) {
    workingHeading(context, "Source");
    for (const output of others)
      page.value(output, { formula: valueNamed(output.name), now: valueOf(output.name, outcome) });
  }
  resultRows(context, valueNamed);

  const cells: CallCells = { ...inputs.arguments };
  subject.tables.forEach((table, i) => (cells[table.name] = liveTable(context, table, tables.rows[i])));
  call.write(cells);
  const outgrown = subject.reports.filter(({ isList }) => !isList).map((report) => liveReport(context, report, cells));
  const ofRows = {
    when: `OR(${tables.faults.map(({ when }) => when)})`,
    says: everyFault(inCells(context, tables.faults)),
  };
  const faults = [failureOf(inputCheck), ...(tables.faults.length ? [ofRows] : []), ...outgrown];
  verdictRows(
    context,
    firstFault(
      faults,
      liveVerdict(context, checkCall(context, cells), readingFaults(context, inputs, tables.rows.flat())),
    ),
  );
}

function portableSheet(context: Context, model: Subject & Equations): void {
  const inputs = caseInputs(context);
  const inputCheck = inputCheckRow(context, inputs);
  workingHeading(context, "Equation [source]");
  const addresses = stepRows(context, {
    model,
    inputs: context.outcome.inputs,
    addresses: inputs.addresses,
    when: passes(inputCheck),
  });
  const refusals = [failureOf(inputCheck), ...unphysical(model, addresses, context.scales)];
  const shown = (name: string): string =>
    `IF(OR(${refusals.map(({ when }) => when)}),"",${addresses.steps[name] ?? addresses.inputs[name]})`;
  const warnings = [
    ...resultRows(context, shown, addresses.inputs.target),
    ...residualFaults(context, addresses),
    ...stateFaults(context, inputs),
    ...readingFaults(context, inputs),
    ...ruleFaults(model.validity, model, addresses, context.scales),
    ...otherSolutions(context, addresses.inputs),
    ...outerFaults(context, addresses),
  ];
  verdictRows(context, firstFault(refusals, everyFault(inCells(context, warnings))));
}

export function subjectSheet(context: Context): void {
  const { subject, live } = context;
  if (!live && hasEquations(subject)) portableSheet(context, subject);
  else liveSheet(context);
  assumptions(context, subject.guide.assumptions);
}
