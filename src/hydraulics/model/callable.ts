// A subject as a function of the library.
import { readingNote, remarkText, type Warning, type Weight } from "../wording/remarks";
import type { Equations, InputsOf, InputSpecs, OutputSpecs } from "./equations";
import { HydraulicsError } from "./errors";
import { applies, ASSUMED, checkInput, isNumeric, requireRecord, type Values } from "./parameters";
import { settleRows } from "./settle-rows";
import { calculation, valueOf, warningsOf, type CalculationDeclaration, type Solution, type Subject } from "./subject";
import type { Table } from "./table";

type KeysWith<Specs, Mark> = { [Name in keyof Specs]: Specs[Name] extends Mark ? Name : never }[keyof Specs];
/** A choice that reads names takes any text. */
type GivenOf<Specs> = {
  [Name in keyof Specs]: Specs[Name] extends { named: unknown }
    ? string
    : Specs[Name] extends { word: { text: infer Word } }
      ? number | Word
      : InputsOf<Specs>[Name];
};
type OptionalWhere<Fields, Names extends keyof Fields> = Omit<Fields, Names> & Partial<Pick<Fields, Names>>;

export interface WordedWarning {
  code: string;
  weight: Weight;
  message: string;
}

/** What a program passes. */
export type ArgumentsOf<Specs> = OptionalWhere<GivenOf<Specs>, KeysWith<Specs, { optional: true }>>;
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
  const rows = Object.fromEntries(
    tables.map((table) => [table.name, settleRows(table, given[keyOf(table)], { mayBeUnknown: item.solvesInTable })]),
  );
  const names = [...parameters.map(({ name }) => name), ...tables.map(keyOf)];
  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray) throw new HydraulicsError(`${id} has no input ${stray}: it takes ${names.join(", ")}`);
  const inputs = Object.fromEntries(parameters.map((each) => [each.name, checkInput(each, given[each.name])]));
  const solution = item.calculator(rows, inputs).run(inputs);
  const assumed = parameters.flatMap((each) => {
    const assumption =
      !isNumeric(each) && given[each.name] !== undefined && each.named?.(given[each.name] as string).assumption;
    return assumption ? readingNote(ASSUMED, assumption, each.name) : [];
  });
  return { ...solution, warnings: () => [...assumed, ...solution.warnings()] };
}

export function resultOf(item: Subject, solution: Solution): ResultOf<Values> {
  const entries = item.outputs
    .filter((output) => applies(output, solution.inputs))
    .map(({ name }) => [name, Number.isFinite(valueOf(name, solution)) ? valueOf(name, solution) : NaN]);
  return { ...Object.fromEntries(entries), warnings: worded(warningsOf(item, solution)) };
}

/** Each report as a list of rows, under its name. */
const reportsOf = ({ reports }: Subject, solution: Solution): object =>
  Object.fromEntries(
    reports.map(({ name, isList }) => [
      name,
      solution.report?.(name).map(({ cells }) => (isList ? cells[name] : cells)),
    ]),
  );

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

/** A subject that is nothing but its equations, as a function of the library. */
export const callableCalculation = <In extends InputSpecs, Out extends OutputSpecs>(
  declaration: CalculationDeclaration<In, Out>,
): Callable<ArgumentsOf<In>, ResultOf<Out>, Subject & Equations> => callable(calculation(declaration));
