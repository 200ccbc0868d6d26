import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import type { NumberParameter } from "../../hydraulics/model/parameters";
import type { Warning } from "../../hydraulics/wording/remarks";
import { cellAt, isSingle } from "../broadcast";
import type { Cell, Grid } from "../values";
import { plainRange } from "./guards";
import { readNumber, type Reading, type Setting } from "./read-number";

const NO_DOUBTS: Warning[] = [];

/** A numeric argument of a call, and its reading in the case at hand. */
export class NumberArgument {
  value = NaN;
  referencePower = 0;
  bare = false;
  doubts = NO_DOUBTS;
  /** Of a cell that is no plain number. */
  reading?: Reading;
  /** The argument that a relative unit multiplies. */
  reference?: NumberArgument;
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
    [this.low, this.high] = setting.assumed || parameter.whole ? [Infinity, 0] : plainRange(parameter);
  }

  read(row: number, column: number): void {
    const cell = cellAt(this.grid, row, column);
    if (typeof cell === "number" && cell >= this.low && cell <= this.high) {
      this.value = cell;
      this.referencePower = 0;
      this.bare = true;
      this.doubts = NO_DOUBTS;
      this.reading = undefined;
    } else {
      this.readClosely(cell);
    }
  }

  private readClosely(cell: Cell): void {
    const reading = this.seen.get(cell) ?? orRefusal(() => readNumber(this.parameter, cell, this.setting));
    this.seen.set(cell, reading);
    if (reading instanceof HydraulicsError) throw reading;
    this.reading = reading;
    ({ value: this.value, referencePower: this.referencePower, bare: this.bare, doubts: this.doubts } = reading);
  }
}
