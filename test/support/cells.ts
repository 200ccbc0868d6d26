import { callFunction } from "../../src/cells/call-function";
import { evaluate } from "../../src/formula/evaluate";
import { readTypedFormula } from "../../src/formula/read";
import { CellError } from "../../src/cells/values";

export const spill = (id, ...args) =>
  callFunction(
    id,
    args.map((arg) => (arg === null || Array.isArray(arg) ? arg : [[arg]])),
  );
export const cell = (id, ...args) => spill(id, ...args)[0][0];
export const column = (...values) => values.map((value) => [value]);
export const formula = (text) => evaluate(readTypedFormula(text).root);

/** Matches an error cell. */
export const error = (message, code = "#VALUE!") =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
export const isError = (value) => value instanceof CellError;
