import { HydraulicsError, invalid } from "../hydraulics/model/errors";
import type { NumberParameter } from "../hydraulics/model/parameters";
import type { Subject } from "../hydraulics/model/subject";
import { UNKNOWN, type Table } from "../hydraulics/model/table";
import { OTHER_ROOTS } from "../hydraulics/solve/choose-root";
import { IN_A_LINE, inputToSolve, solvableNamed, SOLVE, solvedFor } from "../hydraulics/solve/solve";
import { unknownIn } from "../hydraulics/solve/solve-rows";
import { soleCell } from "./arguments/read-choice";
import { broadcastShape, cellAt, gridOf, isSingle } from "./broadcast";
import { callOf, type Call } from "./call";
import type { CellFunction } from "./cell-function";
import { readOutput } from "./results/read-output";
import { runCall } from "./run-call";
import { readTable } from "./tables/read-table";
import {
  CellError,
  isBlank,
  isMark,
  MARK,
  quoted,
  toCellError,
  type Argument,
  type Cell,
  type Grid,
  type Result,
} from "./values";

/** Whether an argument of SOLVE is the unknown. */
const isUnknown = (argument: Argument): argument is Grid => isMark(argument?.[0][0] ?? null);

export function solvedSubject(argument: Argument): Subject {
  const name = soleCell("component", argument);
  if (isBlank(name)) throw invalid("component", 'component is blank, but must be such as "ORIFICE_ROUND"');
  return solvableNamed(String(name));
}

/** The unknown that a table's cells mark, and what follows the marks. */
function markedInTable(table: Table, argument: Argument): [unknown: NumberParameter, marks: Grid] | undefined {
  if (!argument?.some((row) => row.some(isMark))) return undefined;
  const { rows, entries } = readTable(table, argument, true);
  const unknown = unknownIn(rows)?.unknown;
  const marks = entries.flatMap(({ filled }) => filled.map(({ cell }) => cell).filter(isMark));
  return unknown && [unknown, [[marks.find((mark) => String(mark).replace(MARK, "").trim()) ?? UNKNOWN]]];
}

/** The call for one target output. */
export function bindSolve([component, output, target, ...inputs]: Argument[]): Call {
  const model = solvedSubject(component ?? null);
  const { order, tables } = model;
  // The marks in a table are part of the workbook's data, so one more argument can ask for another result.
  const names = tables.length ? [...order, "result"] : order;
  if (inputs.length > names.length) {
    throw new HydraulicsError(
      `${model.id} has only ${order.length} inputs, with no output among them: ${order.join(", ")}`,
    );
  }
  const given: Call["arguments"] = { target, ...Object.fromEntries(inputs.map((argument, i) => [names[i], argument])) };
  const unknowns = order.flatMap((name): [NumberParameter, Grid][] => {
    const [table, argument = null] = [tables.find((each) => each.name === name), given[name]];
    const found = table && markedInTable(table, argument);
    return table ? (found ? [found] : []) : isUnknown(argument) ? [[inputToSolve(model, name), argument]] : [];
  });
  if (unknowns.length !== 1) {
    throw new HydraulicsError(
      `exactly one of ${order.join(", ")} must ${tables.length ? "have a" : "be"} "?", but ${unknowns.length} ${tables.length ? "have" : "are"}`,
    );
  }
  const [[unknown, marks]] = unknowns;
  if (!marks.every((row) => row.every(isMark)))
    throw invalid(unknown.name, `each cell of ${unknown.name} must start with "?"`);
  const goalCell = soleCell("output", output ?? null);
  const goal = readOutput(model, goalCell);
  if (goal.type !== "value")
    throw invalid("output", `output is ${quoted(goalCell)}, but must be a number, such as "dP"`);
  const asked = (given.result?.flat().some((cell) => !isBlank(cell)) ? given.result : marks).map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell.replace(MARK, "") : cell)),
  );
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
    summary: "The input at which an output of a component or a line meets a target. It needs no starting guess.",
    use: "It takes the place of Goal Seek, which does not work on an add-in's functions.",
    assumptions: [],
    remarks: [
      'The inputs follow the component\'s own order, without `output`. Exactly one is `"?"`.',
      'What follows the mark picks the result: a unit (`"? mm"`), or any output at the solution (`"? Re0"`, `"? check"`, `"? all"`).',
      IN_A_LINE,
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
    {
      name: "component",
      description: 'The component\'s function name, such as "ORIFICE_ROUND", or that of a line.',
      form: "text",
    },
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
