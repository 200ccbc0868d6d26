// Where Excel's result may not be that of plain arithmetic. HC goes on, but then takes a difference for no fault.
import type { Cell } from "../cells/values";

const isNumber = (cell: Cell): cell is number => typeof cell === "number";

const nearlyEqual = (a: number, b: number, margin: number): boolean =>
  a !== 0 && Math.abs(a - b) <= margin * Math.abs(a);

/** Excel compares 15 digits, and a later release of HC may differ in the last of them. */
const comparing = (isOrder: boolean) => (a: Cell, b: Cell) =>
  (isNumber(a) &&
    isNumber(b) &&
    nearlyEqual(a, b, 1e-11) &&
    !(a === b && a === Number(a.toPrecision(10))) &&
    "it compares two numbers that are equal but for rounding") ||
  (isOrder && typeof a === "string" && typeof b === "string" && "how Excel orders texts depends on its settings");

const CANCELLING = "it takes the difference of two numbers that are nearly equal";
const cancelling = (sign: number) => (a: Cell, b: Cell) =>
  isNumber(a) && isNumber(b) && nearlyEqual(a, -sign * b, 1e-6) && !Number.isInteger(a) && CANCELLING;

const atStep = (value: number, step: number): boolean =>
  value !== Number(value.toPrecision(12)) && nearlyEqual(value, Math.round(value / step) * step, 1e-11);
const ON_A_STEP = "it rounds a number that lies on a step";

/** By operator or function, why its result is not sure for these cells. */
export const RISKS: Record<string, ((...cells: Cell[]) => string | false) | undefined> = {
  ...Object.fromEntries(["=", "<>"].map((operator) => [operator, comparing(false)])),
  ...Object.fromEntries(["<", "<=", ">", ">="].map((operator) => [operator, comparing(true)])),
  "+": cancelling(1),
  "-": cancelling(-1),
  "&": (...cells) =>
    cells.some(
      (cell) => typeof cell === "boolean" || (isNumber(cell) && (!Number.isInteger(cell) || Math.abs(cell) >= 1e15)),
    ) && "how Excel writes a number into a text depends on its settings",
  ...Object.fromEntries(
    ["^", "POWER"].map((name) => [
      name,
      (a: Cell, b: Cell) => Number(a) < 0 && !Number.isInteger(Number(b)) && "it takes a root of a negative number",
    ]),
  ),
  INT: (value) => isNumber(value) && atStep(value, 1) && ON_A_STEP,
  ROUND: (value, digits) => isNumber(value) && atStep(value, 10 ** -Number(digits) / 2) && ON_A_STEP,
};

export function riskOfSum(cells: Cell[], sum: Cell): string | false {
  const largest = cells
    .filter(isNumber)
    .reduce((most, cell) => Math.max(most, Number.isInteger(cell) ? 0 : Math.abs(cell)), 0);
  return isNumber(sum) && Math.abs(sum) < 1e-6 * largest && CANCELLING;
}
