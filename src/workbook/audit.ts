import { CHECK_PASSED } from "../hydraulics/wording/remarks";
import { cellAt, isSingle } from "../cells/broadcast";
import { callFunction, functionById } from "../cells/call-function";
import { CellError, cellText, type Argument, type Cell, type Grid, type Result } from "../cells/values";
import { evaluate, type CellSource } from "../formula/evaluate";
import { readFormula } from "../formula/read";
import { FormulaError } from "../formula/syntax";

export type State = "error" | "differs" | "outside" | "unchecked" | "fine";

export interface Verdict {
  state: State;
  reason: string;
  /** Whether entering the formula again would mend it. */
  needsReentry: boolean;
}

/** The values that the workbook shows from a formula's cell on, as far as its result reaches. */
export type SavedValues = (rows: number, columns: number) => Grid;

const SAME_RESULT = 1e-9;

/** The distinct warnings of a call. An output that stands alone, such as water's pv, is right whatever the check says. */
function warningsOf(id: string, args: Argument[]): string[] {
  const { askingForCheck, subject } = functionById(id);
  if (!askingForCheck || subject?.outputs.some(({ standalone }) => standalone)) return [];
  const asked = askingForCheck(args);
  const checks = callFunction(id, asked).flat();
  const refusal = checks.find((check) => check instanceof CellError);
  if (refusal && checks.length === 1) throw new FormulaError(refusal.message);
  return [...new Set(checks)].filter(
    (check): check is string => typeof check === "string" && check !== "" && check !== CHECK_PASSED,
  );
}

function same(saved: Cell, today: Cell): boolean {
  if (typeof saved === "number" && typeof today === "number")
    return Math.abs(saved - today) <= SAME_RESULT * Math.abs(today);
  if (today instanceof CellError) return saved instanceof CellError;
  return (saved ?? "") === (today ?? 0);
}

const shown = (cell: Cell): string => (typeof cell === "string" || cell === null ? `"${cell ?? ""}"` : cellText(cell));

function compare(today: Grid, saved: Grid): [State, string] | undefined {
  const pairs = today.flatMap((row, r) => row.map((cell, c) => ({ cell, old: cellAt(saved, r, c), r, c })));
  const where = ({ r, c }: { r: number; c: number }): string =>
    isSingle(today) ? "" : `Row ${r + 1}, column ${c + 1} of the spill: `;
  const [first] = pairs;
  if (first.old instanceof CellError && !(first.cell instanceof CellError)) {
    return ["error", `The cell shows ${first.old.code}, but HC gives ${shown(first.cell)}`];
  }
  const stale = pairs.find(({ cell, old }) => !same(old, cell));
  if (stale) {
    const now = stale.cell instanceof CellError && stale.cell.message ? `: ${stale.cell.message}` : "";
    return ["differs", `${where(stale)}${shown(stale.old)} is saved, but today's result is ${shown(stale.cell)}${now}`];
  }
  const failed = pairs.find(({ cell }) => cell instanceof CellError);
  return failed && ["error", `${where(failed)}${(failed.cell as CellError).message || shown(failed.cell)}`];
}

function judge(formula: string, cellSource: CellSource, savedValues: SavedValues): [State, string] {
  const calls: [id: string, args: Argument[], result: Result][] = [];
  const today = evaluate(readFormula(formula).root, {
    ...cellSource,
    onCall: (...call) => void calls.push(call),
  });
  const fault = compare(today, savedValues(today.length, today[0].length));
  if (fault) return fault;
  for (const [id, , result] of calls) {
    const refusal = result.flat().find((cell) => cell instanceof CellError);
    if (refusal) return ["error", `The formula hides an error of HC.${id}: ${refusal.message || refusal.code}`];
  }
  const [warning, ...more] = calls.flatMap(([id, args]) => warningsOf(id, args));
  return warning ? ["outside", more.length ? `${warning} (and ${more.length} more)` : warning] : ["fine", ""];
}

/** Works a workbook's formula out afresh from the cells that it refers to, and compares. */
export function audit(formula: string, cellSource: CellSource, savedValues: SavedValues): Verdict {
  const [[saved]] = savedValues(1, 1);
  const unbound = saved instanceof CellError && saved.code === "#NAME?";
  if (/_xldudf_HC/i.test(formula.replace(/"[^"]*"/g, ""))) {
    return {
      state: "error",
      reason: "Excel has left the formula in its saved form, with _xldudf_ before its name",
      needsReentry: true,
    };
  }
  try {
    const [state, reason] = judge(formula, cellSource, savedValues);
    return { state, reason, needsReentry: unbound };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    if (saved instanceof CellError)
      return { state: "error", reason: `The cell shows ${saved.code}`, needsReentry: unbound };
    return { state: "unchecked", reason: error.message, needsReentry: false };
  }
}
