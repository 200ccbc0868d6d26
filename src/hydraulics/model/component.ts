import { named, type Calculator, type Inputs, type OutputSpec, type Values } from "./calculator";
import { callable, type ArgumentsOf, type Callable, type InputsOf, type InputSpecs, type ResultOf } from "./callable";
import { enforce, warningsFrom } from "./enforce";
import { HydraulicsError } from "./errors";
import type { Guide } from "./guide";
import { lossOutputs, type LossName } from "./measures";
import { involves, isBroken, type Rule } from "./rules";

export const RENNELS = "Rennels and Hudson, Pipe Flow (2012)";

interface Traits<InputName, OutputName> {
  id: string;
  title: string;
  method: string;
  /** The velocity that K refers to, and where the source has K. */
  K: { on: OutputName; source?: string };
  /** The diameters by which it joins a line. */
  ends: [inlet: InputName, outlet: InputName];
  /** The end that opens into a vessel, where the liquid is at rest. */
  vessel?: "inlet" | "outlet";
  /** The velocity in the vena contracta, where a line looks for cavitation. */
  jet?: OutputName;
}

type NamesOf<Specs> = NoInfer<keyof Specs & string>;

interface Declaration<In, Out> extends Traits<NamesOf<In>, NamesOf<Out>> {
  guide: Guide<NoInfer<Partial<InputsOf<In>>>>;
  inputs: In;
  /** The intermediate values, in the order of "all". Only ever append. */
  outputs: Out;
  /** Straight-line `const name = expression`: the build reads the equations from here. */
  compute(inputs: NoInfer<InputsOf<In>>): Record<NamesOf<Out> | "K" | "dP" | "dPstatic", number>;
  refusals?: Rule<NamesOf<In>>[];
  validity: Rule<NamesOf<In> | NamesOf<Out>>[];
}

export interface Component extends Calculator, Traits<string, string> {
  guide: Guide;
  compute(inputs: Inputs): Values;
  refusals: Rule[];
  validity: Rule[];
}

export const BEYOND_THE_MODEL = "the inputs are so far outside the model's range that it gives no physical loss";

const isPhysical = ({ dP, K }: Values): boolean => Number.isFinite(dP) && !(K < 0);

/** The values of a case, or undefined where `run` would refuse it. For searches, which meet many such cases. */
export function tryCase(model: Component, inputs: Inputs): Values | undefined {
  if (model.refusals.some((rule) => isBroken(rule, inputs))) return undefined;
  const values = model.compute(inputs);
  return isPhysical(values) ? values : undefined;
}

export function component<In extends InputSpecs, Out extends Record<string, OutputSpec>>(
  declaration: Declaration<In, Out>,
): Callable<ArgumentsOf<In>, ResultOf<Out & Record<LossName, OutputSpec>>, Component> {
  const { inputs, outputs, refusals = [], validity, K, ...traits } = declaration;
  const compute = declaration.compute as unknown as Component["compute"];
  const runner = (rules: Rule[]) => (given: Inputs) => {
    if (rules.length) enforce(rules, model, given);
    const values = compute(given);
    if (!isPhysical(values)) throw new HydraulicsError(BEYOND_THE_MODEL);
    return values;
  };
  const model: Component = {
    ...traits,
    guide: traits.guide as Guide,
    K,
    compute,
    refusals,
    validity,
    parameters: named(inputs),
    outputs: [...lossOutputs(`${outputs[K.on].label.toLowerCase()} ${K.on}`, K.source), ...named(outputs)],
    cost: 1,
    run: runner(refusals),
    rerun: (changing) => runner(refusals.filter((rule) => changing.some((name) => involves(rule, name)))),
    warnings: (given, values) => warningsFrom(validity, model, given, values),
  };
  return callable(model);
}

/** The Reynolds number of the section that K refers to. */
export const reynoldsName = ({ K }: Component): string => K.on.replace("V", "Re");
