import type { Line } from "../../hydraulics/line/line";
import { profile } from "../../hydraulics/line/profile";
import type { Inputs, Values } from "../../hydraulics/model/calculator";
import type { Kind } from "../../hydraulics/model/kinds";
import { unitIn, type UnitSystem } from "../../units/kinds";
import { fromSI } from "../../units/unit";
import type { CellError, Result } from "../values";
import { checkCell, numberCell } from "./value-cell";

/** The columns of a line's "all". Sheets refer to them by position, so a release may only append. */
export const LINE_COLUMNS: [title: string, kind?: Kind][] = [
  ["Tag"],
  ["Velocity", "velocity"],
  ["Re", "number"],
  ["K", "number"],
  ["Loss", "pressureDifference"],
  ["Share", "percent"],
  ["Outlet pressure", "pressure"],
  ["Check"],
  ["Flow", "flow"],
  ["Static difference so far", "pressureDifference"],
];

/** A header, a row for each component, and the total. */
export function lineSpill({ stages }: Line, inputs: Inputs, values: Values, system: UnitSystem, check: string): Result {
  const { Q, p1, rho } = inputs as Values;
  const units = LINE_COLUMNS.map(([, kind]) => kind && unitIn(system, kind));
  const shown = (value: number | string, column: number): number | string | CellError => {
    const unit = units[column];
    return typeof value === "number" && unit ? numberCell(LINE_COLUMNS[column][0], fromSI(value, unit, rho)) : value;
  };
  const percent = (share: number): number | string => (values.dP ? 100 * share : "");
  const rows = profile(stages, inputs, values.dP).map((row) => [
    row.tag || row.component,
    row.V,
    row.Re,
    row.K,
    row.dP,
    percent(row.share),
    p1 ? p1 + row.pressureChange : "",
    checkCell(row.warnings),
    Q,
    -row.pressureChange,
  ]);
  const total = ["Total", "", "", "", values.dP, percent(1), p1 ? values.p2 : "", check, Q, values.dPstatic];
  const header = LINE_COLUMNS.map(([title], i) => (units[i]?.label ? `${title} [${units[i].label}]` : title));
  return [header, ...[...rows, total].map((row) => row.map(shown))];
}
