import {
  toList,
  type ChoiceInput,
  type Input,
  type Inputs,
  type Named,
  type OutputSpec,
  type Values,
} from "./parameters";
import type { Rule } from "./rules";

export type InputSpecs = Record<string, Input>;
export type OutputSpecs = Record<string, OutputSpec>;
type ValueFor<Spec> = Spec extends ChoiceInput<infer Option> ? Option : number;

/** What a model receives. */
export type InputsOf<Specs> = { [Name in keyof Specs]: ValueFor<Specs[Name]> };
export type NamesOf<Specs> = NoInfer<keyof Specs & string>;

/** A model whose `compute` the build reads into trees, for the pane's working, the sheets and the reference. */
export interface Equations extends Named {
  id: string;
  compute(inputs: Inputs): Values;
  refusals: Rule[];
  /** Refusals that rest on its values, and on none of its inputs. */
  impossible: Rule[];
  validity: Rule[];
}

export interface EquationsDeclaration<In, Out, AlsoReturned extends string = never> {
  id: string;
  inputs: In;
  /** The intermediate values, in the order of "all". Only ever append. */
  outputs: Out;
  /** Straight-line `const name = expression`. */
  compute(inputs: NoInfer<InputsOf<In>>): Record<NamesOf<Out> | AlsoReturned, number>;
  refusals?: Rule<NamesOf<In>>[];
  impossible?: Rule<NamesOf<Out>>[];
  validity: Rule<NamesOf<In> | NamesOf<Out>>[];
}

/** Equations that are part of a subject. */
export function equations<In extends InputSpecs, Out extends OutputSpecs>({
  id,
  inputs,
  outputs,
  compute,
  refusals = [],
  impossible = [],
  validity,
}: EquationsDeclaration<In, Out>): Equations & Pick<EquationsDeclaration<In, Out>, "compute"> {
  const typedEitherWay = compute as typeof compute & Equations["compute"];
  return {
    id,
    parameters: toList(inputs),
    outputs: toList(outputs),
    compute: typedEitherWay,
    refusals,
    impossible,
    validity,
  };
}
