import type { VNode } from "preact";
import type { Outcome } from "../../cells/case-runner";
import { tableNames } from "../../cells/results/read-output";
import { withSemicolons } from "../../formula/spellings";
import { applies } from "../../hydraulics/model/parameters";
import { formulaOf } from "../../jobs/job-formula";
import { unitIn, type UnitSystem } from "../../units/kinds";
import { Card, CopyButton, Menu } from "../controls/basics";
import { usePane } from "../pane-context";
import { linkFragment } from "../state/link";

/** By the name that stays chosen when the units change: the `output` argument, and what it gives. */
function outputChoices({ subject, inputs }: Outcome, system: UnitSystem): Map<string, [output: string, text: string]> {
  const [first, ...others] = subject.outputs
    .filter((output) => applies(output, inputs))
    .map(({ name, label, kind }): [string, [string, string]] => {
      const unit = unitIn(system, kind).label;
      return [
        name,
        [`${name} ${system === "SI" || unit === name ? "" : unit}`.trim(), unit ? `${label}, in ${unit}` : label],
      ];
    });
  return new Map([
    first,
    ...tableNames(subject).map((name): [string, [string, string]] => [
      name,
      [system === "SI" ? name : `${name} ${system}`, name === "all" ? "The whole table" : `The table of ${name}`],
    ]),
    ["check", [system === "SI" ? "check" : `check ${system}`, "The validity check"]],
    ...others,
  ]);
}

/** The `output` argument for a name among the choices, or else for the first. */
export function askedOutput(outcome: Outcome, system: UnitSystem, name: string): string {
  const choices = outputChoices(outcome, system);
  return (choices.get(name) ?? [...choices.values()][0])[0];
}

export function CopyFormula({ outcome }: { outcome: Outcome }): VNode {
  const { job, system, asking } = usePane();
  return (
    <CopyButton primary label="Copy formula" text={() => formulaOf(job, askedOutput(outcome, system, asking.output))}>
      Copy
    </CopyButton>
  );
}

const usesDecimalComma = (): boolean => (0.5).toLocaleString().includes(",");

export function FormulaCard(): VNode | null {
  const pane = usePane();
  const { job, outcome, system, workbook, asking, ask } = pane;
  if (!outcome) return null;
  const { tables } = outcome.subject;
  const choices = outputChoices(outcome, system);
  const name = choices.has(asking.output) ? asking.output : outcome.subject.outputs[0].name;
  const [output] = choices.get(name) as [string, string];
  const formula = formulaOf(job, output, workbook && Object.fromEntries(tables.map(({ name }) => [name, name])));
  return (
    <Card title="Formula">
      <Menu
        label="Gives"
        value={name}
        options={[...choices].map(([key, [, text]]) => [key, text])}
        onChange={(chosen) => ask({ ...asking, output: chosen })}
      />
      <code class="formula">{formula}</code>
      {workbook ? (
        <label class="checkbox">
          <input
            type="checkbox"
            checked={asking.withCheck}
            onChange={(event) => ask({ ...asking, withCheck: event.currentTarget.checked })}
          />
          Insert the check beside it
        </label>
      ) : (
        <div class="buttons">
          {usesDecimalComma() && !tables.length && (
            <CopyButton text={() => withSemicolons(formula)}>Copy with semicolons</CopyButton>
          )}
          <CopyButton text={() => new URL(linkFragment(pane), location.href).href}>Copy link to this case</CopyButton>
        </div>
      )}
    </Card>
  );
}
