import type { VNode } from "preact";
import type { Outcome } from "../../cells/case-runner";
import { reportTable } from "../../cells/results/tables";
import { LAMINAR_LIMIT, TURBULENT_LIMIT } from "../../hydraulics/correlations/pipe-flow";
import { applies, type Output } from "../../hydraulics/model/parameters";
import { outputOf, valueOf } from "../../hydraulics/model/subject";
import { remarkText } from "../../hydraulics/wording/remarks";
import type { UnitSystem } from "../../units/kinds";
import { Card, Message, SymbolOf } from "../controls/basics";
import { CellGrid } from "../controls/cell-grid";
import { Icon } from "../controls/icon";
import { formatNumber, formatQuantity, sentence } from "../format";
import { usePane } from "../pane-context";

const shown = ({ name, kind }: Output, outcome: Outcome, system: UnitSystem): string =>
  formatQuantity(valueOf(name, outcome), kind, system);

function Regime({ name, outcome }: { name: string; outcome: Outcome }): VNode {
  const Re = outcome.values[name];
  const regime =
    Re === 0 ? "No" : Re <= LAMINAR_LIMIT ? "Laminar" : Re < TURBULENT_LIMIT ? "Transitional" : "Turbulent";
  return (
    <p class="regime">
      {regime} flow, <SymbolOf name={name} /> = {formatNumber(Re, 5)}
    </p>
  );
}

function Figures({ outcome }: { outcome: Outcome }): VNode {
  const { system } = usePane();
  const { subject, inputs, warnings } = outcome;
  return (
    <>
      <dl class="figures">
        {subject.headline
          .map((name) => outputOf(subject, name) as Output)
          .filter((output) => applies(output, inputs))
          .map((output) => (
            <div key={output.name} data-output={output.name}>
              <dt>
                {output.label} {output.name !== "K" && <SymbolOf name={output.name} />}
              </dt>
              <dd>
                {output.name === "K" && (
                  <>
                    <SymbolOf name="K" /> ={" "}
                  </>
                )}
                {shown(output, outcome, system)}
              </dd>
            </div>
          ))}
      </dl>
      {subject.reynolds && <Regime name={subject.reynolds} outcome={outcome} />}
      {!warnings.length && <Message tone="success">Inside the method's range of validity.</Message>}
      {warnings
        .map((warning) => remarkText(warning))
        .map((message) => (
          <Message key={message} tone="warning">
            {sentence(message)}
          </Message>
        ))}
    </>
  );
}

export function ResultsCard(): VNode {
  const { outcome, refusal } = usePane();
  return (
    <Card title="Result" name="results">
      {outcome ? <Figures outcome={outcome} /> : <Message tone="error">{sentence(refusal?.message ?? "")}</Message>}
    </Card>
  );
}

export function ReportCards(): VNode {
  const { outcome, system } = usePane();
  return (
    <>
      {outcome?.subject.reports.map((report) => (
        <Card key={report.name} title={report.title}>
          <CellGrid
            headed
            label={`${report.title}, as a table`}
            grid={reportTable(report, outcome.solution, outcome.warnings, system)}
          />
        </Card>
      ))}
    </>
  );
}

/** Keeps the answer in sight in a narrow pane, and tells screen readers of each new one. */
export function ResultStrip(): VNode {
  const { outcome, system } = usePane();
  const count = outcome?.warnings.length;
  const tone = !outcome ? "error" : count ? "warning" : "success";
  const first = outcome?.subject.outputs[0];
  return (
    <div class={`strip ${tone}`} role="status">
      <strong>
        {outcome && first ? (
          <>
            <SymbolOf name={first.name} /> = {shown(first, outcome, system)}
          </>
        ) : (
          "No result"
        )}
      </strong>
      <span class="verdict">
        <Icon name={tone} />
        {!outcome ? "Check the inputs" : count ? `${count} warning${count > 1 ? "s" : ""}` : "In range"}
      </span>
    </div>
  );
}
