// A row of a line, and what is doubtful about it at any flow.
import { velocityIn, type Component } from "../components/component";
import type { Named, Values } from "../model/parameters";
import { pipeDiameter } from "../model/quantities";
import { note, times, warningsFrom, type Rule, type WrittenTest } from "../model/rules";
import type { Row } from "../model/table";
import type { Warning } from "../wording/remarks";
import { SAME_DIAMETER, type ComponentRow } from "./table";

export interface Segment extends Row {
  model: Component;
  /** The number of identical items. */
  count: number;
  dz: number;
  inlet: number;
  outlet: number;
}

export function segmentOf(row: Row): Segment {
  const { model } = row.type as ComponentRow;
  const { n, dz, [model.ends[0]]: inlet, [model.ends[1]]: outlet } = row.inputs as Values;
  return { ...row, model, count: n || 1, dz, inlet, outlet };
}

/** The output that is the velocity at an end, or undefined where the liquid is at rest there. */
export const endVelocity = ({ ends, vessel }: Component, end: "inlet" | "outlet"): string | undefined =>
  vessel === end ? undefined : velocityIn(ends[end === "inlet" ? 0 : 1]);

/** The line looks for cavitation itself, so a row's own pressures and rise are not given. */
export const NOT_GIVEN_TO_ROWS = { p1: 0, pv: 0, dz: 0 };

const UNCOUNTED_STEP = "no row accounts for that step in diameter";

const whereDiffer = (a: string, b: string, lead: Rule["lead"], ...tests: WrittenTest[]): Rule[] =>
  (
    [
      [a, ">", times(1 + SAME_DIAMETER, b)],
      [a, "<", times(1 - SAME_DIAMETER, b)],
    ] as const
  ).map((test) => ({ ...note("diameter-step", UNCOUNTED_STEP, test, ...tests), lead }));

const joint = (reason: string): Rule => ({ ...note("joint", reason, ["n", ">=", 0]), lead: [] });

const RISE_OF_ROW = (["<", ">"] as const).map((relation) => ({
  ...note("rise", "dz was taken as the rise of the whole row, not of each item", ["dz", relation, 0], ["n", ">", 1]),
  lead: [],
}));

/** Rules on a row's inputs, and on `dBefore`, the outlet of the row before. */
export function segmentRules({ model, copied }: Segment, before?: Segment): Rule[] {
  const [inlet, outlet] = model.ends;
  const fromVessel = before?.model.vessel === "outlet";
  const rules: Rule[] = [];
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
  if (inlet !== outlet)
    rules.push(...whereDiffer(inlet, outlet, ["each item starts again at its inlet size: "], ["n", ">", 1]));
  return [...rules, ...RISE_OF_ROW, ...(model.blanks ?? [])];
}

export const SEGMENT_CODES = ["joint", "diameter-step", "rise", "zero"];

export const segmentNames = ({ type }: Segment): Named => ({
  parameters: [...type.parameters, { ...pipeDiameter, name: "dBefore" }],
  outputs: [],
});

export const notesOn = (segment: Segment, before?: Segment): Warning[] =>
  warningsFrom(segmentRules(segment, before), segmentNames(segment), {
    ...segment.inputs,
    dBefore: before?.outlet ?? 0,
  });
