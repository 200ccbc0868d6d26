import { max, min } from "../math";
import { HydraulicsError, inRow, invalid, noSolution } from "../model/errors";
import type { Values } from "../model/parameters";
import { enforce } from "../model/rules";
import type { Row } from "../model/table";
import { amount, say, type Message } from "../wording/message";
import { readingNote, type Warning } from "../wording/remarks";
import { FULL_EFFICIENCY } from "./curve-table";
import { Interpolation, type Joining } from "./interpolation";
import { CURVE_DIP, inPercent, POINT, RATED } from "./point";

export const CURVE_VALUES = ["H", "efficiency", "NPSHr"] as const;
export type CurveValue = (typeof CURVE_VALUES)[number];

const numberIn = ({ inputs }: Row, name: string): number => inputs[name] as number;

function inOrderOfFlow(given: Row[]): Row[] {
  const rows = numberIn(given[0], "Q") > numberIn(given[given.length - 1], "Q") ? [...given].reverse() : given;
  rows.forEach((row, i) =>
    inRow(row.place, () => {
      const { Q, H, efficiency, NPSHr } = row.inputs as Values;
      enforce([FULL_EFFICIENCY], { parameters: row.type.parameters, outputs: [] }, row.inputs);
      if (rows.length < 2) throw invalid("Q", "a curve needs at least two points");
      if (i && Q <= numberIn(rows[i - 1], "Q"))
        throw invalid(
          "Q",
          say`Q is ${amount("flow", Q)}, but the points must be in the order of their flows, each at its own`,
        );
      if (!H && (i < rows.length - 1 || efficiency || NPSHr))
        throw invalid("H", "H is blank or 0, which it can be only at the end of a curve");
    }),
  );
  return rows;
}

/** A head more than a tenth below both of its neighbours is more likely a slip than a saddle. */
function dipNotes(rows: Row[], heads: number[]): Warning[] {
  const dip = rows.find((_, i) => heads[i] < 0.9 * min(heads[i - 1], heads[i + 1]));
  const reason = `the curve's head dips sharply in row ${dip?.place.number}: check it against the maker's`;
  return dip ? [readingNote(CURVE_DIP, reason)] : [];
}

/** One pump at the speed at which it was measured. */
export class PumpCurve {
  /** By value, the rows that give it, in the order of flow. */
  readonly points: Record<CurveValue, Row[]>;
  readonly lines: Record<CurveValue, Interpolation>;
  readonly least: number;
  readonly most: number;
  /** The flows of the highest head, and of the best efficiency unless that may lie beyond the points. */
  readonly Qtop: number;
  readonly Qbest: number;
  readonly notes: Warning[];

  constructor(given: Row[], isStraight = false) {
    if (!given.length) throw invalid("curve", "the curve has no points");
    const rows = inOrderOfFlow(given);
    const [flows, heads] = ["Q", "H"].map((name) => rows.map((row) => numberIn(row, name)));
    [this.least, this.most] = [flows[0], flows[flows.length - 1]];
    const having = (name: string): Row[] => rows.filter((row) => numberIn(row, name) > 0);
    const rated = having("efficiency");
    // At shut-off the efficiency is 0, and not unknown.
    const fromZero = !this.least && rated.length > 1 && rated[0] === rows[1];
    this.points = { H: rows, efficiency: fromZero ? [rows[0], ...rated] : rated, NPSHr: having("NPSHr") };

    const smooth = isStraight ? "straight" : "cubic";
    const isPowerLaw = !isStraight && rows.length === 3 && !this.least && heads[0] > heads[1] && heads[1] > heads[2];
    const line = (name: CurveValue, joining: Joining, scale = (value: number): number => value): Interpolation =>
      new Interpolation(
        this.points[name].map((row) => numberIn(row, "Q")),
        this.points[name].map((row) => scale(numberIn(row, name))),
        joining,
      );
    this.lines = {
      H: line("H", isPowerLaw ? "power" : smooth),
      efficiency: line("efficiency", smooth, inPercent),
      NPSHr: line("NPSHr", smooth),
    };
    this.notes = dipNotes(rows, heads);
    this.Qtop = flows[heads.indexOf(max(...heads))];
    const { xs, ys } = this.lines.efficiency;
    const best = ys.indexOf(max(...ys));
    this.Qbest = best > 0 && best < xs.length - 1 ? xs[best] : NaN;
  }

  /** At a speed ratio, and NaN outside the points. */
  headAt(Q: number, s: number): number {
    return s ** 2 * this.lines.H.at(Q / s);
  }

  /** `scale` is the flow that one unit of the curve's stands for. */
  outside(lead: Message | string, scale: number): HydraulicsError {
    const [least, most] = [this.least, this.most].map((Q) => amount("flow", scale * Q));
    return noSolution(say`${lead}: the curve covers ${least} to ${most}, and is never extrapolated`);
  }

  /** What POINT and RATED are given and give, for `count` pumps that share a flow. */
  pointAt(Q: number, rho: number, speed: number, count: number): Values {
    const rated = RATED.compute({ Q, speed, count });
    const [Hcurve, etaCurve, NPSHcurve] = CURVE_VALUES.map((name) => this.lines[name].at(rated.Qcurve));
    if (Number.isNaN(Hcurve)) throw this.outside(say`Q is ${amount("flow", Q)}`, rated.s * max(count, 1));
    const given = { ...rated, rho, Hcurve, etaCurve, NPSHcurve, Qbest: this.Qbest, Qtop: this.Qtop };
    return { ...given, ...POINT.compute(given) };
  }

  /** Why an output of POINT has no value. */
  lacks(output: string, point: Values): HydraulicsError | undefined {
    if (!Number.isNaN(point[output])) return undefined;
    if (output === "Wshaft" && !point.Qpump)
      return noSolution("Wshaft cannot be worked out from the efficiency at zero flow");
    if (output.endsWith("bep")) return noSolution(`${output} needs efficiencies on both sides of the best one`);
    const name = output.startsWith("NPSH") ? "NPSHr" : "efficiency";
    return noSolution(
      `the curve has no ${name}${this.points[name].length ? " at this flow, and is never extrapolated" : ""}`,
    );
  }
}
