// The table on a line's first page: a row for each component, and the total.
import type { Station } from "../../hydraulics/line/series";
import { isNumeric } from "../../hydraulics/model/parameters";
import { amount, formatAmount } from "../../hydraulics/wording/message";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { unitIn } from "../../units/kinds";
import { fromSI } from "../../units/unit";
import { stated, words } from "../formulas/checks";
import type { Context } from "../layout/context";
import { numberFormatFor, text } from "../layout/page";
import type { RowCells } from "../layout/table-rows";
import type { SheetCell } from "../sheet";

export interface SummaryRow extends RowCells {
  station: Station;
  /** The SI cells of its figures. K is that of all its items. */
  figures: Record<"V" | "K" | "dP" | "pOut", string>;
}

/** The dimensions that are given and not copied, as a text that follows its cells. */
function dimensionsCell({ scales }: Context, { row: { type, copied, inputs }, addresses }: RowCells): SheetCell {
  const shown = type.parameters.filter(
    ({ name, optional }) => name !== "n" && !copied.includes(name) && (inputs[name] || !optional),
  );
  const parts = shown.flatMap((item, i) => [
    `${i ? ", " : ""}${symbolOf(item.name)} `,
    ...(isNumeric(item) ? stated(addresses[item.name], item.kind, scales) : [{ formula: addresses[item.name] }]),
  ]);
  const now = shown.map(
    (item) =>
      `${symbolOf(item.name)} ${isNumeric(item) ? formatAmount(amount(item.kind, inputs[item.name] as number), scales) : inputs[item.name]}`,
  );
  return { ...text(now.join(", "), "equation"), formula: `IFERROR(${words(...parts)},"")` };
}

export function summaryRows(context: Context, rows: SummaryRow[], total: string): void {
  const { page, outcome } = context;
  const [speed, loss, pressure] = (["velocity", "pressureDifference", "pressure"] as const).map((kind) =>
    unitIn(page.system, kind),
  );
  const hasPressure = Boolean(outcome.inputs.p1);
  const lossFormat = numberFormatFor(fromSI(outcome.values.dP, loss, NaN), 4);
  const fixed = (cell: SheetCell, numberFormat: string): SheetCell => ({ ...cell, numberFormat });
  page.section("summary");
  page.heading("Each row");
  const heads = ["Velocity", "K", "Loss", "Share", "Outlet"];
  const units = [speed.label, "", loss.label, "%", pressure.label];
  page.add(
    [
      text("Component", "columnHead"),
      ...heads.map((head, i) => text(`${head}\n${units[i]}`.trim(), "numberHead")),
      text("Dimensions", "textHead"),
    ],
    2,
  );
  for (const row of rows) {
    const { figures, station, addresses } = row;
    const { type, tag, place } = station.segment;
    const title = `${place.number}. ${type.title}${tag && `, ${tag}`}`;
    const share = `IF(AND(ISNUMBER(${figures.dP}),ISNUMBER(${total})),IFERROR(100*${figures.dP}/${total},""),"")`;
    page.add([
      {
        ...text(`${title} × 10`, "label"),
        formula: words(title, { formula: `IF(${addresses.n}>1," × "&${addresses.n},"")` }),
      },
      fixed(page.shown(figures.V, speed, 1), "0.00"),
      { formula: figures.K, style: "value", numberFormat: "0.000" },
      fixed(page.shown(figures.dP, loss, 1), lossFormat),
      { formula: share, style: "value", numberFormat: "0.0" },
      page.shown(figures.pOut, pressure, hasPressure ? (outcome.inputs.p1 as number) : 1e5),
      dimensionsCell(context, row),
    ]);
  }
  page.add([text("Total", "total"), undefined, undefined, fixed(page.shown(total, loss, 1, "result"), lossFormat)]);
}
