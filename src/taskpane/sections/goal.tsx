import type { VNode } from "preact";
import { fieldOfValue } from "../../cells/job/fields";
import {
  fieldOf,
  inverseFor,
  isLine,
  isProperty,
  subjectOf,
  targetParameter,
  type Goal,
  type Job,
} from "../../cells/job/job";
import { isNumeric, valueOf, type NumberParameter, type Output } from "../../hydraulics/model/calculator";
import { symbolOf } from "../../hydraulics/model/symbols";
import { unitIn } from "../../units/kinds";
import { Menu } from "../controls/basics";
import { FieldRow } from "../controls/field-row";
import { usePane, type Pane } from "../pane-context";
import { fieldsOf } from "../state/examples";

const NO_TARGET = { text: "", unit: "" };

const optionOf = ({ name, label }: Output | NumberParameter): [string, string] => [name, `${label}, ${symbolOf(name)}`];

/** A line can be solved only where it has a function for that. */
const canSolve = (job: Job, unknown: string, output: string): boolean =>
  unknown !== output &&
  (!isLine(job) || inverseFor({ ...job, goal: { unknown, output, target: NO_TARGET } }) !== undefined);

/** The target starts at the output's present value, so that nothing jumps. */
function goalFor({ job, outcome, system }: Pane, unknown: string, name: string): Goal {
  const output = subjectOf(job).outputs.find((item) => item.name === name) as Output;
  const now = outcome ? valueOf(output, outcome.inputs, outcome.values) : NaN;
  const target = Number.isFinite(now)
    ? fieldOfValue(output.kind, now, system)
    : { text: "", unit: unitIn(system, output.kind).label };
  return { unknown, output: name, target };
}

/**
 * The value that was solved for stays in its field, unless that is linked to a cell. A property of the liquid can be
 * unknown only if it is given directly.
 */
function withUnknown(pane: Pane, unknown: string): Partial<Job> {
  const { job, outcome, system } = pane;
  const { parameters } = subjectOf(job);
  const inputs = outcome?.inputs ?? {};
  const solved = parameters.filter((item) => item.name === job.goal?.unknown && !fieldOf(job, item)?.link);
  const freed = job.liquid.id && parameters.some((item) => item.name === unknown && isProperty(item));
  const properties = fieldsOf((freed ? parameters : solved).filter(isProperty), inputs, system);
  const output = job.goal && canSolve(job, unknown, job.goal.output) ? job.goal.output : "dP";
  return {
    fields: {
      ...job.fields,
      ...fieldsOf(
        solved.filter((item) => !isProperty(item)),
        inputs,
        system,
      ),
    },
    liquid: freed
      ? { ...job.liquid, id: "", fields: properties }
      : { ...job.liquid, fields: { ...job.liquid.fields, ...properties } },
    goal: !unknown
      ? undefined
      : output === job.goal?.output
        ? { ...job.goal, unknown }
        : goalFor(pane, unknown, output),
  };
}

export function GoalFields(): VNode {
  const pane = usePane();
  const { job, edit, refusal } = pane;
  const { goal } = job;
  const { parameters, outputs } = subjectOf(job);
  const unknowns = parameters.filter(isNumeric).filter(({ name }) => canSolve(job, name, "dP"));
  return (
    <div class="goal">
      <Menu
        label="Solve for"
        value={goal?.unknown ?? ""}
        options={[["", "Pressure loss, ΔP"], ...unknowns.map(optionOf)]}
        onChange={(unknown) => edit(withUnknown(pane, unknown))}
      />
      {goal && (
        <>
          <Menu
            label="Given"
            value={goal.output}
            options={outputs
              .filter(({ name }) => name === goal.output || canSolve(job, goal.unknown, name))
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
