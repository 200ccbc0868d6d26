import { callable, worded, type ResultOf, type WordedWarning } from "../model/callable";
import type { LossName } from "../model/losses";
import type { OutputSpec } from "../model/parameters";
import type { Solution, Subject } from "../model/subject";
import { warningsOfRow } from "../wording/remarks";
import { LINE, type LineSolution } from "./line";
import { LINE_FLOW } from "./line-flow";
import { figuresOf } from "./report";

/** One row of a line: a component's id or a fitting's name, its dimensions by name, and `n`, `dz` and `tag`. */
export interface LineRow {
  component: string;
  tag?: string;
  /** The number of identical items. */
  n?: number;
  /** The rise over the whole row, m. */
  dz?: number;
  [dimension: string]: number | string | undefined;
}

/** One row of a line at one flow. */
export interface RowResult {
  component: string;
  tag: string;
  /** The velocity that K refers to, m/s. */
  V: number;
  Re: number;
  /** Of all of the row's items together, as is dP. */
  K: number;
  dP: number;
  /** The row's part of the line's loss, from 0 to 1. NaN where nothing is lost. */
  share: number;
  /** The static pressure at the row's outlet, less that at the line's inlet, Pa. */
  pressureChange: number;
  warnings: WordedWarning[];
}

interface LineInputs {
  /** In the order of flow. */
  rows: LineRow[];
  rho: number;
  nu: number;
  p1?: number;
  pv?: number;
}

export type LineResult = ResultOf<Record<LossName | "dHstatic", OutputSpec>> & { p2?: number; rows: RowResult[] };

function rowResults(_: Subject, solution: Solution): Pick<LineResult, "rows"> {
  const warnings = solution.warnings();
  const rows = (solution as LineSolution).stations().map((station) => {
    const { segment, balance } = station;
    return {
      component: segment.type.id,
      tag: segment.tag,
      ...figuresOf(station),
      share: balance.dProw / solution.values.dP,
      pressureChange: 0 - balance.dPline,
      warnings: worded(warningsOfRow(warnings, segment.place)),
    };
  });
  return { rows };
}

/** The loss of components in series, and the pressure along them. */
export const line = callable<LineInputs & { Q: number }, LineResult>(LINE, rowResults);

/** The flow at which a line's loss, or its static pressure difference, is `dP`. */
export const lineFlow = callable<LineInputs & { dP: number; basis: "loss" | "static" }, LineResult & { Q: number }>(
  LINE_FLOW,
  rowResults,
);
