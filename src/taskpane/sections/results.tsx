import type { VNode } from "preact";
import { componentOf } from "../../cells/job/job";
import type { Outcome } from "../../cells/job/outcome";
import { LAMINAR_LIMIT, TURBULENT_LIMIT } from "../../hydraulics/correlations/pipe-flow";
import { applies, valueOf, type Output } from "../../hydraulics/model/calculator";
import { reynoldsName, type Component } from "../../hydraulics/model/component";
import type { UnitSystem } from "../../units/kinds";
import { Card, Message, SymbolOf } from "../controls/basics";
import { Icon } from "../controls/icon";
import { formatNumber, formatQuantity, sentence } from "../format";
import { usePane } from "../pane-context";

const shown = (output: Output, { inputs, values }: Outcome, system: UnitSystem): string =>
  formatQuantity(valueOf(output, inputs, values), output.kind, system);

function Regime({ model, outcome }: { model: Component; outcome: Outcome }): VNode {
  const name = reynoldsName(model);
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
  const { job, system } = usePane();
  const model = componentOf(job.subject);
  const { calculator, inputs, warnings } = outcome;
  return (
    <>
      <dl class="figures">
        {calculator.outputs
          .filter((output) => output.main && applies(output, inputs))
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
      {model && <Regime model={model} outcome={outcome} />}
      {!warnings.length && <Message tone="success">Inside the method's range of validity.</Message>}
      {warnings.map(({ message }) => (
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

/** Keeps the answer in sight in a narrow pane, and tells screen readers of each new one. */
export function ResultStrip(): VNode {
  const { outcome, system } = usePane();
  const count = outcome?.warnings.length;
  const tone = !outcome ? "error" : count ? "warning" : "success";
  const first = outcome?.calculator.outputs[0];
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
