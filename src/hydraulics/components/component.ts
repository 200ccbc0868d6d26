import { TUNED } from "../../generated/tuned";
import { LIQUID } from "../fluids/role";
import { callable, type ArgumentsOf, type Callable, type ResultOf } from "../model/callable";
import { fastFlow } from "../model/common-rules";
import type { Equations, EquationsDeclaration, InputsOf, InputSpecs, NamesOf, OutputSpecs } from "../model/equations";
import { HydraulicsError } from "../model/errors";
import type { Guide } from "../model/guide";
import { LOSS_CHART, lossOutputs, measures, type LossName } from "../model/losses";
import { isNumeric, type Inputs, type NumberInput, type OutputSpec, type Values } from "../model/parameters";
import { enforce, involves, isBroken, warningsFrom, type Rule } from "../model/rules";
import { selfChecking, type Calculator, type Gauge, type Solution, type Subject } from "../model/subject";

interface Traits<InputName, OutputName> {
  /** The velocity that K refers to, and where the source has K. */
  K: { on: OutputName; source?: string };
  /** The diameters by which it joins a line. The velocity in `d1` is the output `V1`, and so on. */
  ends: [inlet: InputName, outlet: InputName];
  /** The end that opens into a vessel, where the liquid is at rest. */
  vessel?: "inlet" | "outlet";
  /** The velocity in the vena contracta, where a line looks for cavitation. */
  jet?: OutputName;
  /** Whether a negative K is physical, as where one stream drives another. */
  mayGain?: boolean;
  /** Whether, with these dimensions, its loss fails to rise steadily from 0 with the flow. */
  isIrregular?(inputs: Inputs): boolean;
  /** Zeros that may be oversights where it is a row of a table, since a blank is 0 there. */
  blanks?: Rule[];
}

interface Declaration<In, Out>
  extends Traits<NamesOf<In>, NamesOf<Out>>, EquationsDeclaration<In, Out, "K" | "dP" | "dPstatic"> {
  title: string;
  method: string;
  guide: Guide<NoInfer<Partial<InputsOf<In>>>>;
  gauge?: Gauge;
  remedy?: Subject["remedy"];
  warningCodes?: string[];
}

/** A subject that has a loss at one flow of a liquid, and so can be a row of a line. */
export interface Component extends Subject, Equations, Traits<string, string> {
  reynolds: string;
  /** What `compute` gives, by the faster code that the build derives from it. */
  valuesAt(inputs: Inputs): Values;
  /** The same as a function of the flow, with the rest worked out once. Each call overwrites what the last one gave. */
  overFlow(inputs: Inputs): (Q: number) => Values;
}

export const BEYOND_THE_MODEL = "the inputs are so far outside the model's range that it gives no physical loss";

export const isPhysical = ({ mayGain, impossible }: Component, values: Values): boolean =>
  Number.isFinite(values.dP) &&
  (mayGain || !(values.K < 0)) &&
  !(impossible.length && impossible.some((rule) => isBroken(rule, values)));

export function requirePhysical(model: Component, values: Values): Values {
  if (isPhysical(model, values)) return values;
  enforce(model.impossible, model, values);
  throw new HydraulicsError(BEYOND_THE_MODEL);
}

/** The values of a case, or undefined where it would be refused. For searches, which meet many such cases. */
export function tryCase(model: Component, inputs: Inputs): Values | undefined {
  if (model.refusals.some((rule) => isBroken(rule, inputs))) return undefined;
  const values = model.valuesAt(inputs);
  return isPhysical(model, values) ? values : undefined;
}

export const solutionFrom = (model: Component, inputs: Inputs, values: Values): Solution => ({
  inputs,
  values: requirePhysical(model, values),
  warnings: () => warningsFrom(model.validity, model, inputs, values),
});

export function runComponent(model: Component, inputs: Inputs): Solution {
  enforce(model.refusals, model, inputs);
  return solutionFrom(model, inputs, model.valuesAt(inputs));
}

const calculatorOf = (model: Component): Calculator => ({
  cost: 1,
  run: (inputs) => runComponent(model, inputs),
  sweep(accepted, changing) {
    if (changing !== "Q" || model.refusals.some((rule) => involves(rule, changing))) return undefined;
    const valuesAt = model.overFlow(accepted);
    return (inputs) => solutionFrom(model, inputs, valuesAt(inputs.Q as number));
  },
});

export const velocityIn = (diameter: string): string => diameter.replace("d", "V");

export const takesReverseFlow = ({ parameters }: Component): boolean =>
  parameters.filter(isNumeric).some(({ name, domain }) => name === "Q" && domain === "any");

export function component<In extends InputSpecs, Out extends OutputSpecs>(
  declaration: Declaration<In, Out>,
): Callable<ArgumentsOf<In>, ResultOf<Out & Record<LossName, OutputSpec>>, Component> {
  const { compute: lossOf, guide, outputs, K, ends, impossible = [], ...traits } = declaration;
  const missing = ends.map(velocityIn).find((name) => !(name in outputs));
  if (missing) throw new TypeError(`${traits.id} needs the output ${missing}, for the velocity at its end`);

  function compute(inputs: Inputs): Values {
    const values: Values = lossOf(inputs as InputsOf<In>);
    return Object.assign(values, measures(inputs.Q as number, inputs.rho as number, values.dP));
  }

  const model: Component = {
    ...selfChecking({
      ...traits,
      guide: { outputHints: ["dP bar", "dH", "K"], answer: ["dP", "dH", "K", K.on], ...guide } as Guide,
      outputs: { ...lossOutputs(`${outputs[K.on].label.toLowerCase()} ${K.on}`, K.source), ...outputs },
      validity: [
        ...traits.validity,
        ...[...new Set(ends)].flatMap((end) =>
          fastFlow(velocityIn(end), end, (traits.inputs.Q as NumberInput).domain === "any"),
        ),
      ],
      fluid: LIQUID,
      charts: [LOSS_CHART],
      calculator: () => calculatorOf(model),
    }),
    K,
    ends,
    impossible,
    reynolds: K.on.replace("V", "Re"),
    compute,
    ...(TUNED[traits.id] ?? { valuesAt: compute, overFlow: (inputs) => (Q) => compute({ ...inputs, Q }) }),
  };
  return callable(model);
}
