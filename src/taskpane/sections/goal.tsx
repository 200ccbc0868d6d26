import type { VNode } from "preact";
import { isNumeric, type NumberParameter, type Output } from "../../hydraulics/model/parameters";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { withGoal, withoutGoal } from "../../jobs/change-job";
import { canSolve, subjectOf, targetParameter, type Goal, type Job } from "../../jobs/job";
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
  const unknowns = parameters.filter(isNumeric).filter(({ name }) => isGoal(job, name, outputs[0].name));
  if (!unknowns.length) return null;
  const solveFor = (unknown: string): Job =>
    unknown
      ? withGoal(job, unknown, goal && isGoal(job, unknown, goal.output) ? goal.output : outputs[0].name, system)
      : withoutGoal(job, system);
  return (
    <div class="goal">
      <Menu
        label="Solve for"
        value={goal?.unknown ?? ""}
        options={[["", optionOf(outputs[0])[1]], ...unknowns.map(optionOf)]}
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
