import { g } from "../../hydraulics/constants";
import { LINE, LINE_REFUSALS, type Line } from "../../hydraulics/line/line";
import { profile, type RowResult } from "../../hydraulics/line/profile";
import { placeOf } from "../../hydraulics/line/stage";
import { pressuresPaired } from "../../hydraulics/model/common-rules";
import { HydraulicsError } from "../../hydraulics/model/errors";
import { unitIn } from "../../units/kinds";
import { everyFault, failureOf, firstFault, ruleFaults } from "../formulas/checks";
import { caseInputs } from "./case-inputs";
import type { Context } from "./context";
import { assumptions } from "./front-matter";
import { dimensionRows, type RowCells } from "./line-dimensions";
import { liveTable, spilledRow } from "./line-live";
import { calculationRows, type LineCells, type RowTotals } from "./line-row";
import { NO_RESULT, writeLiveCall } from "./live-call";
import { text } from "./page";
import { checkRows, otherSolutions, resultRows } from "./results";

/** The check of more rows would not fit in one formula. */
const MOST_SHEET_ROWS = 100;

type Totals = Pick<RowTotals, "loss" | "check">;

function liveRows({ page }: Context, index: number, now: RowResult): Totals {
  const row = (
    title: string,
    name: keyof RowResult,
    label: string,
    kind: "velocity" | "number" | "pressureDifference",
  ): string => page.value({ name, label, kind }, { formula: spilledRow(index, title), now: now[name] as number });
  row("Velocity", "V", "Velocity that K refers to", "velocity");
  row("Re", "Re", "Reynolds number", "number");
  row("K", "K", "Loss coefficient of the row", "number");
  const loss = row("Loss", "dP", "Loss of this row", "pressureDifference");
  const formula = firstFault([NO_RESULT], spilledRow(index, "Check"));
  return { loss, check: page.statement("Check of this row", { formula, style: "check" }, now.warnings.length + 1) };
}

function summary({ page }: Context, titles: string[], totals: Totals[], now: RowResult[], dP: string): void {
  const unit = unitIn(page.system, "pressureDifference");
  page.heading("Loss of each row, and its share");
  totals.forEach(({ loss }, i) => {
    const share = `IF(AND(ISNUMBER(${loss}),ISNUMBER(${dP})),IFERROR(100*${loss}/${dP},""),"")`;
    const shareCell = { formula: share, style: "value", numberFormat: "0.0" } as const;
    page.add([
      text(titles[i], "label", 2),
      undefined,
      page.shown(loss, unit, now[i].dP),
      text(unit.label, "unit"),
      shareCell,
      text("%", "unit"),
    ]);
  });
}

/** Each result of the line, from its flow, its loss and its static pressure difference. */
function lineFormulas(
  { rho, p1 }: LineCells["places"],
  Q: string,
  dP: string,
  dPstatic: string,
  firstPipe: string,
): Record<string, string> {
  return {
    Q,
    dP,
    dPstatic,
    dH: `${dP}/(${rho}*${g})`,
    Wh: `${dP}*${Q}`,
    K: `ABS(${dP})/(${rho}*(${Q}/(PI()*${firstPipe}^2/4))^2/2)`,
    G: `${rho}*${Q}`,
    dHstatic: `${dPstatic}/(${rho}*${g})`,
    p2: `IF(${p1}=0,"",${p1}-${dPstatic})`,
  };
}

export function lineSheet(context: Context): void {
  const { page, job, outcome, live } = context;
  const { stages } = outcome.calculator as Line;
  if (stages.length > MOST_SHEET_ROWS)
    throw new HydraulicsError(`a calc sheet holds a line of at most ${MOST_SHEET_ROWS} rows`);
  const now = profile(stages, outcome.inputs, outcome.values.dP);
  const inputs = caseInputs(context);
  const own = { inputs: inputs.given(), steps: {} };
  const formula = firstFault([...inputs.faults, ...ruleFaults(LINE_REFUSALS, LINE, own)]);
  const line: LineCells = { places: inputs.places, gate: page.statement("Input check", { formula, style: "check" }) };

  const titles = stages.map(({ model, tag }, i) => `Row ${i + 1}: ${model.title}${tag && `, ${tag}`}`);
  const rows: RowCells[] = [];
  const portable: RowTotals[] = [];
  const totals = stages.map((stage, i): Totals => {
    page.row++;
    page.heading(titles[i], "subheading");
    page.statement("Method and source", text(stage.model.method, "note"));
    rows.push(dimensionRows(context, stage, job.rows[i], rows[i - 1]));
    if (live) return liveRows(context, i, now[i]);
    portable.push(calculationRows(context, line, rows[i], now[i], portable));
    return portable[i];
  });

  const total = (title: string): string => spilledRow(stages.length, title);
  const last = portable.at(-1);
  const [Q, dP, dPstatic] = last
    ? [line.places.Q, last.lossSoFar, last.staticSoFar]
    : ["Flow", "Loss", "Static difference so far"].map(total);
  const formulas = lineFormulas(line.places, Q, dP, dPstatic, rows[0].places[stages[0].model.ends[0]]);
  summary(context, titles, totals, now, dP);
  resultRows(context, ({ name }) => `IF(ISNUMBER(${dP}),IFERROR(${formulas[name]},"n/a"),"")`, line.places.target);

  const rowFaults = totals.map(({ check }, i) => failureOf(check, `${placeOf(i + 1)}: `));
  const ownFaults = [...ruleFaults(pressuresPaired, LINE, own), ...otherSolutions(context, line.places)];
  const check = live
    ? firstFault([failureOf(line.gate), NO_RESULT], total("Check"))
    : firstFault([failureOf(line.gate)], everyFault([...rowFaults, ...ownFaults]));
  checkRows(context, check, Math.max(4, 2 * outcome.warnings.length));
  if (live) writeLiveCall(context, inputs.arguments, liveTable(context, rows));
  const models = [...new Set(stages.map(({ model }) => model))];
  assumptions(context, [
    "Each component acts as if the others were far away.",
    ...models.map((model) => `${model.title}: ${model.guide.assumptions.join(" ")}`),
  ]);
}
