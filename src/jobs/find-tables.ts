// Which of a subject's tables some cells hold, where they may hold several.
import { looseTitle, ownName } from "../cells/tables/titles";
import { isText, type Cell, type Grid } from "../cells/values";
import { HydraulicsError } from "../hydraulics/model/errors";
import type { Subject } from "../hydraulics/model/subject";
import type { Table } from "../hydraulics/model/table";
import { withRange } from "./carry-notes";
import { subjectOf, type Job } from "./job";

/** The parts of a list between its gaps. */
function between<Item>(items: Item[], isGap: (item: Item) => boolean): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (isGap(item)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts.filter(({ length }) => length);
}

const isEmptyCell = (cell: Cell): boolean => cell === null || cell === "";

/** The table whose header a row is: the one that knows the most of its titles, among them those that name its rows. */
function tableHeaded(tables: Table[], row: Cell[]): Table | undefined {
  if (row.some((cell) => typeof cell === "number")) return undefined;
  const scored = tables.map((table) => {
    const names = row.filter(isText).flatMap((cell) => ownName(table, cell) ?? looseTitle(table, cell)?.name ?? []);
    const needed = table.types
      ? (table.groupColumns?.slice(1) ?? [table.types.column])
      : table.columns.filter(({ optional }) => !optional).map(({ name }) => name);
    return {
      table,
      count: (needed.length ? needed : [table.nameColumn]).every((name = "") => names.includes(name))
        ? new Set(names).size
        : 0,
    };
  });
  const [best] = scored.sort((a, b) => b.count - a.count);
  return best.count > 1 ? best.table : undefined;
}

/** Tables stand side by side with a blank column between, or one under another. Each goes on to the next header. */
export function tablesIn({ tables, reports }: Subject, grid: Grid): [Table, Grid][] {
  // A table of results has titles like those of the inputs.
  const headsResults = (row: Cell[]): boolean =>
    reports.some(({ columns }) =>
      row.some(
        (_, i) =>
          columns.slice(0, 5).every(({ title }, j) => String(row[i + j]).startsWith(title)) &&
          [undefined, "Check"].includes(row[i + columns.length - 1] as string),
      ),
    );
  const found: [Table, Grid][] = [];

  for (const columns of between([...grid[0].keys()], (column) => grid.every((row) => isEmptyCell(row[column])))) {
    let rows: Grid | undefined;
    let followsGap = true;
    for (const whole of grid) {
      const row = columns.map((column) => whole[column]);
      const isResult = headsResults(row);
      const table: Table | undefined = (followsGap || !rows) && !isResult ? tableHeaded(tables, row) : undefined;
      if (table) found.push([table, (rows = [])]);
      else if (isResult) rows = undefined;
      rows?.push(row);
      followsGap = row.filter((cell) => !isEmptyCell(cell)).length < 2;
    }
  }
  return found.map(([table, rows]) => [table, withoutCaption(rows)]);
}

/** That of the next table, which stands alone under a blank row. */
function withoutCaption(rows: Grid): Grid {
  const isBlankRow = (row?: Cell[]): boolean => Boolean(row?.every(isEmptyCell));
  const hasCaption = isBlankRow(rows.at(-2)) && rows[rows.length - 1].filter((cell) => !isEmptyCell(cell)).length === 1;
  return hasCaption ? rows.slice(0, -1) : rows;
}

/** The job with each table that the grids hold in place of its own, and those tables' names. */
export function withTablesIn(job: Job, grids: Grid[]): { job: Job; names: string[] } {
  const subject = subjectOf(job);
  const found = grids.flatMap((grid) => tablesIn(subject, grid));
  const names = found.map(([{ name }]) => name);
  if (!found.length)
    throw new HydraulicsError(
      `that has no table of ${subject.tables.map(({ name }) => name).join(" or ")}: take in its header row`,
    );
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) throw new HydraulicsError(`that has two tables of ${twice}: take one of them`);
  // What is left of an example would be taken for a part of the user's own.
  const own = Object.entries(job.tables).map(([name, rows]) => [
    name,
    rows.every(({ example }) => example) ? [] : rows,
  ]);
  const start: Job = { ...job, tables: Object.fromEntries(own) };
  const loaded = found.reduce((sofar, [table, grid]) => {
    const next = withRange(sofar, table, grid);
    return { ...next, notes: [...(sofar === start ? [] : (sofar.notes ?? [])), ...(next.notes ?? [])] };
  }, start);
  return { job: loaded, names };
}
