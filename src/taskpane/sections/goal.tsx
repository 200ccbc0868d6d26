import type { VNode } from "preact";
import { fieldOfValue, fieldsShowing } from "../../jobs/fields";
import {
  canSolve,
  fieldOf,
  goalOutput,
  isFluidInput,
  subjectOf,
  targetParameter,
  type Goal,
  type Job,
} from "../../jobs/job";
import { isNumeric, type NumberParameter, type Output, type Parameter } from "../../hydraulics/model/parameters";
import { valueOf } from "../../hydraulics/model/subject";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { unitIn } from "../../units/kinds";
import { Menu } from "../controls/basics";
import { FieldRow } from "../controls/field-row";
import { usePane, type Pane } from "../pane-context";

const optionOf = ({ name, label }: Output | NumberParameter): [string, string] => [name, `${label}, ${symbolOf(name)}`];

const isGoal = (job: Job, unknown: string, output: string): boolean =>
  unknown !== output && canSolve(subjectOf(job), unknown, output);

/** The target starts at the output's present value, so that nothing jumps. */
function goalFor({ job, outcome, system }: Pane, unknown: string, name: string): Goal {
  const output = goalOutput(job, { output: name });
  const now = outcome ? valueOf(name, outcome) : NaN;
  const target = Number.isFinite(now)
    ? fieldOfValue(output.kind, now, system)
    : { text: "", unit: unitIn(system, output.kind).label };
  return { unknown, output: name, target };
}

/**
 * The value that was solved for stays in its field, unless that is linked to a cell. A property of the fluid can be
 * unknown only if it is given directly.
 */
function withUnknown(pane: Pane, unknown: string): Partial<Job> {
  const { job, outcome, system } = pane;
  const { parameters, outputs } = subjectOf(job);
  const isProperty = (item: Parameter): boolean => isFluidInput(job, item);
  const inputs = outcome?.inputs ?? {};
  const solved = parameters.filter((item) => item.name === job.goal?.unknown && !fieldOf(job, item)?.link);
  const freed = job.fluid.id && parameters.some((item) => item.name === unknown && isProperty(item));
  const properties = fieldsShowing((freed ? parameters : solved).filter(isProperty), inputs, system);
  const output = job.goal && isGoal(job, unknown, job.goal.output) ? job.goal.output : outputs[0].name;
  return {
    fields: {
      ...job.fields,
      ...fieldsShowing(
        solved.filter((item) => !isProperty(item)),
        inputs,
        system,
      ),
    },
    fluid: freed
      ? { ...job.fluid, id: "", fields: properties }
      : { ...job.fluid, fields: { ...job.fluid.fields, ...properties } },
    goal: !unknown
      ? undefined
      : output === job.goal?.output
        ? { ...job.goal, unknown }
        : goalFor(pane, unknown, output),
  };
}

export function GoalFields(): VNode | null {
  const pane = usePane();
  const { job, edit, refusal } = pane;
  const { goal } = job;
  const { parameters, outputs } = subjectOf(job);
  const unknowns = parameters.filter(isNumeric).filter(({ name }) => isGoal(job, name, outputs[0].name));
  if (!unknowns.length) return null;
  return (
    <div class="goal">
      <Menu
        label="Solve for"
        value={goal?.unknown ?? ""}
        options={[["", optionOf(outputs[0])[1]], ...unknowns.map(optionOf)]}
        onChange={(unknown) => edit(withUnknown(pane, unknown))}
      />
      {goal && (
        <>
          <Menu
            label="Given"
            value={goal.output}
            options={outputs
              .filter(({ name }) => name === goal.output || isGoal(job, goal.unknown, name))
              .map(optionOf)}
            onChange={(output) => edit({ goal: goalFor(pane, goal.unknown, output) })}
          />
          <FieldRow
            parameter={{ ...targetParameter(job, goal), label: "Target value" }}
            field={goal.target}
            fault={refusal?.code === "no-solution" ? refusal.message : undefined}
            onChange={(target) => edit({ goal: { ...goal, target } })}
          />
        </>
      )}
    </div>
  );
}
