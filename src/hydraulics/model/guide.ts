import type { Inputs } from "./parameters";

/** In the order in which people are shown them. */
export const GROUPS = [
  "Orifices",
  "Entrances and exits",
  "Changes of diameter",
  "Bends",
  "Pipe, fittings and valves",
  "Lines and solvers",
  "Liquids and pipe sizes",
] as const;

/** What people read about a function. */
export interface Guide<Example = Inputs> {
  group: (typeof GROUPS)[number];
  /** What it gives, as Excel shows it while a formula is typed: at most 128 characters. */
  summary: string;
  /** When to use it. */
  use: string;
  /** SI. It leaves out tables, which have their own, and the fluid, which is its role's first example. */
  example: Example;
  assumptions: string[];
  /** For its reference page. `Backticks` mark code. */
  remarks?: string[];
  /** What Excel suggests for `output`, besides the default. */
  outputHints?: string[];
}
