import type { Outcome } from "../../cells/case-runner";
import { sketchOf } from "../../equations/sketches";
import type { Output } from "../../hydraulics/model/parameters";
import { outputOf, valueOf } from "../../hydraulics/model/subject";
import { goalOutput, type Goal } from "../../jobs/job";
import { answerOf } from "../../jobs/tasks";
import { stated, words, type Fault } from "../formulas/checks";
import type { Context } from "./context";
import { COLUMN, text } from "./page";

/** In points. A sketch is 240 wide and 130 high. */
const PICTURE = { width: 207, height: 112 };
const ROWS_BESIDE_PICTURE = 8;

/** How far an output is from its target on a portable sheet that was solved. */
function missRow({ page, job, subject, outcome }: Context, goal: Goal, result: string, target: string): string {
  const { label, kind } = goalOutput(job, goal);
  const miss: Output = {
    name: "",
    label: `${label}, less its target`,
    kind: kind === "pressure" ? "pressureDifference" : kind,
  };
  const address = page.address(COLUMN.si);
  const remark = text(`After a change, Goal Seek ${address} to 0 by ${subject.iterated?.name ?? goal.unknown}`, "note");
  // Goal Seek could take an empty text for 0, and stop at an impossible input.
  page.value(miss, {
    formula: `IF(ISNUMBER(${result}),ROUND(${result}-${target},${missDigits(outcome)}),NA())`,
    now: 0,
    remark,
  });
  return address;
}

/** Eight digits of the target, so that rounding shows as 0. */
function missDigits({ inputs }: Outcome): number {
  return 8 - Math.ceil(Math.log10(Math.abs((inputs.target ?? inputs.dP) as number) || 1));
}

/** A target counts as met within this part of it. */
const TARGET_TOLERANCE = 1e-4;

/** What answers the job, beside the sketch. Gives the fault of a portable sheet that no longer meets its target. */
export function resultRows(context: Context, formulaNamed: (name: string) => string, target?: string): Fault[] {
  const { page, job, subject, outcome, live, scales } = context;
  page.section("results");
  page.heading("Results");
  const top = page.row;
  const row = (output: Output): string =>
    page.value(
      { ...output, source: "" },
      { formula: formulaNamed(output.name), now: valueOf(output.name, outcome), style: "result" },
    );
  const names = new Set([...answerOf(job, outcome).map(({ name }) => name), ...outcome.subject.headline]);
  const addresses = new Map([...names].map((name) => [name, row(outputOf(outcome.subject, name) as Output)]));
  if (sketchOf(subject)) {
    page.picture = { subject: subject.id, row: top, column: COLUMN.note, ...PICTURE };
    while (page.row < top + ROWS_BESIDE_PICTURE) page.add([]);
  }
  if (!job.goal || live || !target || job.goal.output === subject.iterated?.name) return [];

  const output = goalOutput(job, job.goal);
  const result = addresses.get(output.name) ?? row(output);
  const address = missRow(context, job.goal, result, target);
  const says = words(
    `the target is no longer met: ${output.name} = `,
    ...stated(result, output.kind, scales),
    ", and not ",
    ...stated(target, output.kind, scales),
    `. Goal Seek ${address} to 0 by ${subject.iterated?.name ?? job.goal.unknown}`,
  );
  return [{ when: `IFERROR(ABS(${address})>${TARGET_TOLERANCE}*ABS(${target})+(${target}=0)*0.001,FALSE)`, says }];
}
