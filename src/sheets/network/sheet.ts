// A network's calc sheet. Plain formulas cannot solve one, so the portable form is a record.
import type { Grid } from "../../cells/values";
import { cellAddress } from "../../formula/address";
import { literal } from "../../formula/write";
import { segmentOf } from "../../hydraulics/line/segment";
import { HydraulicsError } from "../../hydraulics/model/errors";
import { isNumeric } from "../../hydraulics/model/parameters";
import type { Table } from "../../hydraulics/model/table";
import { isLineRow } from "../../hydraulics/network/link-law";
import { NETWORK } from "../../hydraulics/network/network";
import { unitSuffix } from "../../hydraulics/wording/message";
import { checkText } from "../../hydraulics/wording/remarks";
import { bareNumber } from "../../jobs/fields";
import { fluidOf } from "../../jobs/job";
import { gridOfRows } from "../../jobs/rows";
import { failureOf, firstFault, words } from "../formulas/checks";
import { caseInputs, inputCheckRow } from "../layout/case-inputs";
import type { Context, OwnSheet } from "../layout/context";
import { assumptions, assumptionsOfRows } from "../layout/front-matter";
import { checkCall, SPILL_TOP, valuesCall } from "../layout/live-call";
import { PRINTED, text } from "../layout/page";
import { resultRows } from "../layout/results";
import { liveVerdict, readingFaults, verdictRows } from "../layout/verdict";
import { ResultTable, resultTables } from "./results";

/** Excel on the web takes no larger sheet in one request. */
const MOST_ROWS = 3000;

/** Writes a table as inputs in the working area, and gives the address of each cell. */
function editableTable({ page }: Context, grid: Grid): (row: number, column: number) => string {
  const left = page.reserve(grid[0].length);
  grid.forEach((cells, row) =>
    cells.forEach((cell, column) =>
      page.put(SPILL_TOP + row, left + column, {
        value: (cell as number | string) === "" ? undefined : (cell as number | string),
        style: row ? "input" : "aside",
      }),
    ),
  );
  return (row, column) => cellAddress(SPILL_TOP + row, left + column);
}

/** A line of text for each row. Gives the range that a live call reads. */
function listing(context: Context, table: Table): string {
  const { page, job, live } = context;
  if (!job.tables[table.name].length) return "";
  const grid = gridOfRows(table, job.tables[table.name]);
  const cellAt = live ? editableTable(context, grid) : undefined;
  const [[, ...titles], ...rows] = grid;
  const frames = titles
    .map((title) => /^(\S+)(?: \[(.*)\])?$/.exec(String(title)) as string[])
    .map(([, name, unit = ""]) => [name === table.types?.column ? "" : `${name} `, unitSuffix(unit)]);
  page.heading(table.label, "subheading");
  rows.forEach(([name, ...cells], row) => {
    const now = cells
      .map((cell, i) =>
        cell === ""
          ? ""
          : `${frames[i][0]}${cell}${typeof cell === "number" || bareNumber(String(cell)) !== undefined ? frames[i][1] : ""};  `,
      )
      .join("");
    const parts = cellAt && frames.map(([lead, unit], i) => ({ cell: cellAt(row + 1, i + 1), lead, unit }));
    const formula = parts
      ?.map(
        ({ cell, lead, unit }) =>
          `IF(${cell}="","",${literal(lead)}&${cell}&IF(ISNUMBER(${cell}),${literal(unit)},"")&";  ")`,
      )
      .join("&");
    const label = {
      ...text(`${row + 1}. ${name}`, "label"),
      formula: cellAt && `"${row + 1}. "&${cellAt(row + 1, 0)}`,
    };
    page.add([label, { ...text(now.replace(/;\s+$/, ""), "label", PRINTED - 1), formula }]);
  });
  return cellAt ? `${cellAt(0, 0)}:${cellAt(rows.length, titles.length)}` : "";
}

/** The liquid as it was, with no cell to change. */
function recordedLiquid({ page, job, outcome, subject }: Context): void {
  const source = fluidOf(job.fluid);
  page.statement(
    "A record",
    text(
      "Plain formulas cannot solve a network, so this sheet has no inputs. It adds up the flows at each node by itself.",
      "label",
    ),
  );
  page.section("inputs");
  page.heading("Inputs");
  if (source) page.statement(`Liquid: ${source.title}`, text(source.method, "label"));
  for (const item of subject.parameters.filter(isNumeric)) {
    const now = outcome.inputs[item.name] as number;
    page.value(item, { formula: literal(now), now });
  }
}

function write(context: Context): void {
  const { page, subject, outcome, live, scales } = context;
  const count = Object.values(outcome.tables).reduce((sum, { length }) => sum + length, 0);
  if (count > MOST_ROWS)
    throw new HydraulicsError(
      `a calc sheet holds ${MOST_ROWS} rows of links, nodes and curves, and this network has ${count}: use its tables and formulas`,
    );
  const whole = { ...context, subject: { ...subject, parameters: subject.parameters.filter(isNumeric) } };
  if (live) page.statement("To change it", text("Its tables stand to the right of what is printed.", "label"));
  else recordedLiquid(context);
  const inputs = live ? caseInputs(whole) : undefined;

  page.section("working");
  page.heading("The network as it was given");
  const cells = {
    ...inputs?.arguments,
    of: "",
    ...Object.fromEntries(subject.tables.map((table) => [table.name, listing(context, table)])),
  };
  const tables = subject.reports.map((report) => new ResultTable(context, report, cells));
  resultTables(context, tables);
  if (inputs) {
    const { call, valueNamed } = valuesCall(context);
    call.write(cells);
    resultRows(context, valueNamed);
    const check = liveVerdict(context, checkCall(context, cells), readingFaults(context, inputs));
    verdictRows(
      context,
      firstFault([failureOf(inputCheckRow(whole, inputs)), ...tables.flatMap((table) => table.outgrown())], check),
    );
  } else {
    resultRows(context, (name) => literal(outcome.values[name]));
    verdictRows(context, words(checkText(outcome.warnings, scales).slice(0, LONGEST_VERDICT)));
  }
  assumptions(context, [
    ...subject.guide.assumptions,
    ...assumptionsOfRows(outcome.tables.links.filter(isLineRow).map(segmentOf)),
  ]);
}

/** It must fit in one formula. Each link and node has its own check besides. */
const LONGEST_VERDICT = 6000;

export const networkSheet: OwnSheet = { subject: NETWORK, write };
