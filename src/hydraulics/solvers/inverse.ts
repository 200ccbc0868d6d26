import type { Calculator, ChoiceInput, NumberParameter, Output } from "../model/calculator";

/** A function of its own for a common inverse problem: `forward` solved for `unknown`, given `dP` and `basis`. */
export interface Inverse extends Calculator {
  forward: string;
  unknown: string;
  /** The output that `dP` stands for, by basis. */
  targets: Record<string, string>;
}

export const basisParameter = (targets: Record<string, string>): ChoiceInput & { name: string } => ({
  name: "basis",
  label: "What dP stands for",
  kind: "choice",
  options: Object.keys(targets),
});

/** The unknown, which a solver leaves among the inputs, and then all that the forward calculation gives. */
export const solvedOutputs = ({ name, label, kind }: NumberParameter, forward: Output[]): Output[] => [
  { name, label, kind, main: true, derive: (inputs) => inputs[name] as number },
  ...forward.filter((output) => output.name !== name),
];
