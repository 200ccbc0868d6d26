// A model's equations as data. tools/equations reads them from the model's source at build time.
import type { PrimitiveName } from "./primitives";

export type Operator =
  "+" | "-" | "*" | "/" | "pow" | "negate" | "<" | "<=" | "=" | "<>" | ">=" | ">" | "and" | "or" | "if" | PrimitiveName;

export interface Operation {
  operator: Operator;
  args: Expression[];
}

export type Expression =
  | { number: number; /** Its name in equations, where it has one. */ symbol?: string }
  | { text: string }
  | { input: string }
  | { step: string }
  | { /** A choice among the inputs. */ by: string; table: Record<string, number> }
  | Operation;

/** One `const name = expression`. */
export interface Step {
  name: string;
  expression: Expression;
  /** Only for a working step: one that is no output, and is described by its comment. */
  label?: string;
  /** A step on the way to a root. People are shown only the last, with the equation that it `solves`. */
  isIteration?: boolean;
  solves?: Expression;
}

/** One way through a step's conditionals. */
export interface Branch {
  /** All of these hold. */
  when: Expression[];
  /** The steps that it reads. */
  uses: string[];
  /** MathML. */
  equation: string;
  /** MathML, or "" where there is nothing to say. */
  condition: string;
}

export interface TypesetStep extends Step {
  branches: Branch[];
}
