// A table of results on a live sheet. Unless it follows the rows of the inputs, the page leaves room for it to grow.
import { reportTable, unitOfColumn } from "../../cells/results/tables";
import { literal } from "../../formula/write";
import type { Report } from "../../hydraulics/model/subject";
import type { Fault } from "../formulas/checks";
import type { SheetCell } from "../sheet";
import type { Context } from "./context";
import { LiveCall, type CallCells } from "./live-call";
import { numberFormatFor, PRINTED, text } from "./page";

const LEAST_SPARE_ROWS = 5;

/** Writes the table, in as many parts as its columns need. Gives the fault of a table that has outgrown its room. */
export function liveReport(context: Context, report: Report, cells: CallCells): Fault {
  const { page, outcome } = context;
  const { name, title, columns } = report;
  const call = new LiveCall(context, `${name} ${page.system}`, columns.length);
  call.write(cells);
  const [header, ...now] = reportTable(report, outcome.solution, outcome.warnings, page.system);
  const room = now.length + (outcome.subject.tables.length ? 0 : Math.max(LEAST_SPARE_ROWS, Math.ceil(now.length / 2)));
  const cellAt = (row: number, column: number): SheetCell => {
    const largest = Math.max(...now.map((values) => Math.abs(Number(values[column])) || 0));
    const formula = `IF(ISBLANK(${call.address(row, column)}),"",${call.spilled(row, column)})`;
    return unitOfColumn(columns[column], "SI")
      ? { formula, style: "value", numberFormat: numberFormatFor(largest) }
      : { formula, style: "label" };
  };

  page.section("summary");
  page.heading(title);
  for (let first = 1; first < Math.max(2, columns.length); first += PRINTED - 1) {
    // Each part starts with the first column, which names the row.
    const part = columns.map((_, i) => i).filter((i) => i === 0 || (i >= first && i < first + PRINTED - 1));
    page.add(part.map((column) => text(String(header[column]), "columnHead")));
    for (let row = 1; row <= room; row++) page.add(part.map((column) => cellAt(row, column)));
  }
  return {
    when: `NOT(ISBLANK(${call.address(room + 1, 0)}))`,
    says: literal(`"${title}" now has more rows than this sheet shows: make a new sheet`),
  };
}
