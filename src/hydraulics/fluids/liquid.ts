import { callable, type ArgumentsOf, type Callable, type ResultOf } from "../model/callable";
import type { InputsOf, InputSpecs, OutputSpecs } from "../model/equations";
import { invalid } from "../model/errors";
import type { Guide } from "../model/guide";
import type { Kind } from "../model/kinds";
import type { Inputs, Values } from "../model/parameters";
import { main, output } from "../model/quantities";
import type { Rule } from "../model/rules";
import { subject, type Solution } from "../model/subject";
import { amount, say } from "../wording/message";

const PROPERTIES = {
  rho: output("Density", "density"),
  mu: output("Dynamic viscosity", "dynamicViscosity"),
  nu: output("Kinematic viscosity", "viscosity"),
};

interface Declaration<In, Out, Others> {
  id: string;
  title: string;
  method: string;
  guide: Omit<Guide<NoInfer<ArgumentsOf<In>>>, "group" | "assumptions">;
  inputs: In;
  /** Where it boils or freezes. */
  limits: Out;
  /** Outputs that stand after the check in "all". */
  others: Others;
  /** Throws outside the liquid's range. */
  properties(inputs: NoInfer<InputsOf<In>>): Record<"rho" | "mu" | NoInfer<keyof Out | keyof Others>, number>;
  validity?: Rule[];
}

export function liquid<In extends InputSpecs, Out extends OutputSpecs, Others extends OutputSpecs>({
  guide,
  limits,
  others,
  properties,
  ...traits
}: Declaration<In, Out, Others>): Callable<ArgumentsOf<In>, ResultOf<typeof PROPERTIES & Out & Others>> {
  function run(inputs: Inputs): Solution {
    const values: Values = properties(inputs as InputsOf<In>);
    return { inputs, values: Object.assign(values, { nu: values.mu / values.rho }), warnings: () => [] };
  }
  return callable(
    subject({
      ...traits,
      guide: { group: "Liquids and pipe sizes", assumptions: [], ...guide } as Guide,
      outputs: {
        ...Object.fromEntries(Object.entries({ ...PROPERTIES, ...limits }).map(([name, spec]) => [name, main(spec)])),
        ...others,
      },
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
