import { invalid } from "../model/errors";
import { DN, NPS, OUTSIDE_MM, STAINLESS_OUTSIDE_MM, WALL_MM } from "./size-table";

export type NominalSize = { nps: number } | { dn: number };

export const SCHEDULES = Object.keys(WALL_MM);

/** The inside diameter of a steel pipe to ASME B36.10M or B36.19M, m. A schedule is such as 40, "10S" or "XS". */
export function pipeId(size: NominalSize, schedule: string | number): number {
  const [system, nominal, sizes] = "nps" in size ? ["NPS", size.nps, NPS] : ["DN", size.dn, DN];
  const index = sizes.indexOf(nominal);
  if (index < 0) throw invalid("size", `there is no size ${system} ${nominal}: the sizes are ${sizes.join(", ")}`);
  const name = String(schedule).toUpperCase();
  const available = SCHEDULES.filter((candidate) => WALL_MM[candidate][index]);
  if (!available.includes(name)) {
    throw invalid("schedule", `${system} ${nominal} has no schedule ${name}: it has ${available.join(", ")}`);
  }
  const outside = (/\dS$/.test(name) && STAINLESS_OUTSIDE_MM[NPS[index]]) || OUTSIDE_MM[index];
  // The table is in hundredths of a millimetre, so this rounding only removes binary noise.
  return Math.round(100 * (outside - 2 * WALL_MM[name][index])) / 1e5;
}
