import type { VNode } from "preact";
import type { Outcome } from "../../cells/case-runner";
import { tableNames } from "../../cells/results/read-output";
import { LONGEST_FORMULA } from "../../formula/parse";
import { withSemicolons } from "../../formula/spellings";
import { HydraulicsError } from "../../hydraulics/model/errors";
import { applies } from "../../hydraulics/model/parameters";
import { formulaOf } from "../../jobs/job-formula";
import { unitIn, type UnitSystem } from "../../units/kinds";
import { Card, CopyButton, Menu } from "../controls/basics";
import { usePane, type Pane } from "../pane-context";
import { linkFragment } from "../state/link";

/** By the name that stays chosen when the units change: the `output` argument, and what it gives. */
function outputChoices(
  { subject, inputs, solution }: Outcome,
  system: UnitSystem,
): Map<string, [output: string, text: string]> {
  const [first, ...others] = subject.outputs
    .filter((output) => applies(output, inputs) && solution.lacks?.(output.name)?.code !== "invalid-input")
    .map(({ name, label, kind }): [string, [string, string]] => {
      const unit = unitIn(system, kind).label;
      return [
        name,
        [`${name} ${system === "SI" || unit === name ? "" : unit}`.trim(), unit ? `${label}, in ${unit}` : label],
      ];
    });
  return new Map([
    ...(subject.defaultReport ? [] : [first]),
    ...tableNames(subject).map((name): [string, [string, string]] => [
      name,
      [system === "SI" ? name : `${name} ${system}`, name === "all" ? "The whole table" : `The table of ${name}`],
    ]),
    ["check", [system === "SI" ? "check" : `check ${system}`, "The validity check"]],
    first,
    ...others,
  ]);
}

/** The `output` argument for a name among the choices, or else for the first. */
export function askedOutput(outcome: Outcome, system: UnitSystem, name: string): string {
  const choices = outputChoices(outcome, system);
  return (choices.get(name) ?? [...choices.values()][0])[0];
}

function fitting(formula: string): string {
  if (formula.length < LONGEST_FORMULA) return formula;
  throw new HydraulicsError(
    "with its tables the formula is too long for a cell: download the case, or insert it from the pane in Excel",
  );
}

function linkTo(pane: Pane): string {
  const fragment = linkFragment(pane);
  if (!fragment) throw new HydraulicsError("the case is too large for a link");
  return new URL(fragment, location.href).href;
}

export function CopyFormula({ outcome }: { outcome: Outcome }): VNode {
  const { job, system, asking } = usePane();
  return (
    <CopyButton
      primary
      label="Copy formula"
      text={() => fitting(formulaOf(job, askedOutput(outcome, system, asking.output)))}
    >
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
  const name = choices.has(asking.output) ? asking.output : [...choices.keys()][0];
  const [output] = choices.get(name) as [string, string];
  const formula = formulaOf(
    job,
    output,
    workbook || tables.length > 2 ? Object.fromEntries(tables.map(({ name }) => [name, name])) : undefined,
  );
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
          <CopyButton text={() => linkTo(pane)}>Copy link to this case</CopyButton>
        </div>
      )}
    </Card>
  );
}
