import type { Inputs } from "./calculator";

export const GROUPS = [
  "Orifices",
  "Entrances and exits",
  "Changes of diameter",
  "Bends",
  "Pipe, fittings and valves",
] as const;

/** What people read about a function. */
export interface Guide<Example = Inputs> {
  group: (typeof GROUPS)[number];
  /** What it gives, as Excel shows it while a formula is typed: at most 128 characters. */
  summary: string;
  /** When to use it. */
  use: string;
  /** SI, without the fluid, which is water at 20 °C. */
  example: Example;
  assumptions: string[];
}
