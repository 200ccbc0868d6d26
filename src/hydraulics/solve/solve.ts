import { scan } from "../../numerics/scan";
import { COMPONENTS, findComponent } from "../components/all";
import { unknownName } from "../components/fittings/find-fitting";
import type { LineRow } from "../line/library";
import { LINE } from "../line/line";
import { resultOf, solutionOf, type ResultOf } from "../model/callable";
import { HydraulicsError, invalid, orRefusal } from "../model/errors";
import { kindEntry } from "../model/kinds";
import {
  isNumeric,
  requireRecord,
  requireText,
  smallestDiameter,
  type Inputs,
  type NumberParameter,
  type Output,
  type Parameter,
  type Values,
} from "../model/parameters";
import { input } from "../model/quantities";
import { enforce, involves } from "../model/rules";
import { settleRows } from "../model/settle-rows";
import { outputOf, type Calculator, type Solution, type Subject } from "../model/subject";
import type { Tables } from "../model/table";
import { teeJoin } from "../tees/tee-join";
import { teeSplit } from "../tees/tee-split";
import { valveKv } from "../valves/valve-kv";
import { chooseRoot, ranksRoots, withOtherRoots } from "./choose-root";
import { withUnknown } from "./inverse";
import { trialsInRows, unknownIn } from "./solve-rows";
import { trialsOfInput, type Trials } from "./trials";

export const SOLVE = "SOLVE";

const SOLVABLE: Subject[] = [...COMPONENTS, LINE, teeJoin.model, teeSplit.model, valveKv.model];
export const isSolvable = (item: Subject): boolean => SOLVABLE.includes(item);

export function solvableNamed(name: string): Subject {
  const id = name
    .trim()
    .toUpperCase()
    .replace(/^HC\./, "")
    .replace(/[\s-]+/g, "_");
  const found = findComponent(name) ?? SOLVABLE.find((item) => item.id === id);
  if (found) return found;
  throw unknownName(
    "component",
    "component",
    name,
    SOLVABLE.map((item) => item.id),
    'it must be a function\'s name, such as "ORIFICE_ROUND" or "LINE"',
  );
}

export const canBeUnknown = (item: Parameter): item is NumberParameter => isNumeric(item) && !item.whole;

export function inputToSolve({ parameters }: Subject, name: string): NumberParameter {
  const numeric = parameters.filter(canBeUnknown);
  const found = numeric.find((parameter) => parameter.name === name);
  if (found) return found;
  const names = numeric.map((parameter) => parameter.name).join(", ");
  throw invalid("unknown", `${name} cannot be solved for: the unknown must be one of ${names}`);
}

/** The value that an output must have. */
export const targetFor = ({ label, kind }: Output): NumberParameter => ({
  name: "target",
  ...input(label, kind, "any"),
});

function solverOf(item: Subject, trials: Trials, unknown: NumberParameter, output: Output): Calculator["run"] {
  const settled = item.refusals.filter((rule) => !involves(rule, unknown.name));
  function attempt(inputs: Inputs): Solution | undefined {
    const solution = orRefusal(() => trials.run(inputs));
    return solution instanceof HydraulicsError ? undefined : solution;
  }
  const valuesAt = trials.valuesAt ?? ((inputs): Values | undefined => attempt(inputs)?.values);

  return (known, { target: targetPower = 0, ...inputPowers } = {}) => {
    if (output.needs && output.needs !== unknown.name && !known[output.needs]) {
      throw invalid(output.needs, `${output.name} needs ${output.needs}`);
    }
    enforce(settled, item, known);
    const coupled = Object.entries(inputPowers);
    const blank = { ...known, [unknown.name]: 0 };
    function inputsAt(x: number): Inputs {
      const inputs = { ...blank };
      inputs[unknown.name] = x;
      for (const [name, power] of coupled) inputs[name] = (known[name] as number) * x ** power;
      return inputs;
    }
    function curve(x: number): number {
      const y = (valuesAt(inputsAt(x))?.[output.name] ?? NaN) / (targetPower ? x ** targetPower : 1);
      return Number.isFinite(y) ? y : NaN;
    }
    const target = known.target as number;
    // The search reaches eleven orders of magnitude to either side of this.
    const bore = Math.min(1, smallestDiameter(item.parameters, known), trials.narrowest ?? 1);
    const found = scan(curve, target, trials.grid(kindEntry(unknown.kind).usual?.(bore) ?? 1, blank));
    // Where every value is refused, the refusal of a usual one says why.
    if (found.lowest > found.highest && !trials.valuesAt)
      trials.run(inputsAt(kindEntry(unknown.kind).usual?.(bore / 2) ?? 1));
    const root = chooseRoot(
      found,
      { unknown, output, target },
      (x) => !attempt(inputsAt(x))?.warnings().some(ranksRoots),
    );
    const solution = withOtherRoots(trials.run(inputsAt(root.x)), root);
    return solution.tables ? { ...solution, values: { ...solution.values, [unknown.name]: root.x } } : solution;
  };
}

/** `item` solved for one of its inputs, or for a dimension in its rows. Its first parameter is the target of `output`. */
export function solvedFor(item: Subject, unknown: NumberParameter, output: Output): Subject {
  const solved = withUnknown(item, unknown, []);
  const solvesInTable = !item.parameters.includes(unknown);
  function calculator(tables: Tables, choices: Inputs): Calculator {
    const trials = solvesInTable ? trialsInRows(item, tables, choices) : trialsOfInput(item, unknown, tables, choices);
    const cost = trials.cost * (unknown.domain === "any" ? 500 : 320);
    return { cost, narrowest: trials.narrowest, run: solverOf(item, trials, unknown, output) };
  }
  return { ...solved, id: SOLVE, parameters: [targetFor(output), ...solved.parameters], solvesInTable, calculator };
}

export interface Problem {
  /** A function's id, such as "ORIFICE_ROUND" or "LINE". */
  component: string;
  output: string;
  target: number;
  /** An input, or the column in which a line's rows have "?". */
  unknown: string;
  /** All but the unknown. */
  inputs: Record<string, number | string | LineRow[]>;
}

/** The input at which an output meets a target, with every output there. */
export function solve(problem: Problem): ResultOf<Values> {
  const given = requireRecord("the argument of solve", problem);
  const [name, output, unknown] = ["component", "output", "unknown"].map((key) => requireText(key, given[key]));
  const item = solvableNamed(name);
  const goal = outputOf(item, output);
  if (!goal) throw invalid("output", `${item.id} has no output ${output}`);
  const inputs = requireRecord("inputs", given.inputs);
  const inRows = item.tables.map((table) =>
    unknownIn(settleRows(table, inputs[table.libraryName ?? table.name], { mayBeUnknown: true })),
  )[0]?.unknown;
  if (inRows && inRows.name !== unknown)
    throw invalid("unknown", `the rows have "?" under ${inRows.name}, and not under ${unknown}`);
  const solved = solvedFor(item, inRows ?? inputToSolve(item, unknown), goal);
  return resultOf(solved, solutionOf(solved, { ...inputs, target: given.target }));
}

/** For the reference page. */
export const IN_A_LINE =
  'For `"LINE"` the inputs are `Q`, `table`, `rho`, `nu`, `p1` and `pv`. The `"?"` is one of those, or stands in cells of one column of the table, which then share the unknown. One more argument may say what to give, in place of what follows the mark.';
