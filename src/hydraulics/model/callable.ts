import {
  applies,
  checkDomain,
  defaultOf,
  isNumeric,
  valueOf,
  type Calculator,
  type ChoiceInput,
  type Input,
  type Inputs,
  type Parameter,
  type Values,
  type Warning,
} from "./calculator";
import { HydraulicsError, invalid } from "./errors";

export type InputSpecs = Record<string, Input>;
type ValueFor<Spec> = Spec extends ChoiceInput<infer Option> ? Option : number;
type KeysWith<Specs, Mark> = { [Name in keyof Specs]: Specs[Name] extends Mark ? Name : never }[keyof Specs];
type OptionalWhere<Fields, Names extends keyof Fields> = Omit<Fields, Names> & Partial<Pick<Fields, Names>>;

/** What a model receives. */
export type InputsOf<Specs> = { [Name in keyof Specs]: ValueFor<Specs[Name]> };
/** What a program passes. */
export type ArgumentsOf<Specs> = OptionalWhere<InputsOf<Specs>, KeysWith<Specs, { optional: true }>>;
/** A value that does not exist in the case at hand, such as a friction factor at zero flow, is NaN. */
export type ResultOf<Specs> = OptionalWhere<Record<keyof Specs, number>, KeysWith<Specs, { needs: string }>> & {
  warnings: Warning[];
};

/** A function of the library, with the declaration behind it. */
export interface Callable<Arguments, Result, Model extends Calculator = Calculator> {
  (inputs: Arguments): Result;
  /** For the add-in's own layers: its shape may change in any release. */
  readonly model: Model;
}

export function checkInput(parameter: Parameter, value: unknown): number | string {
  const { name } = parameter;
  if (value === undefined) {
    if (parameter.optional) return defaultOf(parameter);
    throw invalid(name, `${name} is missing`);
  }
  if (!isNumeric(parameter)) {
    if (parameter.options.includes(value as string)) return value as string;
    throw invalid(name, `${name} is "${String(value)}", but must be one of ${parameter.options.join(", ")}`);
  }
  if (typeof value !== "number") throw invalid(name, `${name} must be a number in SI units`);
  checkDomain(parameter, value);
  return value;
}

export function checkInputs({ id, parameters }: Calculator, given: object): Inputs {
  const names = parameters.map(({ name }) => name);
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray) throw new HydraulicsError(`${id} has no input ${stray}: it takes ${names.join(", ")}`);
  return Object.fromEntries(
    parameters.map((parameter) => [parameter.name, checkInput(parameter, (given as Inputs)[parameter.name])]),
  );
}

export function resultOf(calculator: Calculator, inputs: Inputs, values: Values): ResultOf<Values> {
  const entries = calculator.outputs
    .filter((output) => applies(output, inputs))
    .map((output) => {
      const value = valueOf(output, inputs, values);
      return [output.name, Number.isFinite(value) ? value : NaN];
    });
  return { ...Object.fromEntries(entries), warnings: calculator.warnings(inputs, values) };
}

export function calculate(calculator: Calculator, given: object): ResultOf<Values> {
  const inputs = checkInputs(calculator, given);
  return resultOf(calculator, inputs, calculator.run(inputs));
}

export const callable = <Arguments extends object, Result, Model extends Calculator = Calculator>(
  model: Model,
): Callable<Arguments, Result, Model> =>
  Object.assign((given: Arguments) => calculate(model, given) as Result, { model });
