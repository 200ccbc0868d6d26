import { cavitates, platesInSeries } from "../components/orifices/cavitation";
import { LIQUID } from "../fluids/role";
import { liquidAtInlet, pressuresPaired } from "../model/common-rules";
import { HydraulicsError } from "../model/errors";
import { LOSS_CHART } from "../model/losses";
import type { Inputs, Values } from "../model/parameters";
import { density, flow, inletPressure, vapourPressure, viscosity } from "../model/quantities";
import { codesOf, enforce, warningsFrom } from "../model/rules";
import {
  selfChecking,
  type Calculator,
  type ProfileChart,
  type Remedy,
  type Solution,
  type Subject,
  type SweepChart,
} from "../model/subject";
import type { Row } from "../model/table";
import type { Warning } from "../wording/remarks";
import { LINE_OUTPUTS, LINE_TOTALS, ROW_BALANCE, staticDrop } from "./balance";
import { ROWS_REPORT, rowsOfStations, totalRow } from "./report";
import { narrowestOf, notesOn, SEGMENT_CODES, segmentOf, type Segment } from "./segment";
import { Series, stationWarnings, type Station } from "./series";
import { LINE_TABLE } from "./table";

export interface LineSolution extends Solution {
  stations(): Station[];
}

/** The static pressure at the inlet and after each row. Without p1 it is relative to the inlet. */
const PRESSURE_CHART: ProfileChart = {
  title: "Pressure along the line",
  stationTitle: "After row",
  profile(solution) {
    const p1 = solution.inputs.p1 as number;
    const values = [p1, ...(solution as LineSolution).stations().map(({ balance }) => balance.pOut)];
    return p1
      ? { title: "Pressure", kind: "pressure", values }
      : { title: "Change from the inlet", kind: "pressureDifference", values };
  },
};

const SYSTEM_CURVE: SweepChart = {
  title: "System curve, with the lift",
  x: LOSS_CHART.x,
  y: { output: "dHstatic", title: "Head needed", kind: "length" },
};

/** For the first plate that cavitates. */
function remedyOfLine(solution: Solution): Remedy | undefined {
  const { row } = solution.warnings().find(cavitates) ?? {};
  const station = row && (solution as LineSolution).stations()[row.index];
  return station && platesInSeries(station.inputs, station.values.dP);
}

export class LineCalculator implements Calculator {
  readonly segments: Segment[];
  readonly cost: number;
  readonly checkCost: number;
  readonly narrowest: number;
  private notes?: Warning[][];

  constructor(rows: Row[]) {
    if (!rows.length) throw new HydraulicsError("the line has no components");
    this.segments = rows.map(segmentOf);
    this.cost = rows.length;
    this.checkCost = 20 * rows.length;
    this.narrowest = narrowestOf(rows);
  }

  seriesFor(inputs: Inputs): Series {
    enforce(LINE.refusals, LINE, inputs);
    return new Series(this.segments, inputs.rho as number, inputs.nu as number);
  }

  solve(series: Series, inputs: Inputs): LineSolution {
    const { Q, rho, p1, pv } = inputs as Values;
    const { loss, Vin, Vout } = series.at(Q);
    const dPdrop = staticDrop(loss, rho, series.rise, Vin, Vout);
    const values = LINE_TOTALS.compute({ Q, rho, p1, d: this.segments[0].inlet, dPsum: loss, dPdrop });
    const stations = (): Station[] => series.stations(Q, p1, pv);
    return {
      inputs,
      values,
      stations,
      warnings: () => [...this.rowWarnings(stations()), ...warningsFrom(LINE.validity, LINE, inputs)],
      report: () => [...rowsOfStations(stations(), values.dP), totalRow(inputs as Values, values)],
    };
  }

  private rowWarnings(stations: Station[]): Warning[] {
    const notes = (this.notes ??= this.segments.map((segment, i) => notesOn(segment, this.segments[i - 1])));
    return stations.flatMap((station, i) => stationWarnings(station, notes[i]));
  }

  run(inputs: Inputs): LineSolution {
    return this.solve(this.seriesFor(inputs), inputs);
  }

  sweep(accepted: Inputs, changing: string): Calculator["run"] | undefined {
    if (changing !== "Q") return undefined;
    const series = this.seriesFor(accepted);
    return (inputs) => this.solve(series, inputs);
  }
}

export const LINE: Subject = selfChecking({
  id: "LINE",
  title: "Line of components",
  method: "Components in series, each by its own method",
  guide: {
    group: "Lines and solvers",
    summary: "Pressure loss in Pa of components in series, listed in a table.",
    use: "Components in series, from inlet to outlet.",
    example: { Q: 0.005, p1: 1.5e5 },
    assumptions: ["Each component acts as if the others were far away."],
    remarks: [
      "`d` and `d1` both mean the inlet. Left blank, it is the outlet of the row before, and an orifice's `d2` is its inlet.",
      "`n` counts identical items, and `dz` is the rise over the whole row.",
      "`dP` is the sum of the losses. `dPstatic` adds the rise and the change in velocity head: it is what a pump must supply.",
      "With `p1` and `pv` the check warns of cavitation at each outlet and in each orifice's vena contracta.",
      "`component` is a component's id or title, a fitting's name, a meter's, or a textbook's, such as `sudden contraction`.",
      "Each row has the warnings of its component too.",
    ],
    outputHints: ["dP bar", "dHstatic", "p2"],
    keywords: "pipeline piping system curve series line list isometric total head gravity",
    tasks: [
      {
        title: "Loss in a line",
        summary: "Pipes, fittings and valves in series, and the head that they need.",
        example: { p1: 0 },
        answer: ["dP", "dH", "dHstatic", "p2"],
      },
      {
        title: "Flow through a line",
        summary: "The flow that a difference of level or pressure drives.",
        goal: { unknown: "Q", output: "dPstatic", target: 0 },
        example: { p1: 0 },
        answer: ["dP", "dH", "G", "p2"],
      },
    ],
  },
  inputs: { Q: flow, table: LINE_TABLE, rho: density, nu: viscosity, p1: inletPressure, pv: vapourPressure },
  outputs: LINE_OUTPUTS,
  fluid: LIQUID,
  isOfEquations: true,
  reports: [ROWS_REPORT],
  charts: [SYSTEM_CURVE, PRESSURE_CHART],
  remedy: remedyOfLine,
  refusals: [liquidAtInlet],
  validity: pressuresPaired,
  warningCodes: [...SEGMENT_CODES, ...codesOf(ROW_BALANCE.validity)],
  calculator: ({ table }) => new LineCalculator(table),
});
