import type { VNode } from "preact";
import type { Outcome } from "../../cells/case-runner";
import { LAMINAR_LIMIT, TURBULENT_LIMIT } from "../../hydraulics/correlations/pipe-flow";
import type { Output } from "../../hydraulics/model/parameters";
import { valueOf } from "../../hydraulics/model/subject";
import { remedyJob } from "../../jobs/change-job";
import { subjectOf } from "../../jobs/job";
import { answerOf } from "../../jobs/tasks";
import { Card, Message, SymbolOf } from "../controls/basics";
import { ANSWER_DIGITS, formatNumber, formatQuantity, inUnits, remarkIn } from "../format";
import { usePane } from "../pane-context";
import { Comparison } from "./comparison";
import { GaugeBar } from "./gauge";
import { Verdict } from "./verdict";

function Regime({ name, outcome }: { name: string; outcome: Outcome }): VNode {
  const Re = outcome.values[name];
  const regime =
    Re === 0 ? "No" : Re <= LAMINAR_LIMIT ? "Laminar" : Re < TURBULENT_LIMIT ? "Transitional" : "Turbulent";
  return (
    <p class="regime">
      {regime} flow, <SymbolOf name={name} /> = {formatNumber(Re, ANSWER_DIGITS)}
    </p>
  );
}

/** To the digits that the methods can carry, with all of them in its `value`. */
export function Figure({ output: { name, kind }, outcome }: { output: Output; outcome: Outcome }): VNode {
  const { system } = usePane();
  const value = valueOf(name, outcome);
  return (
    <data value={inUnits(value, kind, system)} title={formatQuantity(value, kind, system, 8)}>
      {formatQuantity(value, kind, system, ANSWER_DIGITS)}
    </data>
  );
}

function RemedyButton({ outcome }: { outcome: Outcome }): VNode | null {
  const { job, system, replace } = usePane();
  const remedy = subjectOf(job).remedy?.(outcome.solution);
  if (!remedy) return null;
  const text = "Started that job with this case's flow and pressures.";
  return (
    <button
      type="button"
      class="primary remedy"
      onClick={() => replace(remedyJob(job, remedy, system), { tone: "success", text })}
    >
      {remedy.title}
    </button>
  );
}

function Figures({ outcome }: { outcome: Outcome }): VNode {
  const { job } = usePane();
  const { reynolds } = outcome.subject;
  return (
    <>
      <dl class="figures">
        {answerOf(job, outcome).map((output) => (
          <div key={output.name} data-output={output.name}>
            <dt>
              {output.label} {!output.label.includes(", on ") && <SymbolOf name={output.name} />}
            </dt>
            <dd>
              <Figure output={output} outcome={outcome} />
            </dd>
          </div>
        ))}
      </dl>
      {reynolds && <Regime name={reynolds} outcome={outcome} />}
      <GaugeBar outcome={outcome} />
      <Verdict outcome={outcome} />
      <RemedyButton outcome={outcome} />
      <Comparison outcome={outcome} />
    </>
  );
}

export function ResultsCard(): VNode {
  const { outcome, refusal, system } = usePane();
  return (
    <Card title="Result" name="results">
      {outcome ? <Figures outcome={outcome} /> : <Message tone="error">{refusal && remarkIn(refusal, system)}</Message>}
    </Card>
  );
}
