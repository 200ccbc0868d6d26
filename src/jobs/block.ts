import { gridOf, type Shape } from "../cells/broadcast";
import { readOutput } from "../cells/results/read-output";
import { allTable, reportTable } from "../cells/results/tables";
import { areaAddress, areaAt } from "../formula/address";
import { subjectOf, type Job } from "./job";
import { formulaOf } from "./job-formula";
import { outcomeOf } from "./outcome";
import { gridOfRows } from "./rows";

/** Cells to write. An empty one is room for a spill. A formula has no "=", and a string is text. */
export type Block = { value?: number | string; formula?: string }[][];

function spillShape(job: Job, output: string): Shape {
  const { subject, solution } = outcomeOf(job);
  const request = readOutput(subject, output, true);
  if (request.type !== "table") return [1, 1];
  const report = subject.reports.find(({ name }) => name === request.name);
  const grid = report ? reportTable(report, solution, [], "SI") : allTable(subject, solution, [], "SI");
  return [grid.length, grid[0].length];
}

/** For a subject whose answer is its reports: each of them that has rows, with a blank column between. */
function sideBySide(
  job: Job,
  output: string,
  addresses: Record<string, string>,
): { formulas: Block[0]; rows: number } | undefined {
  const { defaultReport, reports } = subjectOf(job);
  if (!defaultReport || !output.startsWith(defaultReport)) return undefined;
  const spills = reports
    .map(({ name }) => output.replace(defaultReport, name))
    .map((asked) => ({ asked, shape: spillShape(job, asked) }))
    .filter(({ shape: [rows] }) => rows > 1);
  return {
    formulas: spills
      .flatMap(({ asked, shape }) => [
        { formula: formulaOf(job, asked, addresses).slice(1) },
        ...new Array(shape[1]).fill({}),
      ])
      .slice(0, -1),
    rows: Math.max(...spills.map(({ shape: [rows] }) => rows)),
  };
}

const filledOut = (cells: Block, height: number, leastWidth: number): Block =>
  gridOf(
    [height, cells.reduce((width, { length }) => Math.max(width, length), leastWidth)],
    (r, c) => cells[r]?.[c] ?? {},
  );

/** What inserting a job at a cell writes: its tables one under another, and then its formula. `check` goes beside a single value. */
export function blockOf(job: Job, output: string, top: number, left: number, check?: string): Block {
  const cells: Block = [];
  const addresses: Record<string, string> = {};
  for (const table of subjectOf(job).tables.filter(({ name }) => job.tables[name].length)) {
    const grid = gridOfRows(table, job.tables[table.name]) as (number | string)[][];
    addresses[table.name] = areaAddress(areaAt(top + cells.length, left, grid.length, grid[0].length));
    for (const row of [...grid, []]) cells.push(row.map((value) => ({ value })));
  }
  const spills = sideBySide(job, output, addresses);
  if (spills) return filledOut([...cells, spills.formulas], cells.length + spills.rows, spills.formulas.length);
  const [rows, columns] = spillShape(job, output);
  const asked = rows * columns === 1 && check && check !== output ? [output, check] : [output];
  const formulas = asked.map((each) => ({ formula: formulaOf(job, each, addresses).slice(1) }));
  const height = cells.length + rows;
  cells.push(cells.length && rows === 1 ? [{ value: output }, ...formulas] : formulas);
  return filledOut(cells, height, columns);
}
