import type { Inputs } from "./parameters";

/** In the order in which people are shown them. */
export const GROUPS = [
  "Orifices",
  "Meters",
  "Entrances and exits",
  "Changes of diameter",
  "Bends",
  "Tees",
  "Pipe, fittings and valves",
  "Lines and solvers",
  "Pumps and networks",
  "Liquids and pipe sizes",
  "Gas and steam",
] as const;

export const PHASES = ["Liquid", "Gas or steam"] as const;
export type Phase = (typeof PHASES)[number];

/** A job that people come with, and what sets a subject to it. */
export interface Task<Example = Inputs> {
  title: string;
  /** What it takes and what it gives. */
  summary: string;
  /** `output` is given, and `unknown` is wanted. */
  goal?: { unknown: string; output: string; target: number };
  /** SI, over that of the subject. A 0 leaves an option blank. */
  example?: Example;
  /** The outputs that decide it. */
  answer: string[];
}

/** What people read about a function. */
export interface Guide<Example = Inputs> {
  group: (typeof GROUPS)[number];
  /** What flows, as the pane's jobs ask it. By default a liquid. */
  phase?: Phase;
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
  /** Words that engineers look for it by, besides those of its title and its use. */
  keywords?: string;
  tasks?: Task<Example>[];
  /** Subjects with the same shape are methods for the same thing, and can be compared. */
  shape?: string;
  /** A choice whose options can be compared too. */
  variants?: string;
  /** Subjects that have this are compared at one value of `output`, each with the `unknown` that gives it. */
  sameDuty?: { output: string; unknown: string; caption: string };
  /** The outputs that decide it, where it is set to none of its tasks. By default, its headline. */
  answer?: string[];
}
