import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import { isNumeric, type Inputs } from "../../hydraulics/model/parameters";
import type { DensityPowers } from "../../hydraulics/model/subject";
import type { Warning } from "../../hydraulics/wording/remarks";
import { withDensity } from "../../units/unit";
import { cellAt, isSingle } from "../broadcast";
import type { Call } from "../call";
import { CellError, isBlank, passOn, type Grid } from "../values";
import { dependsOnBore, doubtsAbout, guardAgainstBore } from "./guards";
import { NumberArgument } from "./number-argument";

/** Reads the cases of a call one after another. An argument of one cell is read only once. */
export class CaseReader {
  /** Of the case that was read last. The next one takes its place. */
  readonly inputs: Inputs;
  /** The arguments that broadcast. */
  readonly ranges: [name: string, grid: Grid][];
  /** What has to be read or converted anew for each case. */
  readonly changing: NumberArgument[];
  private readonly numbers: NumberArgument[];
  private readonly density?: NumberArgument;
  /** Whether the density is a solver's unknown. The solver then converts what depends on it. */
  private readonly solvesForDensity: boolean;
  private readonly diameters: NumberArgument[];
  private readonly boreGuarded: NumberArgument[];
  /** What is wrong with every case. */
  private readonly fault?: HydraulicsError;
  /** The smallest diameter of the case at hand. */
  private bore = NaN;

  constructor(private readonly call: Call) {
    const { parameters, density, outputs, fluid } = call.subject;
    this.inputs = Object.fromEntries(parameters.map(({ name }) => [name, call.choices[name] ?? NaN]));
    this.solvesForDensity = fluid !== undefined && outputs[0].name === density;
    const withoutDensity = !this.solvesForDensity && !parameters.some(({ name }) => name === density);
    this.numbers = parameters.filter(isNumeric).map((item) => {
      const setting = { assumed: call.assumedUnits?.[item.name], withoutDensity };
      return new NumberArgument(item, call.arguments[item.name] ?? [[null]], setting);
    });
    this.ranges = this.numbers.map(({ name, grid }) => [name, grid]);
    if (call.selector) this.ranges.push(call.selector);
    this.density = this.numbers.find(({ name }) => name === density);
    const own = this.numbers.filter(({ name }) => name !== "target");
    this.diameters = own.filter(({ parameter }) => parameter.kind === "diameter");
    this.boreGuarded = own.filter(({ parameter }) => dependsOnBore(parameter.kind));

    const fixed = this.numbers.filter(({ varies }) => !varies);
    const outcome = orRefusal(() => this.settle(fixed, 0, 0));
    if (outcome instanceof HydraulicsError) this.fault = outcome;
    this.changing = this.numbers.filter(({ varies, densityPower }) => varies || (this.density?.varies && densityPower));
  }

  private settle(list: NumberArgument[], row: number, column: number): void {
    for (const argument of list) argument.read(row, column);
    for (const { name, value, densityPower } of list) {
      this.inputs[name] = this.density ? withDensity(value, densityPower, this.density.value) : value;
    }
  }

  /** Throws the first thing that is wrong with the arguments of a case. */
  read(row: number, column: number): void {
    if (this.fault) throw this.fault;
    this.settle(this.changing, row, column);
    this.bore = this.call.calculator.narrowest ?? Infinity;
    for (const { value } of this.diameters) if (value > 0 && value < this.bore) this.bore = value;
    this.narrowTo(this.bore);
  }

  /** Guards the bare numbers against a diameter of the case, such as one that a solver has found. */
  narrowTo(diameter: number): void {
    this.bore = Math.min(this.bore, diameter);
    for (const { bare, parameter, value } of this.boreGuarded) if (bare) guardAgainstBore(parameter, value, this.bore);
  }

  /** What is left for a solver to convert. */
  densityPowers(): DensityPowers | undefined {
    if (!this.solvesForDensity) return undefined;
    const coupled = this.numbers.filter(({ densityPower }) => densityPower);
    return Object.fromEntries(coupled.map(({ name, densityPower }) => [name, densityPower]));
  }

  doubts(): Warning[] {
    return this.numbers.flatMap(({ parameter, value, bare }) => (bare ? doubtsAbout(parameter, value, this.bore) : []));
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
