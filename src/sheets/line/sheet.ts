import { LINE_TOTALS } from "../../hydraulics/line/balance";
import { LINE, type LineSolution } from "../../hydraulics/line/line";
import { figuresOf } from "../../hydraulics/line/report";
import type { Station } from "../../hydraulics/line/series";
import { toList, type Values } from "../../hydraulics/model/parameters";
import { output, ratio } from "../../hydraulics/model/quantities";
import { warningsOfRow } from "../../hydraulics/wording/remarks";
import { everyFault, failureOf, firstFault, ruleFaults, type Fault } from "../formulas/checks";
import { caseInputs, inputCheckRow } from "../layout/case-inputs";
import { Causes } from "../layout/causes";
import type { Context, OwnSheet } from "../layout/context";
import { assumptions, assumptionsOfRows } from "../layout/front-matter";
import { checkCall, LiveCall } from "../layout/live-call";
import { resultRows } from "../layout/results";
import { onlyIf, stepFormulas } from "../layout/steps";
import { liveTable, rowInputs, sheetRowsOf, unknownCell, type RowCells } from "../layout/table-rows";
import {
  inCells,
  linesFor,
  liveVerdict,
  otherSolutions,
  outerFaults,
  readingFaults,
  verdictRows,
} from "../layout/verdict";
import { rowHeading, workedRows } from "./row";
import { summaryRows, type SummaryRow } from "./summary";

const [TABLE] = LINE.tables;
const [REPORT] = LINE.reports;

/** What the two forms of the sheet have worked out, each in its own way. */
interface Worked {
  rows: SummaryRow[];
  /** The cells of the inputs of the line's totals, and of any target. */
  addresses: Record<string, string>;
  /** The check, given the faults of the results. */
  verdict(faults: Fault[]): string;
}

const firstInlet = ([{ addresses, station }]: SummaryRow[]): string => addresses[station.segment.model.ends[0]];

/** The cell of an unknown that stands in the rows, under its name. */
function unknownIn({ job }: Context, rows: RowCells[]): Record<string, string> {
  const cell = unknownCell(rows);
  return cell && job.goal ? { [job.goal.unknown]: cell } : {};
}

const LIVE_FIGURES = {
  V: output("Velocity that K refers to", "velocity"),
  Re: ratio("Reynolds number"),
  K: ratio("Loss coefficient of the row"),
  dP: output("Loss of this row", "pressureDifference"),
};

function liveRows(context: Context, stations: Station[]): Worked {
  const { page, outcome } = context;
  const call = new LiveCall(context, REPORT.name, REPORT.columns.length);
  const worded = new LiveCall(context, `${REPORT.name} ${page.system}`, REPORT.columns.length);
  // The total follows the last row.
  const spilled = (index: number, name: string, from = call): string =>
    from.spilled(
      1 + index,
      REPORT.columns.findIndex((column) => column.name === name),
    );
  const [Q, dPsum, dPdrop] = ["Q", "dP", "dPstatic"].map((name) => spilled(stations.length, name));
  // The table of rows has the flow, and any other unknown takes a call of its own.
  const unknown = context.job.goal?.unknown;
  const solver = unknown && unknown !== "Q" ? new LiveCall(context, unknown, 1) : undefined;
  const solved = solver?.spilled(0, 0) ?? Q;
  const inputs = caseInputs(context, solved);
  const inputCheck = inputCheckRow(context, inputs);

  const rows: SummaryRow[] = [];
  for (const [i, station] of stations.entries()) {
    rowHeading(context, station, "Remark");
    const cells = rowInputs(context, station.segment, rows, { rho: inputs.addresses.rho, solved });
    const now: Values = figuresOf(station);
    const [V, , K, dP] = toList(LIVE_FIGURES).map((item) =>
      page.value(item, { formula: spilled(i, item.name), now: now[item.name] }),
    );
    const lines = linesFor(context, warningsOfRow(outcome.warnings, station.segment.place));
    page.statement("Check of this row", { formula: spilled(i, "check", worded), style: "check" }, lines);
    rows.push({ ...cells, station, figures: { V, K, dP, pOut: spilled(i, "p2") } });
  }
  const cells = { ...inputs.arguments, [TABLE.name]: liveTable(context, TABLE, rows) };
  for (const each of [call, worded, solver]) each?.write(cells);
  const check = liveVerdict(context, checkCall(context, cells), readingFaults(context, inputs, rows));
  return {
    rows,
    addresses: { ...inputs.addresses, Q, dPsum, dPdrop, d: firstInlet(rows) },
    verdict: () => firstFault([failureOf(inputCheck)], check),
  };
}

function portableRows(context: Context, stations: Station[]): Worked {
  const inputs = caseInputs(context);
  const given = { inputs: inputs.addresses, steps: {} };
  const line = {
    addresses: inputs.addresses,
    inputCheck: inputCheckRow(context, inputs),
    causes: new Causes(context.page),
  };
  const rows = workedRows(context, line, stations);
  const { dPsum, dPline } = rows[rows.length - 1].balance;
  const ofLine = [
    ...readingFaults(context, inputs),
    ...ruleFaults(LINE.validity, LINE, given, context.scales),
    ...otherSolutions(context, { ...inputs.addresses, ...unknownIn(context, rows) }),
    ...outerFaults(context, given),
  ];
  const refusals = [
    failureOf(line.inputCheck),
    { when: `NOT(ISNUMBER(${dPsum}))`, says: rows[rows.length - 1].refusal },
  ];
  return {
    rows,
    addresses: { ...inputs.addresses, dPsum, dPdrop: dPline, d: firstInlet(rows) },
    verdict: (faults) =>
      firstFault(
        refusals,
        everyFault([...inCells(context, faults), ...line.causes.faults(), ...inCells(context, ofLine)]),
      ),
  };
}

function write(context: Context): void {
  const { outcome, live } = context;
  sheetRowsOf(context, TABLE);
  const stations = (outcome.solution as LineSolution).stations();
  const { rows, addresses, verdict } = (live ? liveRows : portableRows)(context, stations);
  const formulas = stepFormulas({ model: LINE_TOTALS, addresses });
  const found = unknownIn(context, rows);
  const misses = resultRows(
    context,
    (name) => onlyIf(`ISNUMBER(${addresses.dPsum})`, found[name] ?? formulas[name] ?? addresses[name]),
    addresses.target,
  );
  verdictRows(context, verdict(misses));
  summaryRows(context, rows, addresses.dPsum);
  assumptions(context, [...LINE.guide.assumptions, ...assumptionsOfRows(stations.map(({ segment }) => segment))]);
}

export const lineSheet: OwnSheet = { subject: LINE, write };
