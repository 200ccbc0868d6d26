// A pipe that a table gives in more than one column: a size beside its schedule, or beside its inside diameter.
import type { Parameter } from "../../hydraulics/model/parameters";
import { isAsmeLike, parseSeries } from "../../units/pipe-text";
import { CellError, cellText, isMark, isText, type Cell } from "../values";
import { isEmpty, type Column, type Heading, type Liberties } from "./header";
import { isTitled, partings } from "./titles";

const SCHEDULE = /^(pipe )?(sch|sched|schedule|series|sdr)$/;
const [OUTSIDE, WALL] = [/^(o ?d|outside diameter|outer diameter)$/, /^(wall|wall thickness|wt)$/];
const INSIDE = /^(pipe )?(i ?d\b|di\b|inside|inner|internal|bore|innen|diametre int)/;
/** Titles that may mean a nominal size. `d` always means the bore. */
const MAY_BE_NOMINAL = /size|dia|^(dn|nps|nb|nennweite|durchmesser|ø)$/;

const mayBeNominal = ({ parameter, text }: Column): boolean =>
  parameter?.kind === "diameter" &&
  parameter.name !== "d0" &&
  isTitled(MAY_BE_NOMINAL, text) &&
  !isTitled(INSIDE, text);

/** A size as a text of its own, with what its title says of it. */
function sizeText({ text, unit }: Column, cell: Cell): string {
  const written = String(cell).trim();
  if (/[a-z"”?]/i.test(written)) return written;
  const system = /^(dn|nps|nennweite)\b/i.exec(text.trim())?.[0].replace(/nennweite/i, "DN");
  return system ? `${system} ${written}` : `${written}${unit ? ` ${unit.label}` : ""}`;
}

/** A blank schedule is that of the nearest row above, or else of the first that has one. */
function withSchedule(column: Column, { cells: schedules, text }: Heading): Column {
  let schedule = schedules.find((cell) => !isEmpty(cell));
  const cells = column.cells.map((cell, row) => {
    if (!isEmpty(schedules[row])) schedule = schedules[row];
    if (schedule instanceof CellError) return schedule;
    if (isEmpty(cell) || cell instanceof CellError || isMark(cell) || /sch|std|xs|type|dr|x ?\d/i.test(String(cell)))
      return cell;
    const series = parseSeries(`${/sdr/i.test(text) && typeof schedule === "number" ? "SDR" : ""}${schedule}`);
    return `${sizeText(column, cell)} ${isAsmeLike(series) ? "sch " : ""}${series}`;
  });
  return { ...column, cells };
}

/** Where a row has no inside diameter, its size serves if that changes there. */
function withGapsFilled(inside: Column, size: Column): Column {
  let last: Cell = null;
  const cells = inside.cells.map((cell, row) => {
    const own = size.cells[row];
    const changes = !isEmpty(own) && own !== last;
    if (!isEmpty(own)) last = own;
    return isEmpty(cell) && changes ? `${sizeText(size, own)}${size.unit || isText(own) ? "" : " m"}` : cell;
  });
  return { ...inside, cells };
}

/** A column that has done its part through another. */
const absorbed = (heading: Heading): Column => ({ ...heading, name: "" });

/** The bores of a table that has an outside diameter and a wall, each with its unit, in place of any other size. */
export function boresByWall(parameter: Parameter, headings: Heading[]): Column[] {
  const [outside, wall] = [OUTSIDE, WALL].map((pattern) => headings.find(({ text }) => isTitled(pattern, text)));
  if (!outside || !wall) return [];
  const stated = ({ cells, text, unitText }: Heading, row: number): string =>
    `${cellText(cells[row])} ${typeof cells[row] === "number" ? partings(text).find(([, unit]) => unit)?.[1] || unitText || "?" : ""}`;
  const cells = outside.cells.map((cell, row) =>
    isEmpty(cell) ? null : `${stated(outside, row)} OD x ${stated(wall, row)}`,
  );
  return [{ ...outside, name: parameter.name, parameter, cells, unitText: "" }, absorbed(wall)];
}

export function withPipeSizes(columns: Column[], loose: Column[], headings: Heading[], may: Liberties): Column[] {
  const schedule = headings.find(({ text, cells }) => isTitled(SCHEDULE, text) && !cells.every(isEmpty));
  const diameters = [...new Set([...columns, ...loose])].filter(({ name }) => name === "d");
  const size = diameters.find(mayBeNominal);
  const inside = diameters.find(({ text, unit, cells }) => isTitled(INSIDE, text) && (unit || cells.some(isText)));
  const sized = (column: Column): Column =>
    schedule && mayBeNominal(column) ? withSchedule(column, schedule) : column;
  const isTaken = (column: Column): boolean => columns.includes(column);

  if (size && inside && (isTaken(size) || isTaken(inside)) && may(`column ${inside.title}`)) {
    const others = columns.filter((column) => column !== size && column !== inside);
    return [...others, withGapsFilled(inside, sized(size)), absorbed(size), ...(schedule ? [absorbed(schedule)] : [])];
  }
  if (schedule && columns.some(mayBeNominal) && may(`column ${schedule.title}`))
    return [...columns.map(sized), absorbed(schedule)];
  const isNamed = (column: Column): boolean =>
    mayBeNominal(column) && /^(dn|nps|nennweite)\b/i.test(column.text.trim());
  // With no schedule such a size is refused, and never taken for the bore.
  return columns.map((column) =>
    isNamed(column)
      ? {
          ...column,
          cells: column.cells.map((cell) =>
            isEmpty(cell) || cell instanceof CellError ? cell : sizeText(column, cell),
          ),
        }
      : column,
  );
}
