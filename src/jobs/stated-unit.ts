// What a cell says of its own unit: by the HC call that fills it, or by its number format.
import { cellAt } from "../cells/broadcast";
import { HC_FUNCTIONS } from "../cells/call-function";
import type { CellFunction } from "../cells/cell-function";
import { readOutput } from "../cells/results/read-output";
import { allRows, unitOfColumn } from "../cells/results/tables";
import type { Argument } from "../cells/values";
import { evaluate, type CellSource } from "../formula/evaluate";
import { hcId, ifReadable, type FunctionCall, type Node } from "../formula/syntax";
import { orRefusal } from "../hydraulics/model/errors";
import { baseUnit, isAnyUnit } from "../units/kinds";

export interface StatedUnit {
  /** As text. */
  unit: string;
  /** Such as "its number format". */
  source: string;
}

/** Such a cell shows per cent, and holds the fraction. */
export const PERCENT_FORMAT = "its percent format";

export function unitOfFormat(numberFormat: string): StatedUnit | undefined {
  const [positive] = numberFormat.replace(/\[[^\]]*\]|[_*]./g, "").match(/^(?:"[^"]*"|\\.|[^;])*/) ?? [""];
  const code = positive.replace(/"[^"]*"|\\./g, "");
  if (code.includes("%")) return { unit: "%", source: PERCENT_FORMAT };
  // A comma after the digits shows thousands, so the unit on show is not that of the number.
  if (/[0#?],+(?![0#?])/.test(code) || !/[0#?]|general/i.test(code)) return undefined;
  const unit = positive.replace(/"([^"]*)"|\\(.)|general|e[+-]|[0#?.,]/gi, "$1$2").trim();
  return unit && isAnyUnit(unit) ? { unit, source: "its number format" } : undefined;
}

/** Of the cell at `row` and `column` in the result of a formula that is one HC call. */
export function unitOfCall(root: Node, cellSource: CellSource, row: number, column: number): StatedUnit | undefined {
  const id = hcId(root);
  const called = HC_FUNCTIONS.get(id ?? "");
  const args =
    called && ifReadable(() => (root as FunctionCall).args.map((node) => node && evaluate(node, cellSource)));
  const unit = args && orRefusal(() => unitOfResult(called, args, row, column));
  return typeof unit === "string" ? { unit, source: `its call of HC.${id}` } : undefined;
}

function unitOfResult(called: CellFunction, args: Argument[], row: number, column: number): string | undefined {
  const call = called.bind?.(args);
  if (!call) return called.unitAt?.(args, row, column);
  const request = readOutput(call.subject, cellAt(call.output, row, column), call.unitAlone);
  if (request.type === "value") return (request.unit ?? baseUnit(request.output.kind)).label;
  if (request.type !== "table") return undefined;
  if (request.unit) return request.unit.label;
  const report = call.subject.reports.find(({ name }) => name === request.name);
  const item = report ? report.columns[column] : allRows(call.subject)[row];
  return typeof item === "object" ? unitOfColumn(item, request.system ?? "SI")?.label : undefined;
}
