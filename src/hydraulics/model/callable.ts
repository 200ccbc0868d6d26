// A subject as a function of the library.
import { remarkText, type Warning, type Weight } from "../wording/remarks";
import type { InputsOf } from "./equations";
import { HydraulicsError } from "./errors";
import { applies, checkInput, requireRecord, type Values } from "./parameters";
import { valueOf, warningsOf, type Solution, type Subject } from "./subject";
import { settleRows, type Table } from "./table";

type KeysWith<Specs, Mark> = { [Name in keyof Specs]: Specs[Name] extends Mark ? Name : never }[keyof Specs];
type OptionalWhere<Fields, Names extends keyof Fields> = Omit<Fields, Names> & Partial<Pick<Fields, Names>>;

export interface WordedWarning {
  code: string;
  weight: Weight;
  message: string;
}

/** What a program passes. */
export type ArgumentsOf<Specs> = OptionalWhere<InputsOf<Specs>, KeysWith<Specs, { optional: true }>>;
/** A value that does not exist in the case at hand, such as a friction factor at zero flow, is NaN. */
export type ResultOf<Specs> = OptionalWhere<Record<keyof Specs, number>, KeysWith<Specs, { needs: string }>> & {
  warnings: WordedWarning[];
};

/** A function of the library, with the declaration behind it. */
export interface Callable<Arguments, Result, Model extends Subject = Subject> {
  (inputs: Arguments): Result;
  /** For the add-in's own layers: its shape may change in any release. */
  readonly model: Model;
}

export const worded = (warnings: Warning[]): WordedWarning[] =>
  warnings.map((warning) => ({ code: warning.code, weight: warning.weight, message: remarkText(warning) }));

/** Checks what a program has given, and works it out. */
export function solutionOf(item: Subject, argument: unknown): Solution {
  const { id, parameters, tables } = item;
  const given = requireRecord(`the argument of ${id}`, argument);
  const keyOf = ({ name, libraryName = name }: Table): string => libraryName;
  const rows = Object.fromEntries(tables.map((table) => [table.name, settleRows(table, given[keyOf(table)])]));
  const names = [...parameters.map(({ name }) => name), ...tables.map(keyOf)];
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray) throw new HydraulicsError(`${id} has no input ${stray}: it takes ${names.join(", ")}`);
  const inputs = Object.fromEntries(parameters.map((each) => [each.name, checkInput(each, given[each.name])]));
  return item.calculator(rows, inputs).run(inputs);
}

export function resultOf(item: Subject, solution: Solution): ResultOf<Values> {
  const entries = item.outputs
    .filter((output) => applies(output, solution.inputs))
    .map(({ name }) => [name, Number.isFinite(valueOf(name, solution)) ? valueOf(name, solution) : NaN]);
  return { ...Object.fromEntries(entries), warnings: worded(warningsOf(item, solution)) };
}

/** Each report as a list of rows, under its name. */
const reportsOf = ({ reports }: Subject, solution: Solution): object =>
  Object.fromEntries(reports.map(({ name }) => [name, solution.report?.(name).map(({ cells }) => cells)]));

/** `more` gives what the result has besides its outputs and warnings. */
export function callable<Arguments, Result, Model extends Subject = Subject>(
  model: Model,
  more: (model: Model, solution: Solution) => object = reportsOf,
): Callable<Arguments, Result, Model> {
  const call = (given: Arguments): Result => {
    const solution = solutionOf(model, given);
    return { ...resultOf(model, solution), ...more(model, solution) } as Result;
  };
  return Object.assign(call, { model });
}
