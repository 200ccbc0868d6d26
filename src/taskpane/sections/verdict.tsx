// Whether the result can be trusted.
import type { VNode } from "preact";
import type { Outcome } from "../../cells/case-runner";
import { heaviest, saidOnce, type Weight } from "../../hydraulics/wording/remarks";
import { hasNotes, withoutNotes } from "../../jobs/carry-notes";
import { Message } from "../controls/basics";
import { remarkIn } from "../format";
import { usePane, type Notice } from "../pane-context";

export const WEIGHT_LOOKS: Record<Weight, { tone: Notice["tone"]; word: string }> = {
  note: { tone: "info", word: "Note" },
  range: { tone: "warning", word: "Outside the range" },
  unreliable: { tone: "error", word: "Unreliable" },
};

/** The verdict in a word or two. */
export function briefVerdict(outcome?: Outcome): { tone: Notice["tone"]; word: string } {
  if (!outcome) return { tone: "error", word: "Check the inputs" };
  const weight = heaviest(outcome.warnings);
  const count = saidOnce(outcome.warnings).length;
  if (weight === "note") return { tone: "info", word: count > 1 ? `${count} notes` : "1 note" };
  return weight ? WEIGHT_LOOKS[weight] : { tone: "success", word: "In range" };
}

export function Verdict({ outcome: { warnings } }: { outcome: Outcome }): VNode {
  const { job, system, replace } = usePane();
  if (!warnings.length) return <Message tone="success">Inside the method's range of validity.</Message>;
  return (
    <>
      {saidOnce(warnings).map((warning, i) => (
        <Message key={i} tone={WEIGHT_LOOKS[warning.weight].tone}>
          <strong>{WEIGHT_LOOKS[warning.weight].word}.</strong> <span class="remark">{remarkIn(warning, system)}</span>
        </Message>
      ))}
      {hasNotes(job) && (
        <button
          type="button"
          onClick={() =>
            replace(withoutNotes(job), { tone: "success", text: "Dismissed the notes on the range that was loaded." })
          }
        >
          The rows are right as loaded
        </button>
      )}
    </>
  );
}
