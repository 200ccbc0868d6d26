import { componentNamed } from "../hydraulics/components/all";
import type { Component } from "../hydraulics/components/component";
import { HydraulicsError, invalid } from "../hydraulics/model/errors";
import { OTHER_ROOTS } from "../hydraulics/solve/choose-root";
import { SOLVE, solvedFor } from "../hydraulics/solve/solve";
import { soleCell } from "./arguments/read-choice";
import { broadcastShape, cellAt, gridOf, isSingle } from "./broadcast";
import { callOf, type Call } from "./call";
import type { CellFunction } from "./cell-function";
import { readOutput } from "./results/read-output";
import { runCall } from "./run-call";
import { CellError, isBlank, quoted, toCellError, type Argument, type Cell, type Grid, type Result } from "./values";

const MARK = /^\s*[?？]/;
const isMark = (cell: Cell): boolean => typeof cell === "string" && MARK.test(cell);

/** Whether an argument of SOLVE is the unknown. */
const isUnknown = (argument: Argument): argument is Grid => isMark(argument?.[0][0] ?? null);

export function solvedComponent(argument: Argument): Component {
  const name = soleCell("component", argument);
  if (isBlank(name)) throw invalid("component", 'component is blank, but must be such as "ORIFICE_ROUND"');
  return componentNamed(String(name));
}

/** The call for one target output. */
export function bindSolve([component, output, target, ...inputs]: Argument[]): Call {
  const model = solvedComponent(component ?? null);
  const names = model.parameters.map(({ name }) => name);
  if (inputs.length > names.length) {
    throw new HydraulicsError(
      `${model.id} has only ${names.length} inputs, with no output among them: ${names.join(", ")}`,
    );
  }
  const unknowns = inputs.filter(isUnknown);
  if (unknowns.length !== 1) {
    throw new HydraulicsError(`exactly one of ${names.join(", ")} must be "?", but ${unknowns.length} are`);
  }
  const [marks] = unknowns;
  const unknown = names[inputs.indexOf(marks)];
  if (!marks.every((row) => row.every(isMark))) throw invalid(unknown, `each cell of ${unknown} must start with "?"`);
  const goalCell = soleCell("output", output ?? null);
  const goal = readOutput(model, goalCell);
  if (goal.type !== "value")
    throw invalid("output", `output is ${quoted(goalCell)}, but must be a number, such as "dP"`);
  const given = { target, ...Object.fromEntries(inputs.map((argument, i) => [names[i], argument])) };
  const asked = marks.map((row) => row.map((cell) => String(cell).replace(MARK, "")));
  return {
    ...callOf(solvedFor(model, unknown, goal.output), given, asked),
    assumedUnits: { target: goal.unit },
    unitAlone: true,
  };
}

/** More different targets than a component has outputs cannot be meant. */
const MOST_GOALS = 50;

/** Each target output needs a solver of its own. */
function solveForEach(args: Argument[], goals: Grid): Result {
  const distinct = new Set(goals.flat());
  if (distinct.size > MOST_GOALS) throw invalid("output", `output has more than ${MOST_GOALS} different names`);
  const results = new Map<Cell, Result>();
  for (const goal of distinct) {
    try {
      const call = bindSolve([args[0], [[goal]], ...args.slice(2)]);
      results.set(goal, runCall({ ...call, selector: ["output", goals], repeats: distinct.size }));
    } catch (error) {
      results.set(goal, [[toCellError(error)]]);
    }
  }
  const shape = broadcastShape([goals, ...results.values()].map((grid) => ["output", grid]));
  return gridOf(shape, (row, column) => cellAt(results.get(cellAt(goals, row, column)) as Result, row, column));
}

/** The arguments with a target only where `goals` has this goal. The other cases are then refused, and say nothing. */
function onlyFor(goal: Cell, goals: Grid, [target, ...inputs]: Argument[]): Argument[] {
  const targets = target ?? [[null]];
  const shape = broadcastShape([
    ["output", goals],
    ["target", targets],
  ]);
  return [
    gridOf(shape, (row, column) =>
      cellAt(goals, row, column) === goal ? cellAt(targets, row, column) : new CellError("#N/A"),
    ),
    ...inputs,
  ];
}

export const SOLVE_FUNCTION: CellFunction = {
  id: SOLVE,
  guide: {
    group: "Lines and solvers",
    summary: "The input at which an output of a component meets a target. It needs no starting guess.",
    use: "It takes the place of Goal Seek, which does not work on an add-in's functions.",
    assumptions: [],
    remarks: [
      'The inputs follow the component\'s own order, without `output`. Exactly one is `"?"`.',
      'What follows the mark picks the result: a unit (`"? mm"`), or any output at the solution (`"? Re0"`, `"? check"`, `"? all"`).',
      "The answer is put back into the model before it is given, so a step in a correlation never passes for a root.",
      "Of several roots it prefers a positive one, then one inside the validity range, then the smallest. The check names the others.",
      "With no root the result is #N/A, with the range that can be reached.",
    ],
  },
  example: {
    formula:
      '=HC.SOLVE("ORIFICE_ROUND", "dP", "0.1 bar", "18 m3/h", "? mm", "70.3 mm", "43.1 mm", "5 mm", HC.WATER(20), HC.WATER(20, "nu"))',
    unit: "mm",
  },
  arguments: [
    { name: "component", description: 'The component\'s function name, such as "ORIFICE_ROUND".', form: "text" },
    { name: "output", description: 'The output that must meet the target, such as "dP".' },
    { name: "target", description: 'The value to meet, in SI units or as text such as "0.1 bar".' },
    {
      name: "args",
      description: 'The component\'s inputs in its own order and units, with "?" or "? mm" for the unknown.',
      form: "repeating",
    },
  ],
  warningCodes: [OTHER_ROOTS],
  bind: bindSolve,
  call: (args) => (args[1] && !isSingle(args[1]) ? solveForEach(args, args[1]) : runCall(bindSolve(args))),
  calls: ([name, goals, ...rest]) =>
    [...new Set(goals?.flat())].map((goal) => bindSolve([name, [[goal]], ...onlyFor(goal, goals as Grid, rest)])),
};
