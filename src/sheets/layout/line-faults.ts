// The warnings that a line adds to those of its components, as formulas.
import { literal } from "../../cells/formula/write";
import {
  jointFault,
  REPEATED_STEP,
  RISE_OF_ROW,
  SAME_DIAMETER,
  UNCOUNTED_STEP,
  zeroRules,
} from "../../hydraulics/line/notes";
import { FLASHING } from "../../hydraulics/line/profile";
import { ruleFaults, stated, words, type Fault } from "../formulas/checks";
import { inletOf, outletOf, type RowCells } from "./line-dimensions";

export function noteFaults(row: RowCells, before?: RowCells): Fault[] {
  const { stage, places } = row;
  const differ = (a: string, b: string): string => `ABS(${a}/${b}-1)>${SAME_DIAMETER}`;
  const joint = before && jointFault(before.stage, stage);
  const faults: Fault[] = joint ? [{ when: "1=1", says: literal(joint) }] : [];
  if (before && before.stage.model.vessel !== "outlet" && !stage.inherited.includes(stage.model.ends[0])) {
    const [from, to] = [outletOf(before), inletOf(row)];
    faults.push({
      when: differ(to, from),
      says: words(
        "the pipe goes from ",
        stated(from, "diameter"),
        " to ",
        stated(to, "diameter"),
        `: ${UNCOUNTED_STEP}`,
      ),
    });
  }
  if (inletOf(row) !== outletOf(row))
    faults.push({ when: `AND(${places.n}>1,${differ(inletOf(row), outletOf(row))})`, says: literal(REPEATED_STEP) });
  faults.push({ when: `AND(${places.n}>1,${places.dz}<>0)`, says: literal(RISE_OF_ROW) });
  return [...faults, ...ruleFaults(zeroRules(stage.model), stage.model, { inputs: places, steps: {} })];
}

export const flashing = (where: string, pressure: string, { p1, pv }: Record<string, string>): Fault => ({
  when: `AND(${p1}>0,${pressure}<=${pv})`,
  says: words(
    `${where} = `,
    stated(pressure, "pressure"),
    " is not above pv = ",
    stated(pv, "pressure"),
    `: ${FLASHING}`,
  ),
});
