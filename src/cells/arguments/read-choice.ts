import { HydraulicsError, invalid, orRefusal } from "../../hydraulics/model/errors";
import {
  ASSUMED,
  optionSpelled,
  optionText,
  type ChoiceParameter,
  type Chosen,
} from "../../hydraulics/model/parameters";
import { readingNote, type Warning } from "../../hydraulics/wording/remarks";
import { cellAt, isSingle } from "../broadcast";
import {
  CellError,
  checkLength,
  ErrorInInput,
  isBlank,
  LONGEST_LIST,
  quoted,
  type Argument,
  type Cell,
  type Grid,
} from "../values";

/** The one cell of an argument that may not be a range. */
export function soleCell(name: string, argument: Argument, longest?: number): Cell {
  if (argument && !isSingle(argument)) throw invalid(name, `${name} must be a single value, not a range`);
  const cell = argument?.[0][0] ?? null;
  if (cell instanceof CellError) throw new ErrorInInput(cell, name);
  checkLength(name, cell, longest);
  return cell;
}

export function readChoice(parameter: ChoiceParameter, argument: Argument): Chosen {
  const { name, options, optional } = parameter;
  const cell = soleCell(name, argument, parameter.isList ? LONGEST_LIST : undefined);
  const blank = isBlank(cell) || (cell === "0" && !parameter.isText);
  if (blank && optional) return { option: options[0] };
  if (parameter.named && blank) throw invalid(name, `${name} is blank, but must be a name such as "${options[0]}"`);
  if (parameter.named) return parameter.named(String(cell));
  const option = optionSpelled(parameter, String(cell));
  if (option) return { option };
  throw invalid(
    name,
    `${name} is ${blank ? "blank" : quoted(cell)}, but must be one of ${options.map((each) => optionText(parameter, each)).join(", ")}`,
  );
}

/** Looking for what an unknown name may be takes long. */
const MOST_NAMES = 1000;

/** A choice that may be a range, and its reading in the case at hand. */
export class ChoiceArgument {
  option = "";
  doubts: Warning[] = [];
  private readonly seen = new Map<Cell, Chosen | HydraulicsError>();

  constructor(
    readonly parameter: ChoiceParameter,
    readonly grid: Grid,
  ) {
    const { name } = parameter;
    if ((!parameter.isText || parameter.isList) && new Set(grid.flat()).size > MOST_NAMES)
      throw invalid(name, `${name} has more than 1,000 different names`);
  }

  read(row: number, column: number): void {
    const cell = cellAt(this.grid, row, column);
    const chosen = this.seen.get(cell) ?? orRefusal(() => readChoice(this.parameter, [[cell]]));
    this.seen.set(cell, chosen);
    if (chosen instanceof HydraulicsError) throw chosen;
    this.option = chosen.option;
    this.doubts = chosen.assumption ? [readingNote(ASSUMED, chosen.assumption, this.parameter.name)] : [];
  }
}
