import type { VNode } from "preact";
import type { TypesetStep } from "../../equations/tree";
import { working, type WorkedStep } from "../../equations/working";
import type { Component } from "../../hydraulics/model/component";
import { Card, SymbolOf } from "../controls/basics";
import { useLoaded } from "../controls/use-loaded";
import { formatQuantity } from "../format";
import { usePane } from "../pane-context";

const loadSteps = async (id: string): Promise<TypesetStep[]> =>
  (await import(`../../generated/typeset/${id}.json`)).default;

/** The MathML comes from the build. */
function StepItem({ output, value, branch }: WorkedStep): VNode {
  const { system } = usePane();
  return (
    <li data-step={output.name}>
      <div class="step-head">
        <span>
          {output.label} {output.source && <span class="source">{output.source}</span>}
        </span>
        <strong>
          <SymbolOf name={output.name} /> = {formatQuantity(value, output.kind, system)}
        </strong>
      </div>
      <div class="equation" dangerouslySetInnerHTML={{ __html: branch.equation }} />
      {branch.condition && (
        <div class="condition">
          for <span dangerouslySetInnerHTML={{ __html: branch.condition }} />
        </div>
      )}
    </li>
  );
}

export function WorkingCard({ model }: { model: Component }): VNode {
  const { outcome } = usePane();
  const steps = useLoaded(model.id, () => loadSteps(model.id));
  return (
    <Card title="Working" name="working">
      <p class="note">{model.method}. The equations are in SI units, with angles in degrees.</p>
      {outcome && steps && (
        <ol class="steps">
          {working(model, steps, outcome.inputs).map((step) => (
            <StepItem key={step.output.name} {...step} />
          ))}
        </ol>
      )}
      <h3>Assumptions</h3>
      <ul class="assumptions">
        {model.guide.assumptions.map((assumption) => (
          <li key={assumption}>{assumption}</li>
        ))}
      </ul>
      <a href={`help/${model.id}.html`} target="_blank" rel="noreferrer">
        Reference for HC.{model.id}
      </a>
    </Card>
  );
}
