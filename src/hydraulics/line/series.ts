// Components in series, for one liquid.
import { isPhysical, requirePhysical, takesReverseFlow } from "../components/component";
import { inRow, invalid } from "../model/errors";
import type { Inputs, Values } from "../model/parameters";
import { warningsFrom } from "../model/rules";
import { amount, say } from "../wording/message";
import { ofRow, rowName, type Warning } from "../wording/remarks";
import { ITEM_BALANCE, JET_BALANCE, ROW_BALANCE } from "./balance";
import { endVelocity, NOT_GIVEN_TO_ROWS, notesOn, rulesInLine, takesPressure, type Segment } from "./segment";

/** One row of a line at one flow. */
export interface Station {
  segment: Segment;
  /** What its component was given, and what one item of it gives. */
  inputs: Inputs;
  values: Values;
  /** What the row's balance was given, and what it gives. */
  balance: Values;
}

export const NO_REVERSE_FLOW = "takes no reverse flow";

export const firstOneWay = (segments: Segment[]): Segment | undefined =>
  segments.find(({ model }) => !takesReverseFlow(model));

function velocityAt(end: "inlet" | "outlet", { model }: Segment, values: Values): number {
  const name = endVelocity(model, end);
  return name ? values[name] : 0;
}

export class Series {
  /** From inlet to outlet, m. */
  readonly rise: number;
  private readonly oneWay?: Segment;
  private readonly inputs: Inputs[];
  private readonly laws: ((Q: number) => Values)[];

  constructor(
    readonly segments: Segment[],
    private readonly rho: number,
    nu: number,
  ) {
    this.rise = segments.reduce((sum, { dz }) => sum + dz, 0);
    this.oneWay = firstOneWay(segments);
    this.inputs = segments.map(({ inputs }) => Object.assign({ Q: NaN, rho, nu }, inputs, NOT_GIVEN_TO_ROWS));
    segments.forEach(({ densityPowers }, i) => {
      for (const [name, power] of Object.entries(densityPowers)) (this.inputs[i][name] as number) *= rho ** power;
    });
    this.laws = segments.map(({ model }, i) => model.overFlow(this.inputs[i]));
  }

  private itemAt(index: number, Q: number): Values {
    const { place, model } = this.segments[index];
    const values = this.laws[index](Q);
    return isPhysical(model, values) ? values : inRow(place, () => requirePhysical(model, values));
  }

  /** The loss, and the velocities at the two ends. */
  at(Q: number): { loss: number; Vin: number; Vout: number } {
    const { segments, oneWay } = this;
    if (Q < 0 && oneWay) {
      throw invalid(
        "Q",
        say`Q is ${amount("flow", Q)}, but ${rowName(oneWay.place)}, ${oneWay.type.id}, ${NO_REVERSE_FLOW}`,
      );
    }
    const sums = { loss: 0, Vin: 0, Vout: 0 };
    segments.forEach((segment, i) => {
      const values = this.itemAt(i, Q);
      sums.loss += segment.count * values.dP;
      if (i === 0) sums.Vin = velocityAt("inlet", segment, values);
      if (i === segments.length - 1) sums.Vout = velocityAt("outlet", segment, values);
    });
    return sums;
  }

  /** The loss alone, whether it is physical or not. For a search, which may pass through any flow. */
  lossAt(Q: number): number {
    let loss = 0;
    for (let i = 0; i < this.laws.length; i++) loss += this.segments[i].count * this.laws[i](Q).dP;
    return loss;
  }

  /** Walks the line, and carries the loss and the rise from row to row. They hold until it is given another flow. */
  stations(Q: number, p1: number, pv: number): Station[] {
    const { segments, rho } = this;
    const Vin = velocityAt("inlet", segments[0], this.itemAt(0, Q));
    let before: Values = { dPsum: 0, z: 0 };
    return segments.map((segment, i) => {
      const values = this.itemAt(i, Q);
      const { model, count: n, dz } = segment;
      const Vout = velocityAt("outlet", segment, values);
      const Vjet = model.jet ? values[model.jet] : NaN;
      const [dPitem, dPlevel, dPbefore, zBefore] = [values.dP, values.dPstatic, before.dPsum, before.z];
      const balance: Values = { Q, rho, p1, pv, n, dz, dPitem, dPlevel, dPbefore, zBefore, Vin, Vout, Vjet };
      for (const part of [ROW_BALANCE, JET_BALANCE, ITEM_BALANCE]) Object.assign(balance, part.compute(balance));
      before = balance;
      const inputs = Object.assign(this.inputs[i], { Q });
      if (!p1 || !takesPressure(model)) return { segment, inputs, values, balance };
      const inLine = { ...inputs, p1: balance.pIn, pv, dz };
      return { segment, inputs: inLine, values: model.valuesAt(inLine), balance };
    });
  }
}

/** `notes` are those that hold at any flow. */
export function stationWarnings({ segment, inputs, values, balance }: Station, notes: Warning[]): Warning[] {
  const { model, place } = segment;
  return [
    ...notes,
    ...[JET_BALANCE, ROW_BALANCE].flatMap((part) => warningsFrom(part.validity, part, balance)),
    ...warningsFrom(rulesInLine(model), model, inputs, values),
  ].map((warning) => ofRow(place, warning));
}

/** Of rows that follow one another. */
export const seriesWarnings = (stations: Station[]): Warning[] =>
  stations.flatMap((station, i) => stationWarnings(station, notesOn(station.segment, stations[i - 1]?.segment)));
