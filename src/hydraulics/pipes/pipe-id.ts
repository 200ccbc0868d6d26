import { invalid } from "../model/errors";
import { requireRecord, requireText } from "../model/parameters";
import { DN, NPS, OUTSIDE_MM, STAINLESS_OUTSIDE_MM, WALLS } from "./size-table";

export type NominalSize = { nps: number } | { dn: number };

export const SCHEDULES = Object.keys(WALLS);

/** The inside diameter of a steel pipe to ASME B36.10M or B36.19M, m. A schedule is such as 40, "10S" or "XS". */
export function pipeId(size: NominalSize, schedule: string | number): number {
  const { nps, dn } = requireRecord("size", size);
  const [system, nominal, sizes] = nps === undefined ? ["DN", dn, DN] : ["NPS", nps, NPS];
  if (typeof nominal !== "number") throw invalid("size", "size must be such as { dn: 50 } or { nps: 2 }");
  const index = sizes.indexOf(nominal);
  if (index < 0) throw invalid("size", `there is no size ${system} ${nominal} in ASME B36.10M or B36.19M`);
  const name = typeof schedule === "number" ? String(schedule) : requireText("schedule", schedule).toUpperCase();
  if (!WALLS[name]?.[index]) {
    const available = SCHEDULES.filter((candidate) => WALLS[candidate][index]);
    throw invalid("schedule", `${system} ${nominal} has no schedule ${name}: it has ${available.join(", ")}`);
  }
  const outside = (/\dS$/.test(name) && STAINLESS_OUTSIDE_MM[NPS[index]]) || OUTSIDE_MM[index];
  return (Math.round(100 * outside) - 2 * WALLS[name][index]) / 1e5;
}
