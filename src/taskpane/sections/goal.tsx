import type { VNode } from "preact";
import type { NumberParameter, Output } from "../../hydraulics/model/parameters";
import { canBeUnknown, isSolvable } from "../../hydraulics/solve/solve";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { withGoal, withoutGoal } from "../../jobs/change-job";
import { canSolve, subjectOf, targetParameter, type Goal, type Job } from "../../jobs/job";
import { rowUnknowns, withMark } from "../../jobs/row-goal";
import { Menu } from "../controls/basics";
import { FieldRow } from "../controls/field-row";
import { usePane } from "../pane-context";

const optionOf = ({ name, label }: Output | NumberParameter): [string, string] => [name, `${label}, ${symbolOf(name)}`];

const isGoal = (job: Job, unknown: string, output: string): boolean =>
  unknown !== output && canSolve(subjectOf(job), unknown, output);

/** What is usually given comes first: what a task starts from, then the headline. */
function givenOutputs(job: Job, goal: Goal): Output[] {
  const { outputs, headline, guide } = subjectOf(job);
  const usual = [...(guide.tasks ?? []).flatMap((task) => task.goal?.output ?? []), ...headline];
  const rank = ({ name }: Output): number => (usual.includes(name) ? usual.indexOf(name) : usual.length);
  return outputs
    .filter(({ name }) => name === goal.output || isGoal(job, goal.unknown, name))
    .sort((a, b) => rank(a) - rank(b));
}

export function GoalFields(): VNode | null {
  const { job, system, edit, refusal } = usePane();
  const { goal } = job;
  const { parameters, outputs } = subjectOf(job);
  const usualOutput = (unknown: string): string | undefined =>
    (isSolvable(subjectOf(job)) ? outputs.slice(0, 1) : outputs).find(({ name }) => isGoal(job, unknown, name))?.name;
  const unknowns = parameters.filter(canBeUnknown).filter(({ name }) => usualOutput(name));
  const inRows = isSolvable(subjectOf(job)) ? rowUnknowns(job) : [];
  if (!unknowns.length) return null;
  function solveFor(unknown: string): Job {
    if (!unknown) return withoutGoal(job, system);
    const aimed = withGoal(
      job,
      unknown,
      goal && isGoal(job, unknown, goal.output) ? goal.output : (usualOutput(unknown) ?? outputs[0].name),
      system,
    );
    return inRows.some(({ key }) => key === unknown) ? withMark(aimed, unknown) : aimed;
  }
  return (
    <div class="goal">
      <Menu
        label="Solve for"
        value={inRows.find(({ isMarked }) => isMarked)?.key ?? goal?.unknown ?? ""}
        options={[
          ["", optionOf(outputs[0])[1]],
          ...unknowns.map(optionOf),
          ...inRows.map(({ key, title }): [string, string] => [key, title]),
        ]}
        onChange={(unknown) => edit(solveFor(unknown))}
      />
      {goal && (
        <>
          <Menu
            label="Given"
            value={goal.output}
            options={givenOutputs(job, goal).map(optionOf)}
            onChange={(output) => edit(withGoal(job, goal.unknown, output, system))}
          />
          <FieldRow
            parameter={targetParameter(job, goal)}
            field={goal.target}
            fault={refusal?.code === "no-solution" ? refusal : undefined}
            onChange={(target) => edit({ goal: { ...goal, target } })}
          />
        </>
      )}
    </div>
  );
}
