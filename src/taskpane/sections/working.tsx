import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Outcome } from "../../cells/case-runner";
import type { TypesetStep } from "../../equations/tree";
import { working, type WorkedStep } from "../../equations/working";
import type { Equations } from "../../hydraulics/model/equations";
import { applies } from "../../hydraulics/model/parameters";
import { hasEquations, presetsOf, valueOf, type Subject } from "../../hydraulics/model/subject";
import { SymbolOf } from "../controls/basics";
import { useLoaded } from "../controls/use-loaded";
import { formatQuantity } from "../format";
import { usePane } from "../pane-context";

const loadSteps = async (id: string): Promise<TypesetStep[]> =>
  (await import(`../../generated/typeset/${id}.json`)).default;

/** The MathML comes from the build. */
function StepItem({ output, value, branch }: Omit<WorkedStep, "branch"> & Partial<WorkedStep>): VNode {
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
      {branch && <div class="equation" dangerouslySetInnerHTML={{ __html: branch.equation }} />}
      {branch?.condition && (
        <div class="condition">
          for <span dangerouslySetInnerHTML={{ __html: branch.condition }} />
        </div>
      )}
    </li>
  );
}

function Steps({ model, outcome }: { model: Subject & Equations; outcome: Outcome }): VNode | null {
  const steps = useLoaded(model.id, () => loadSteps(model.id));
  return steps ? (
    <ol class="steps">
      {presetsOf(model).map((output) => (
        <StepItem key={output.name} output={output} value={valueOf(output.name, outcome)} />
      ))}
      {working(model, steps, outcome.inputs).map((step) => (
        <StepItem key={step.output.name} {...step} />
      ))}
    </ol>
  ) : null;
}

export function WorkingCard({ subject: model }: { subject: Subject }): VNode {
  const { outcome } = usePane();
  // It is open where it has a column of its own.
  const [isWide] = useState(() => matchMedia("(min-width: 1120px)").matches);
  const others = model.outputs.filter((output) => outcome && applies(output, outcome.inputs));
  return (
    <details class="card working" open={isWide}>
      <summary>
        <h2>Working</h2>
      </summary>
      <p class="note">
        {model.method}. {hasEquations(model) && "The equations are in SI units, with angles in degrees."}
      </p>
      {outcome &&
        (hasEquations(model) ? (
          <Steps model={model} outcome={outcome} />
        ) : (
          <ol class="steps">
            {others.map((output) => (
              <StepItem key={output.name} output={output} value={valueOf(output.name, outcome)} />
            ))}
          </ol>
        ))}
      <h3>Assumptions</h3>
      <ul class="assumptions">
        {model.guide.assumptions.map((assumption) => (
          <li key={assumption}>{assumption}</li>
        ))}
      </ul>
      <a href={`help/${model.id}.html`} target="_blank" rel="noreferrer">
        Reference for HC.{model.id}
      </a>
    </details>
  );
}
