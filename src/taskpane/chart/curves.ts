import type { Outcome } from "../../cells/case-runner";
import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import type { Kind } from "../../hydraulics/model/kinds";
import {
  valueOf,
  type ChartSpec,
  type LinesChart,
  type ProfileChart,
  type Subject,
  type SweepChart,
  type TrainChart,
} from "../../hydraulics/model/subject";
import { unitIn, type UnitSystem } from "../../units/kinds";
import { formatQuantity, inUnits } from "../format";

export interface Curve {
  xTitle: string;
  yTitle: string;
  /** Rising. */
  x: number[];
  y: (number | null)[];
  /** Where there are two lines: the name of each, and the second's values. */
  pair?: { titles: string[]; y: (number | null)[] };
  /** By point, whether it is shaded. */
  shaded: boolean[];
  /** The points that are marked. */
  marked: number[];
  /** Whether x counts rows. */
  counts?: boolean;
  description: string;
}

const titleOf = ({ title, kind }: { title: string; kind: Kind }, system: UnitSystem): string =>
  [title, unitIn(system, kind).label].filter(Boolean).join(", ");

function sweepCurve({ title, x, y }: SweepChart, subject: Subject, outcome: Outcome, system: UnitSystem): Curve {
  const calculator = subject.calculator(outcome.tables, outcome.inputs);
  const now = outcome.inputs[x.input] as number;
  const half = calculator.cost > 50 ? 10 : 60;
  const middle = now || Number(subject.guide.example[x.input]);
  const inputs = Array.from({ length: 2 * half + 1 }, (_, i) => (middle * i) / half).sort((a, b) => a - b);
  const points = inputs.map((value) => orRefusal(() => calculator.run({ ...outcome.inputs, [x.input]: value })));
  return {
    xTitle: titleOf(x, system),
    yTitle: titleOf(y, system),
    x: inputs.map((value) => inUnits(value, x.kind, system)),
    y: points.map((point) =>
      point instanceof HydraulicsError ? null : inUnits(valueOf(y.output, point), y.kind, system),
    ),
    shaded: points.map(
      (point) => point instanceof HydraulicsError || point.warnings().some(({ weight }) => weight !== "note"),
    ),
    marked: [now ? half : 0],
    description: `${title}. The operating point is ${formatQuantity(valueOf(y.output, outcome), y.kind, system)} at ${formatQuantity(now, x.kind, system)}.`,
  };
}

function profileCurve(
  { title, stationTitle, profile }: ProfileChart,
  { solution }: Outcome,
  system: UnitSystem,
): Curve {
  const { values, ...y } = profile(solution);
  const x = values.map((_, i) => i);
  return {
    xTitle: stationTitle,
    yTitle: titleOf(y, system),
    x,
    y: values.map((value) => inUnits(value, y.kind, system)),
    shaded: [],
    marked: x.length > 40 ? [] : x,
    counts: true,
    description: `${title}. The lowest is ${formatQuantity(Math.min(...values), y.kind, system)}.`,
  };
}

function linesCurve({ title, x, y, lines: linesOf }: LinesChart, { solution }: Outcome, system: UnitSystem): Curve {
  const { x: xs, lines, marked } = linesOf(solution);
  const [first, second] = lines.map((line) =>
    line.y.map((value) => (Number.isFinite(value) ? inUnits(value, y.kind, system) : null)),
  );
  return {
    xTitle: titleOf(x, system),
    yTitle: titleOf(y, system),
    x: xs.map((value) => inUnits(value, x.kind, system)),
    y: first,
    pair: second && { titles: lines.map((line) => line.title), y: second },
    shaded: [],
    marked: [marked],
    description: `${title}. The operating point is ${formatQuantity(lines[0].y[marked], y.kind, system)} at ${formatQuantity(xs[marked], x.kind, system)}.`,
  };
}

export type PlottedChart = Exclude<ChartSpec, TrainChart>;

/** `subject` is the job's, and not the one that solves its goal. */
export function curveOf(chart: PlottedChart, subject: Subject, outcome: Outcome, system: UnitSystem): Curve {
  if ("lines" in chart) return linesCurve(chart, outcome, system);
  return "profile" in chart ? profileCurve(chart, outcome, system) : sweepCurve(chart, subject, outcome, system);
}
