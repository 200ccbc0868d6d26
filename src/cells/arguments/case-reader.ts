import {
  isNumeric,
  type DensityPowers,
  type Inputs,
  type Values,
  type Warning,
} from "../../hydraulics/model/calculator";
import { attempt, HydraulicsError } from "../../hydraulics/model/errors";
import { withDensity } from "../../units/unit";
import { cellAt, isSingle } from "../broadcast";
import type { Call } from "../call";
import { CellError, isBlank, passOn, type Grid } from "../values";
import { dependsOnBore, doubtsAbout, guardAgainstBore } from "./guards";
import { NumberArgument } from "./number-argument";
import { readChoice } from "./read-choice";

/** Reads the cases of a call one after another into `inputs`. An argument of one cell is read only once. */
export class CaseReader {
  readonly inputs: Inputs;
  /** The arguments that broadcast. */
  readonly ranges: [name: string, grid: Grid][];
  private readonly numbers: NumberArgument[];
  private readonly density?: NumberArgument;
  private readonly diameters: NumberArgument[];
  private readonly narrowest: number;
  private readonly boreGuarded: NumberArgument[];
  /** What has to be read or converted anew for each case. */
  private readonly changing: NumberArgument[];
  /** What is wrong with every case. */
  private readonly fault?: HydraulicsError;
  /** The smallest diameter of the case at hand. */
  private bore = NaN;
  private rerun?: (inputs: Inputs) => Values;

  constructor(private readonly call: Call) {
    const { parameters, narrowest = Infinity } = call.calculator;
    this.narrowest = narrowest;
    this.inputs = Object.fromEntries(
      parameters.map((item) => [
        item.name,
        isNumeric(item) ? NaN : readChoice(item, call.arguments[item.name] ?? null),
      ]),
    );
    this.numbers = parameters
      .filter(isNumeric)
      .map((item) => new NumberArgument(item, call.arguments[item.name] ?? [[null]], call.assumedUnits?.[item.name]));
    this.ranges = this.numbers.map(({ name, grid }) => [name, grid]);
    if (call.selector) this.ranges.push(call.selector);
    this.density = this.numbers.find(({ name }) => name === "rho");
    const own = this.numbers.filter(({ name }) => name !== "target");
    this.diameters = own.filter(({ parameter }) => parameter.kind === "diameter");
    this.boreGuarded = own.filter(({ parameter }) => dependsOnBore(parameter.kind));

    const fixed = this.numbers.filter(({ varies }) => !varies);
    const outcome = attempt(() => this.settle(fixed, 0, 0));
    if (outcome instanceof HydraulicsError) this.fault = outcome;
    // With no density among the arguments it is the unknown, and the solver scales these inputs in place.
    const densityChanges = this.density?.varies ?? true;
    this.changing = this.numbers.filter(({ varies, densityPower }) => varies || (densityChanges && densityPower));
  }

  // Indexed loops, here and in read: iterators would take a good part of a case's time.
  private settle(list: NumberArgument[], row: number, column: number): void {
    for (let i = 0; i < list.length; i++) list[i].read(row, column);
    const rho = this.density ? this.density.value : 1;
    for (let i = 0; i < list.length; i++)
      this.inputs[list[i].name] = withDensity(list[i].value, list[i].densityPower, rho);
  }

  /** Throws the first thing that is wrong with the arguments of a case. */
  read(row: number, column: number): void {
    if (this.fault) throw this.fault;
    this.settle(this.changing, row, column);
    const { diameters } = this;
    let bore = this.narrowest;
    for (let i = 0; i < diameters.length; i++) if (diameters[i].value < bore) bore = diameters[i].value;
    this.guard(bore);
  }

  private guard(bore: number): void {
    const { boreGuarded } = this;
    this.bore = bore;
    for (let i = 0; i < boreGuarded.length; i++) {
      if (boreGuarded[i].bare) guardAgainstBore(boreGuarded[i].parameter, boreGuarded[i].value, bore);
    }
  }

  /** Runs the case that was read last. */
  run(): Values {
    if (this.rerun) return this.rerun(this.inputs);
    const { calculator } = this.call;
    const values = calculator.run(this.inputs, this.density ? undefined : this.densityPowers());
    // Only a solver's first output is a diameter: its unknown, which may be the narrowest.
    const [{ name, kind }] = calculator.outputs;
    if (kind === "diameter") this.guard(Math.min(this.bore, this.inputs[name] as number));
    if (this.changing.length) this.rerun = calculator.rerun?.(this.changing.map(({ name }) => name));
    return values;
  }

  private densityPowers(): DensityPowers {
    const coupled = this.numbers.filter(({ densityPower }) => densityPower);
    return Object.fromEntries(coupled.map(({ name, densityPower }) => [name, densityPower]));
  }

  warnings(values: Values): Warning[] {
    const doubts = this.numbers.flatMap(({ parameter, value, bare }) =>
      bare ? doubtsAbout(parameter, value, this.bore) : [],
    );
    return [...this.call.calculator.warnings(this.inputs, values), ...doubts];
  }

  errorIn(row: number, column: number): CellError | undefined {
    for (const [name, grid] of this.ranges) {
      const cell = cellAt(grid, row, column);
      if (cell instanceof CellError) return passOn(cell, name);
    }
    return undefined;
  }
}

/** Whether a case is one of the unused rows of a table: blank in every argument that has more than one cell. */
export function isUnused(ranges: [string, Grid][], row: number, column: number): boolean {
  const varying = ranges.filter(([, grid]) => !isSingle(grid));
  return varying.length > 0 && varying.every(([, grid]) => isBlank(cellAt(grid, row, column)));
}
