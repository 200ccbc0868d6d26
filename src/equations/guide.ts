export const GROUPS = ["Orifices", "Entrances and exits", "Changes of diameter", "Bends", "Pipe, fittings and valves"];

/** What the doc comment of a component says, and its sketch. */
export interface Guide {
  use: string;
  group: string;
  /** SI, for water at 20 °C. */
  example: Record<string, number>;
  assumptions: string[];
  /** SVG. */
  sketch: string;
}
