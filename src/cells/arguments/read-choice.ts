import { invalid } from "../../hydraulics/model/errors";
import type { ChoiceParameter } from "../../hydraulics/model/parameters";
import { isSingle } from "../broadcast";
import { CellError, checkLength, ErrorInInput, isBlank, quoted, type Argument, type Cell } from "../values";

const bareLetters = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replace(/(.)tap(s|pings?)?$/, "$1");

/** The one cell of an argument that may not be a range. */
export function soleCell(name: string, argument: Argument): Cell {
  if (argument && !isSingle(argument)) throw invalid(name, `${name} must be a single value, not a range`);
  const cell = argument?.[0][0] ?? null;
  if (cell instanceof CellError) throw new ErrorInInput(cell, name);
  checkLength(name, cell);
  return cell;
}

export function readChoice({ name, options, details, optional }: ChoiceParameter, argument: Argument): string {
  const cell = soleCell(name, argument);
  const blank = isBlank(cell) || cell === "0";
  if (blank && optional) return options[0];
  const letters = bareLetters(String(cell));
  const choice = options.find((option) => bareLetters(option) === letters || details[option].spellings?.test(letters));
  if (choice) return choice;
  throw invalid(name, `${name} is ${blank ? "blank" : quoted(cell)}, but must be one of ${options.join(", ")}`);
}
