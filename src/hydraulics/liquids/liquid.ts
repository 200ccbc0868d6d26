import { named, type Calculator, type Inputs, type Output, type Values } from "../model/calculator";
import {
  callable,
  type ArgumentsOf,
  type Callable,
  type InputSpecs,
  type InputsOf,
  type ResultOf,
} from "../model/callable";
import { output } from "../model/quantities";

const PROPERTIES = {
  rho: output("Density", "density"),
  mu: output("Dynamic viscosity", "dynamicViscosity"),
  nu: output("Kinematic viscosity", "viscosity"),
};

type Limits = Record<string, Omit<Output, "name">>;

interface Declaration<In, Out> {
  id: string;
  title: string;
  method: string;
  inputs: In;
  /** Where it boils or freezes. */
  limits: Out;
  /** Throws outside the liquid's range. */
  properties(inputs: NoInfer<InputsOf<In>>): Record<"rho" | "mu" | NoInfer<keyof Out>, number>;
  example: NoInfer<ArgumentsOf<In>>;
}

export interface Liquid extends Calculator {
  example: Inputs;
}

export function liquid<In extends InputSpecs, Out extends Limits>({
  inputs,
  limits,
  properties,
  example,
  ...traits
}: Declaration<In, Out>): Callable<ArgumentsOf<In>, ResultOf<typeof PROPERTIES & Out>, Liquid> {
  const model: Liquid = {
    ...traits,
    example: example as Inputs,
    parameters: named(inputs),
    outputs: named({ ...PROPERTIES, ...limits }).map((item) => ({ ...item, main: true })),
    cost: 4,
    run(given) {
      const values: Values = properties(given as InputsOf<In>);
      values.nu = values.mu / values.rho;
      return values;
    },
    warnings: () => [],
  };
  return callable(model);
}
