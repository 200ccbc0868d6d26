import { componentById } from "../hydraulics/catalogue";
import type { Component } from "../hydraulics/model/component";
import { HydraulicsError, invalid } from "../hydraulics/model/errors";
import { solverFor } from "../hydraulics/solvers/solve";
import { soleCell } from "./arguments/read-choice";
import { broadcastShape, cellAt, gridOf, isSingle } from "./broadcast";
import type { Call } from "./call";
import { readOutput } from "./results/read-output";
import { spill } from "./results/spill";
import { isBlank, quoted, toCellError, type Argument, type Cell, type Grid, type Result } from "./values";

export const SOLVE_ARGUMENTS = ["component", "output", "target"];

const MARK = /^\s*[?？]/;
const isMark = (cell: Cell): boolean => typeof cell === "string" && MARK.test(cell);

/** Whether an argument of SOLVE is the unknown. */
export const isUnknown = (argument: Argument): argument is Grid => isMark(argument?.[0][0] ?? null);

export function solvedComponent(argument: Argument): Component {
  const name = soleCell("component", argument);
  if (isBlank(name)) throw invalid("component", 'component is blank, but must be such as "ORIFICE_ROUND"');
  return componentById(String(name));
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
  return {
    calculator: solverFor(model, unknown, goal.output),
    arguments: { target, ...Object.fromEntries(inputs.map((argument, i) => [names[i], argument])) },
    output: marks.map((row) => row.map((cell) => String(cell).replace(MARK, ""))),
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
      results.set(goal, spill({ ...call, selector: ["output", goals], repeats: distinct.size }));
    } catch (error) {
      results.set(goal, [[toCellError(error)]]);
    }
  }
  const shape = broadcastShape([goals, ...results.values()].map((grid) => ["output", grid]));
  return gridOf(shape, (row, column) => cellAt(results.get(cellAt(goals, row, column)) as Result, row, column));
}

export function callSolve(args: Argument[]): Result {
  const goals = args[1];
  return goals && !isSingle(goals) ? solveForEach(args, goals) : spill(bindSolve(args));
}
