// A network's tables of results on a sheet: as values on a portable one, and from the add-in's on a live one.
import { reportTable } from "../../cells/results/tables";
import type { Result } from "../../cells/values";
import { cellAddress } from "../../formula/address";
import { literal } from "../../formula/write";
import type { Report } from "../../hydraulics/model/subject";
import type { NetworkSolution } from "../../hydraulics/network/picked";
import { words, type Fault } from "../formulas/checks";
import type { Context } from "../layout/context";
import { LiveCall, type CallCells } from "../layout/live-call";
import { numberFormatFor, text } from "../layout/page";
import type { SheetCell, StyleName } from "../sheet";

/** The flows of more links would not fit in one formula. */
const MOST_SUMMED = 200;

/** One of the reports, and where its cells come from. */
export class ResultTable {
  readonly length: number;
  private readonly grid: Result;
  private readonly call?: LiveCall;

  constructor(
    context: Context,
    private readonly report: Report,
    cells: CallCells,
  ) {
    const { page, outcome, live } = context;
    this.grid = reportTable(report, outcome.solution, outcome.warnings, page.system);
    this.length = this.grid.length - 1;
    if (!live || !this.length) return;
    this.call = new LiveCall(context, `${report.name} ${page.system}`, report.columns.length);
    this.call.write(cells);
  }

  private column(name: string): number {
    return this.report.columns.findIndex((column) => column.name === name);
  }

  now(row: number, name: string): number | string {
    return this.grid[row + 1][this.column(name)] as number | string;
  }

  term(row: number, name: string): string {
    return this.call?.spilled(row + 1, this.column(name)) ?? literal(this.now(row, name));
  }

  head(name: string, title?: string): SheetCell {
    return text(
      String(this.grid[0][this.column(name)]).replace(
        /^(.*?)(?: \[(.*)\])?$/,
        (_, own: string, unit = "") => `${title ?? own}\n${unit}`,
      ),
      "numberHead",
    );
  }

  /** A column's numbers share one format. */
  numbers(name: string): (row: number) => SheetCell {
    const largest = this.grid.reduce(
      (most, cells) => Math.max(most, Math.abs(Number(cells[this.column(name)])) || 0),
      0,
    );
    const numberFormat = numberFormatFor(largest, 4);
    return (row) => ({
      ...(this.call ? { formula: this.term(row, name) } : this.now(row, name) !== "" && { value: this.now(row, name) }),
      style: "value",
      numberFormat,
    });
  }

  /** A cell that joins texts and columns. */
  words(row: number, style: StyleName, ...parts: (string | { column: string })[]): SheetCell {
    const now = parts.map((part) => (typeof part === "string" ? part : this.now(row, part.column))).join("");
    const formula =
      this.call &&
      words(...parts.map((part) => (typeof part === "string" ? part : { formula: this.term(row, part.column) })));
    return { ...text(now, style), formula };
  }

  /** Of a live sheet whose tables have been changed so that it has more rows. */
  outgrown(): Fault[] {
    const says = literal(`"${this.report.title}" now has more rows than this sheet shows: make a new sheet`);
    return this.call ? [{ when: `NOT(ISBLANK(${this.call.address(this.length + 1, 0)}))`, says }] : [];
  }
}

const CHECK = { column: "check" };

function tableRows(
  { page }: Context,
  table: ResultTable,
  title: string,
  names: string[],
  first: (row: number) => SheetCell,
  last: (row: number) => SheetCell | undefined,
  rows = [...Array(table.length).keys()],
): number {
  if (!rows.length) return NaN;
  const columns = names.map((name) => (name ? table.numbers(name) : undefined));
  page.heading(title);
  page.add(
    [
      text("Name", "columnHead"),
      ...names.map((name) => (name ? table.head(name, SHORT_TITLES[name]) : text("", "numberHead"))),
      text("Check", "textHead"),
    ],
    2,
  );
  const top = page.row;
  for (const row of rows) page.add([first(row), ...columns.map((cellAt) => cellAt?.(row)), last(row)]);
  return top;
}

const SHORT_TITLES: Record<string, string | undefined> = { efficiency: "η", Wshaft: "Power", dH: "Head", V: "V" };

/** What flows to a node and from it, from the links' own cells where those are fixed. */
function balanceRows({ page, live, outcome }: Context, nodes: ResultTable, topOfLinks: number): void {
  const { layout } = (outcome.solution as NetworkSolution).steady;
  const flowCells = new Map(layout.links.map((link, i) => [link, cellAddress(topOfLinks + i, 1)]));
  const [inflow, outflow, demand] = ["inflow", "outflow", "demand"].map((name) => nodes.numbers(name));
  page.heading("The balance at each node");
  page.add(
    [
      text("Name", "columnHead"),
      nodes.head("inflow"),
      nodes.head("outflow"),
      text("", "numberHead"),
      nodes.head("demand"),
      nodes.head("demand", "Rest"),
      text("Inflow, less outflow and demand", "textHead"),
    ],
    2,
  );
  layout.nodes.forEach((node, row) => {
    const sum = (sign: number): string =>
      node.links
        .map((link) => `MAX(${(link.to === node ? sign : -sign) < 0 ? "-" : ""}${flowCells.get(link)},0)`)
        .join("+") || "0";
    const summed = (cell: SheetCell, sign: number): SheetCell =>
      live || node.links.length > MOST_SUMMED ? cell : { ...cell, value: undefined, formula: sum(sign) };
    const [into, outOf, taken] = [1, 2, 4].map((column) => page.address(column));
    const rest: SheetCell = {
      formula: `IFERROR(ROUND(${into}-${outOf}-${taken},9),"")`,
      style: "value",
      numberFormat: "0.000",
    };
    const remark = node.isKnown ? text("A known pressure: its demand is a result", "note") : undefined;
    page.add([
      nodes.words(row, "label", { column: "node" }),
      summed(inflow(row), 1),
      summed(outflow(row), -1),
      undefined,
      demand(row),
      rest,
      remark,
    ]);
  });
}

export function resultTables(context: Context, [links, nodes, pumps]: ResultTable[]): void {
  const named = (table: ResultTable, column: string) => (row: number) => table.words(row, "label", { column });
  const check = (table: ResultTable) => (row: number) => table.words(row, "equation", CHECK);
  context.page.section("summary");
  const topOfLinks = tableRows(
    context,
    links,
    "Each link",
    ["Q", "dP", "V", "dH", ""],
    (row) => links.words(row, "label", { column: "link" }, ": ", { column: "from" }, " to ", { column: "to" }),
    (row) =>
      links.words(
        row,
        "equation",
        ...(links.now(row, "state") === "open" && !context.live ? [] : [{ column: "state" }, ". "]),
        CHECK,
      ),
  );
  const sized = [...Array(links.length).keys()].filter(
    (row) => links.now(row, "d0") !== "" || links.now(row, "Kv") !== "",
  );
  tableRows(
    context,
    links,
    "Plates and valves",
    ["Q", "d0", "", "Kv", ""],
    named(links, "link"),
    (row) => links.words(row, "equation", { column: "state" }),
    sized,
  );
  tableRows(
    context,
    pumps,
    "Each pump",
    ["H", "Wshaft", "efficiency", "NPSHa", "NPSHr"],
    named(pumps, "link"),
    check(pumps),
  );
  tableRows(context, nodes, "Each node", ["z", "H", "", "p", ""], named(nodes, "node"), check(nodes));
  balanceRows(context, nodes, topOfLinks);
}
