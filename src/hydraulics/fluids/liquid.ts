import { callable, type ArgumentsOf, type Callable, type ResultOf } from "../model/callable";
import type { InputsOf, InputSpecs, OutputSpecs } from "../model/equations";
import { invalid } from "../model/errors";
import type { Guide } from "../model/guide";
import type { Kind } from "../model/kinds";
import type { Inputs, Values } from "../model/parameters";
import { main, output } from "../model/quantities";
import { subject, type Solution } from "../model/subject";
import { amount, say } from "../wording/message";

const PROPERTIES = {
  rho: output("Density", "density"),
  mu: output("Dynamic viscosity", "dynamicViscosity"),
  nu: output("Kinematic viscosity", "viscosity"),
};

interface Declaration<In, Out> {
  id: string;
  title: string;
  method: string;
  guide: Omit<Guide<NoInfer<ArgumentsOf<In>>>, "group" | "assumptions">;
  inputs: In;
  /** Where it boils or freezes. */
  limits: Out;
  /** Throws outside the liquid's range. */
  properties(inputs: NoInfer<InputsOf<In>>): Record<"rho" | "mu" | NoInfer<keyof Out>, number>;
}

export function liquid<In extends InputSpecs, Out extends OutputSpecs>({
  guide,
  limits,
  properties,
  ...traits
}: Declaration<In, Out>): Callable<ArgumentsOf<In>, ResultOf<typeof PROPERTIES & Out>> {
  function run(inputs: Inputs): Solution {
    const values: Values = properties(inputs as InputsOf<In>);
    return { inputs, values: Object.assign(values, { nu: values.mu / values.rho }), warnings: () => [] };
  }
  return callable(
    subject({
      ...traits,
      guide: { group: "Liquids and pipe sizes", assumptions: [], ...guide } as Guide,
      outputs: Object.fromEntries(
        Object.entries({ ...PROPERTIES, ...limits }).map(([name, spec]) => [name, main(spec)]),
      ),
      density: "rho",
      calculator: () => ({ cost: 4, run }),
    }),
  );
}

export const OUT_OF_RANGE = "Outside that range it is refused.";

/** A liquid's equations say nothing outside their range, so there is no result to warn about. */
export function requireRange(name: string, kind: Kind, value: number, [lowest, highest]: number[], hint = ""): void {
  if (value >= lowest && value <= highest) return;
  const range = say`${amount(kind, lowest)} to ${amount(kind, highest)}`;
  throw invalid(name, say`${name} is ${amount(kind, value)}, but must be from ${range}${hint}`);
}
