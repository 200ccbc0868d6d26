import type { Calculator, Inputs, Values } from "../hydraulics/model/calculator";
import type { UnitSystem } from "../units/kinds";
import type { Unit } from "../units/unit";
import type { Argument, Grid, Result } from "./values";

/** A call of a cell function, with its arguments matched to a calculator's parameters. */
export interface Call {
  calculator: Calculator;
  arguments: Record<string, Argument | undefined>;
  output: Grid;
  /** By parameter, the unit of a bare number. */
  assumedUnits?: Record<string, Unit | undefined>;
  /** A range that has picked the calculator, and broadcasts like an argument. */
  selector?: [name: string, grid: Grid];
  /** How many calls like this one the formula makes. */
  repeats?: number;
  /** Whether `output` may be a unit alone, for the default output. */
  unitAlone?: boolean;
  /** The spill of "all", where it is not the usual list of values. */
  table?: (inputs: Inputs, values: Values, system: UnitSystem, check: string) => Result;
}
