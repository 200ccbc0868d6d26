import { invalid } from "./errors";
import { describe, type Kind } from "./kinds";
import type { WrittenTest } from "./rules";

export type Domain = "positive" | "nonNegative" | "nonZero" | "any";

export interface NumberInput {
  label: string;
  kind: Kind;
  domain: Domain;
  /** An optional number that is not given reaches the model as 0. */
  optional?: boolean;
  /** What follows from a zero that may be an oversight in a line's table. */
  zeroMeans?: string;
  /** Where such a zero makes a difference, if not everywhere. */
  zeroMatters?: WrittenTest[];
}

export interface ChoiceInput<Option extends string = string> {
  label: string;
  kind: "choice";
  options: readonly Option[];
  /** The first option is then the default. */
  optional?: boolean;
}

export type Input = NumberInput | ChoiceInput;
export type Parameter = Input & { name: string };
export type NumberParameter = NumberInput & { name: string };

export type Inputs = Record<string, number | string>;
export type Values = Record<string, number>;

export interface OutputSpec {
  label: string;
  kind: Kind;
  /** Where the source has the equation. */
  source?: string;
  /** The optional input without which this output does not apply. */
  needs?: string;
}

export interface Output extends OutputSpec {
  name: string;
  /** Shown first, before the check and the intermediate values. */
  main?: boolean;
  /** For an output that is not among the values, and is worked out only when it is asked for. */
  derive?: (inputs: Inputs, values: Values) => number;
  /** For an output that exists even where the rest of the case is refused. */
  standalone?: (inputs: Inputs) => number;
}

export interface Warning {
  code: string;
  message: string;
}

/** Per input, the power of the density by which it has yet to be multiplied: −1 for a mass flow. */
export type DensityPowers = Record<string, number>;

/** Anything that turns SI inputs into named values: a component, a liquid, a line or a solver. */
export interface Calculator {
  id: string;
  title: string;
  method: string;
  /** In the order of the cell function, which has `output` between the required and the optional ones. */
  parameters: Parameter[];
  /** The first is the default. */
  outputs: Output[];
  /** An upper estimate of the work of one case, in evaluations of one component. */
  cost: number;
  /** The same for wording its warnings, where that is more than for one component. */
  checkCost?: number;
  /** The smallest diameter that is not among the parameters, m. */
  narrowest?: number;
  /** Takes inputs that lie in their domains, and throws a HydraulicsError. A solver adds its unknown to `inputs`. */
  run(inputs: Inputs, densityPowers?: DensityPowers): Values;
  /** A quicker `run` for more cases, which differ only in the inputs `changing` from one that `run` has accepted. */
  rerun?(changing: string[]): (inputs: Inputs) => Values;
  warnings(inputs: Inputs, values: Values): Warning[];
}

export const named = <Spec>(specs: Record<string, Spec>): (Spec & { name: string })[] =>
  Object.entries(specs).map(([name, spec]) => ({ name, ...spec }));

export const isNumeric = (parameter: Parameter): parameter is NumberParameter => parameter.kind !== "choice";

export const defaultOf = (parameter: Parameter): number | string => (isNumeric(parameter) ? 0 : parameter.options[0]);

export const applies = (output: Output, inputs: Inputs): boolean => !output.needs || inputs[output.needs] !== 0;

export const valueOf = (output: Output, inputs: Inputs, values: Values): number =>
  output.derive ? output.derive(inputs, values) : values[output.name];

export const DOMAIN_DEMANDS: Record<Domain, string> = {
  positive: "must be above 0",
  nonNegative: "must not be negative",
  nonZero: "must not be 0",
  any: "must be a finite number",
};

export function inDomain(domain: Domain, value: number): boolean {
  if (!Number.isFinite(value)) return false;
  if (value > 0 || domain === "any") return true;
  return value === 0 ? domain === "nonNegative" : domain === "nonZero";
}

export function checkDomain({ name, kind, domain }: NumberParameter, value: number): void {
  if (inDomain(domain, value)) return;
  const demand = DOMAIN_DEMANDS[Number.isFinite(value) ? domain : "any"];
  throw invalid(name, `${name} is ${describe(kind, value)}, but ${demand}`);
}
