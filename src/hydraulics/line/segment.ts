// A row of a line, and what is doubtful about it at any flow.
import { velocityIn, type Component } from "../components/component";
import { ASSUMED, smallestDiameter, toList, type Named, type Values } from "../model/parameters";
import { pipeDiameter } from "../model/quantities";
import { note, times, warningsFrom, type Rule, type WrittenTest } from "../model/rules";
import type { Row, RowType } from "../model/table";
import type { Warning } from "../wording/remarks";
import { isRun, ROW_INPUTS, SAME_DIAMETER, type ComponentRow } from "./row-types";

export interface Segment extends Row {
  model: Component;
  /** The number of identical items. */
  count: number;
  dz: number;
  inlet: number;
  outlet: number;
}

export function segmentOf(row: Row): Segment {
  const { model, fixed } = row.type as ComponentRow;
  const { n, dz, [model.ends[0]]: inlet, [model.ends[1]]: outlet } = row.inputs as Values;
  // V8 is many times slower where a spread is followed by names that it lacks.
  const { type, place, tag, copied, multiples, densityPowers, unknown, given } = row;
  const inputs = fixed ? Object.assign({}, fixed, row.inputs) : row.inputs;
  return {
    type,
    place,
    tag,
    inputs,
    copied,
    multiples,
    densityPowers,
    unknown,
    given,
    model,
    count: n || 1,
    dz,
    inlet,
    outlet,
  };
}

/** The output that is the velocity at an end, or undefined where the liquid is at rest there. */
export const endVelocity = ({ ends, vessel }: Component, end: "inlet" | "outlet"): string | undefined =>
  vessel === end ? undefined : velocityIn(ends[end === "inlet" ? 0 : 1]);

/** A row's loss does not depend on these. They are known only once the line has been walked. */
export const NOT_GIVEN_TO_ROWS = { p1: 0, pv: 0, dz: 0 };

export const takesPressure = ({ parameters }: Component): boolean => parameters.some(({ name }) => name === "p1");

/** A component's own rules, without those that the line states once for all. */
export const rulesInLine = ({ validity }: Component): Rule[] => validity.filter(({ onlyAlone }) => !onlyAlone);

const STEEP: Rule = {
  ...note(
    "steep-pipe",
    "a pipe cannot rise or fall by more than its length, so dz may be a level and not a rise",
    ["height", ">", "run"],
    ["run", ">", 0],
  ),
  lead: ["dz = ", { quantity: "dz" }, " over a length of ", { quantity: "run" }, ": "],
};

const UNCOUNTED_STEP = "no row accounts for that step in diameter";

const whereDiffer = (a: string, b: string, lead: Rule["lead"], ...tests: WrittenTest[]): Rule[] =>
  (
    [
      [a, ">", times(1 + SAME_DIAMETER, b)],
      [a, "<", times(1 - SAME_DIAMETER, b)],
    ] as const
  ).map((test) => ({ ...note("diameter-step", UNCOUNTED_STEP, test, ...tests), lead }));

const always = (code: string, reason: string): Rule => ({ ...note(code, reason, ["n", ">=", 0]), lead: [] });
const joint = (reason: string): Rule => always("joint", reason);

const RISE_OF_ROW = (["<", ">"] as const).map((relation) => ({
  ...note("rise", "dz was taken as the rise of the whole row, not of each item", ["dz", relation, 0], ["n", ">", 1]),
  lead: [],
}));

/** Rules on a row's inputs, on `dBefore`, the outlet of the row before, and on its whole `run` and `height`. */
export function segmentRules({ model, copied, type }: Segment, before?: Segment, mayRepeat = true): Rule[] {
  const [inlet, outlet] = model.ends;
  const fromVessel = before?.model.vessel === "outlet";
  const { assumption } = type as ComponentRow;
  const rules: Rule[] = assumption ? [always(ASSUMED, assumption)] : [];
  if (before && fromVessel !== (model.vessel === "inlet")) {
    rules.push(
      joint(fromVessel ? "it follows an exit, with no entrance between" : "it is an entrance, with no exit before it"),
    );
  }
  if (before && !fromVessel && !copied.includes(inlet)) {
    rules.push(
      ...whereDiffer(inlet, "dBefore", [
        "the pipe goes from ",
        { quantity: "dBefore" },
        " to ",
        { quantity: inlet },
        ": ",
      ]),
    );
  }
  if (inlet !== outlet && mayRepeat)
    rules.push(...whereDiffer(inlet, outlet, ["each item starts again at its inlet size: "], ["n", ">", 1]));
  return [...rules, ...RISE_OF_ROW, ...(isRun(type) ? [STEEP] : []), ...(model.blanks ?? [])];
}

export const SEGMENT_CODES = ["joint", "diameter-step", "rise", "zero", STEEP.code, ASSUMED];

const NAMES = new WeakMap<RowType, Named>();

export function segmentNames({ type }: Segment): Named {
  if (!NAMES.has(type)) {
    const more = toList({ dBefore: pipeDiameter, run: ROW_INPUTS.dz, height: ROW_INPUTS.dz });
    NAMES.set(type, { parameters: [...type.parameters, ...more], outputs: [] });
  }
  return NAMES.get(type) as Named;
}

export const notesOn = (segment: Segment, before?: Segment): Warning[] =>
  warningsFrom(segmentRules(segment, before, segment.count > 1), segmentNames(segment), segment.inputs, {
    dBefore: before?.outlet ?? 0,
    run: segment.count * (segment.inputs.L as number),
    height: Math.abs(segment.dz),
  });

/** The smallest diameter that the whole flow passes, m. */
export const narrowestOf = (rows: Row[]): number =>
  rows.reduce((least, { type, inputs }) => Math.min(least, smallestDiameter(type.parameters, inputs)), Infinity);
