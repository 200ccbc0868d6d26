import { literal } from "../../formula/write";
import { goalOutput, type Goal } from "../../jobs/job";
import type { Output } from "../../hydraulics/model/parameters";
import { outputOf, valueOf } from "../../hydraulics/model/subject";
import { OTHER_ROOTS } from "../../hydraulics/solve/choose-root";
import { inWords } from "../../hydraulics/wording/message";
import type { Fault } from "../formulas/checks";
import type { Context } from "./context";
import { COLUMN } from "./page";

/** The main results, and for a portable sheet that was solved, how far it now is from its target. */
export function resultRows(context: Context, formulaNamed: (name: string) => string, target?: string): void {
  const { page, job, outcome, live } = context;

  page.heading("Results");
  const row = (output: Output): string =>
    page.value(
      { ...output, source: "" },
      { formula: formulaNamed(output.name), now: valueOf(output.name, outcome), style: "result" },
    );
  const addresses = new Map(
    outcome.subject.headline.map((name) => [name, row(outputOf(outcome.subject, name) as Output)]),
  );
  if (job.goal && !live)
    missRow(context, job.goal, addresses.get(job.goal.output) ?? row(goalOutput(job, job.goal)), target as string);
}

function missRow({ page, job }: Context, goal: Goal, result: string, target: string): void {
  const { label, kind } = goalOutput(job, goal);
  const source = `Goal Seek ${page.address(COLUMN.si)} to 0 by ${goal.unknown}`;
  const miss: Output = {
    name: "",
    label: `${label}, less its target`,
    kind: kind === "pressure" ? "pressureDifference" : kind,
    source,
  };
  // Goal Seek could take an empty text for 0, and stop at an impossible input.
  page.value(miss, { formula: `IF(ISNUMBER(${result}),${result}-${target},NA())`, now: 0, style: "result" });
}

/** Only the add-in can find a goal's other solutions. A portable sheet names them while it holds the one found. */
export function otherSolutions({ job, outcome }: Context, addresses: Record<string, string>): Fault[] {
  const unknown = job.goal?.unknown ?? "";
  const found = outcome.inputs[unknown] as number;
  return outcome.warnings
    .filter(({ code }) => code === OTHER_ROOTS)
    .map(({ reason }) => ({
      when: `ABS(${addresses[unknown]}-${literal(found)})<=${literal(1e-9 * Math.abs(found))}`,
      says: literal(inWords(reason)),
    }));
}

/** `lines` is the room for its warnings. */
export function checkRows({ page }: Context, formula: string, lines: number): void {
  page.heading("Validity");
  page.statement("Validity check", { formula, style: "check" }, lines);
}
