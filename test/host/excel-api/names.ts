import { parseAddress } from "../address";
import type { DefinedName } from "../calculation/evaluator";
import type { Grid } from "../calculation/grid";
import type { Workbook } from "../workbook";

/** Judged from the text alone: a name that holds a calculation counts as a Double. */
function typeOf(formula: string): string {
  const body = formula.slice(1);
  if (parseAddress(body)) return "Range";
  if (body.startsWith('"')) return "String";
  if (body.startsWith("{")) return "Array";
  if (body.includes("#REF!")) return "Error";
  if (/^(true|false)$/i.test(body)) return "Boolean";
  return /^-?\d+$/.test(body) ? "Integer" : "Double";
}

/** The names of one sheet's scope or, without a grid, of the workbook's. */
export function namedItems(workbook: Workbook, grid?: Grid): object {
  const names = workbook.engine.names.filter((name) => name.grid === grid);
  const item = ({ name, formula }: DefinedName): object => {
    const Type = typeOf(formula);
    const body = formula.slice(1);
    const isConstant = Type !== "Range" && /^(-?[\d.]+(e-?\d+)?|"[^"]*")$/i.test(body);
    const Formula = Type === "Double" ? formula.replace(".", workbook.decimalMark) : formula;
    return {
      Name: name,
      Formula,
      Type,
      Value: isConstant ? (Type === "String" ? body.slice(1, -1) : Number(body)) : body,
    };
  };
  return { _Items: names.map(item) };
}
