// Every method that fits the case, side by side.
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Outcome } from "../../cells/case-runner";
import { HydraulicsError } from "../../hydraulics/model/errors";
import type { Output } from "../../hydraulics/model/parameters";
import { outputOf, valueOf } from "../../hydraulics/model/subject";
import { saidOnce } from "../../hydraulics/wording/remarks";
import { dutyOf, methodsFor, spreadOf, type Compared } from "../../jobs/compare";
import { unitIn } from "../../units/kinds";
import { SymbolOf } from "../controls/basics";
import { Icon } from "../controls/icon";
import { ANSWER_DIGITS, formatNumber, inUnits, remarkIn } from "../format";
import { usePane } from "../pane-context";
import { briefVerdict } from "./verdict";

function MethodRow({ method, outputs }: { method: Compared; outputs: Output[] }): VNode {
  const { system } = usePane();
  const { title, outcome, isCurrent } = method;
  const refused = outcome instanceof HydraulicsError;
  const { tone, word } = briefVerdict(refused ? undefined : outcome);
  const why = refused ? [outcome] : saidOnce(outcome.warnings);
  return (
    <tr aria-current={isCurrent}>
      <th scope="row">
        {title}
        {(refused || tone !== "success") && (
          <span class={`note verdict ${tone}`} title={why.map((remark) => remarkIn(remark, system)).join(" ")}>
            <Icon name={tone} />
            {refused ? remarkIn(outcome, system) : word}
          </span>
        )}
      </th>
      {outputs.map(({ name, kind }) => (
        <td key={name}>{refused ? "–" : formatNumber(inUnits(valueOf(name, outcome), kind, system), ANSWER_DIGITS)}</td>
      ))}
    </tr>
  );
}

export function Comparison({ outcome }: { outcome: Outcome }): VNode | null {
  const { job, system } = usePane();
  const [isOpen, setOpen] = useState(false);
  const methods = useMemo(() => methodsFor(job, outcome, system), [job, outcome, system]);
  const duty = dutyOf(job);
  if (methods.length < 2) return null;
  const results = methods.flatMap((method) => (method.outcome instanceof HydraulicsError ? [] : method.outcome));
  const spread = ({ name }: Output): number => spreadOf(results.map((result) => valueOf(name, result)));
  const candidates = [...new Set([duty?.unknown ?? outcome.subject.outputs[0].name, "dP", "K"])].flatMap(
    (name) => outputOf((results[0] ?? outcome).subject, name) ?? [],
  );
  const varying = candidates.filter((output) => spread(output) > 1e-9).slice(0, 2);
  const outputs = varying.length ? varying : candidates.slice(0, 1);
  return (
    <div class="comparison">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Compare methods
      </button>
      {isOpen && duty && <p class="note">{duty.caption}</p>}
      {isOpen && (
        <table>
          <thead>
            <tr>
              <th scope="col">Method</th>
              {outputs.map(({ name, kind }) => (
                <th key={name} scope="col">
                  <SymbolOf name={name} /> {unitIn(system, kind).label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {methods.map((method) => (
              <MethodRow key={method.title} method={method} outputs={outputs} />
            ))}
          </tbody>
          <tfoot hidden={Boolean(duty)}>
            <tr>
              <th scope="row">Spread</th>
              {outputs.map((output) => (
                <td key={output.name}>{formatNumber(100 * spread(output), 2)} %</td>
              ))}
            </tr>
          </tfoot>
        </table>
      )}
    </div>
  );
}
