import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import type { NumberParameter } from "../../hydraulics/model/parameters";
import { cellAt, isSingle } from "../broadcast";
import type { Cell, Grid } from "../values";
import { plainRange } from "./guards";
import { readNumber, type Reading, type Setting } from "./read-number";

/** A numeric argument of a call, and its reading in the case at hand. */
export class NumberArgument implements Reading {
  value = NaN;
  densityPower = 0;
  bare = false;
  readonly name: string;
  readonly varies: boolean;
  private readonly low: number;
  private readonly high: number;
  /** A grid of cases meets each cell many times, and a column often repeats a text. */
  private readonly seen = new Map<Cell, Reading | HydraulicsError>();

  constructor(
    readonly parameter: NumberParameter,
    readonly grid: Grid,
    private readonly setting: Setting,
  ) {
    this.name = parameter.name;
    this.varies = !isSingle(grid);
    [this.low, this.high] = setting.assumed || parameter.whole ? [Infinity, 0] : plainRange(parameter.kind);
  }

  read(row: number, column: number): void {
    const cell = cellAt(this.grid, row, column);
    if (typeof cell === "number" && cell >= this.low && cell <= this.high) {
      this.value = cell;
      this.densityPower = 0;
      this.bare = true;
    } else {
      this.readClosely(cell);
    }
  }

  private readClosely(cell: Cell): void {
    const reading = this.seen.get(cell) ?? orRefusal(() => readNumber(this.parameter, cell, this.setting));
    this.seen.set(cell, reading);
    if (reading instanceof HydraulicsError) throw reading;
    ({ value: this.value, densityPower: this.densityPower, bare: this.bare } = reading);
  }
}
