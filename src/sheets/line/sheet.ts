import { LINE_TOTALS } from "../../hydraulics/line/balance";
import { figuresOf, LINE, type LineSolution } from "../../hydraulics/line/line";
import type { Station } from "../../hydraulics/line/series";
import { toList, type Values } from "../../hydraulics/model/parameters";
import { output, ratio } from "../../hydraulics/model/quantities";
import { warningsOfRow } from "../../hydraulics/wording/remarks";
import { unitIn } from "../../units/kinds";
import { everyFault, failureOf, firstFault, ruleFaults } from "../formulas/checks";
import { caseInputs, inputCheckRow } from "../layout/case-inputs";
import type { Context, OwnSheet } from "../layout/context";
import { assumptions } from "../layout/front-matter";
import { LiveCall } from "../layout/live-call";
import { text } from "../layout/page";
import { checkRows, otherSolutions, resultRows } from "../layout/results";
import { onlyIf, stepFormulas } from "../layout/steps";
import { liveTable, rowInputs, rowTitle, sheetRowsOf, type RowCells } from "../layout/table-rows";
import { workedRow, type WorkedRow } from "./row";

const [TABLE] = LINE.tables;
const [REPORT] = LINE.reports;

/** What the two forms of the sheet have worked out, each in its own way. */
interface Totals {
  /** The cell of each row's loss. */
  losses: string[];
  Q: string;
  dPsum: string;
  dPdrop: string;
  /** The cell of the first pipe's diameter. */
  d: string;
  target?: string;
  check: string;
}

function rowHeading({ page }: Context, { segment }: Station): void {
  page.row++;
  page.heading(rowTitle(segment), "subheading");
  page.statement("Method and source", text(segment.model.method, "note"));
}

const firstInlet = ([{ addresses }]: RowCells[], [{ segment }]: Station[]): string => addresses[segment.model.ends[0]];

const LIVE_FIGURES = {
  V: output("Velocity that K refers to", "velocity"),
  Re: ratio("Reynolds number"),
  K: ratio("Loss coefficient of the row"),
  dP: output("Loss of this row", "pressureDifference"),
};

function liveRows(context: Context, stations: Station[]): Totals {
  const { page, outcome } = context;
  const call = new LiveCall(context, REPORT.name, REPORT.columns.length);
  // The total follows the last row.
  const spilled = (index: number, name: string): string =>
    call.spilled(
      1 + index,
      REPORT.columns.findIndex((column) => column.name === name),
    );
  const [Q, dPsum, dPdrop, check] = ["Q", "dP", "dPstatic", "check"].map((name) => spilled(stations.length, name));
  const inputs = caseInputs(context, Q);
  const inputCheck = inputCheckRow(context, inputs);
  const rows: RowCells[] = [];
  const losses = stations.map((station, i) => {
    rowHeading(context, station);
    rows.push(rowInputs(context, station.segment, rows.at(-1)));
    const now: Values = figuresOf(station);
    const cells = toList(LIVE_FIGURES).map((item) =>
      page.value(item, { formula: spilled(i, item.name), now: now[item.name] }),
    );
    const lines = warningsOfRow(outcome.warnings, station.segment.place).length + 1;
    page.statement(
      "Check of this row",
      { formula: firstFault([call.noResult], spilled(i, "check")), style: "check" },
      lines,
    );
    return cells[cells.length - 1];
  });
  call.write({ ...inputs.arguments, [TABLE.name]: liveTable(context, TABLE, rows) });
  const d = firstInlet(rows, stations);
  return {
    ...inputs.addresses,
    losses,
    Q,
    dPsum,
    dPdrop,
    d,
    check: firstFault([failureOf(inputCheck), call.noResult], check),
  };
}

function portableRows(context: Context, stations: Station[]): Totals {
  const inputs = caseInputs(context);
  const { addresses } = inputs;
  const line = { addresses, inputCheck: inputCheckRow(context, inputs) };
  const rows: WorkedRow[] = [];
  for (const station of stations) {
    rowHeading(context, station);
    rows.push(workedRow(context, line, rowInputs(context, station.segment, rows.at(-1)), station, rows));
  }
  const faults = [
    ...rows.map(({ check }, i) => failureOf(check, `row ${i + 1}: `)),
    ...ruleFaults(LINE.validity, LINE, { inputs: addresses, steps: {} }),
    ...otherSolutions(context, addresses),
  ];
  const { dPsum, dPstatic } = rows[rows.length - 1].balance;
  return {
    ...addresses,
    losses: rows.map(({ balance }) => balance.dProw),
    ...{ Q: addresses.Q, dPsum, dPdrop: dPstatic, d: firstInlet(rows, stations) },
    check: firstFault([failureOf(line.inputCheck)], everyFault(faults)),
  };
}

function shares({ page }: Context, stations: Station[], { losses, dPsum }: Totals): void {
  const unit = unitIn(page.system, "pressureDifference");
  page.heading("Loss of each row, and its share");
  stations.forEach(({ segment, balance }, i) => {
    const share = `IF(AND(ISNUMBER(${losses[i]}),ISNUMBER(${dPsum})),IFERROR(100*${losses[i]}/${dPsum},""),"")`;
    page.add([
      text(rowTitle(segment), "label", 2),
      undefined,
      page.shown(losses[i], unit, balance.dProw),
      text(unit.label, "unit"),
      { formula: share, style: "value", numberFormat: "0.0" },
      text("%", "unit"),
    ]);
  });
}

function write(context: Context): void {
  const { outcome, live } = context;
  sheetRowsOf(context, TABLE);
  const stations = (outcome.solution as LineSolution).stations();
  const { losses, check, ...addresses } = (live ? liveRows : portableRows)(context, stations);
  shares(context, stations, { losses, check, ...addresses });
  const formulas = stepFormulas({ model: LINE_TOTALS, addresses });
  resultRows(
    context,
    (name) => onlyIf(`ISNUMBER(${addresses.dPsum})`, formulas[name] ?? addresses.Q),
    addresses.target,
  );
  checkRows(context, check, Math.max(4, 2 * outcome.warnings.length));
  const models = [...new Set(stations.map(({ segment }) => segment.model))];
  assumptions(context, [
    ...LINE.guide.assumptions,
    ...models.map(({ title, guide }) => `${title}: ${guide.assumptions.join(" ")}`),
  ]);
}

export const lineSheet: OwnSheet = { subject: LINE, write };
