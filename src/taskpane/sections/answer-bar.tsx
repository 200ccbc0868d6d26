import type { VNode } from "preact";
import type { Output } from "../../hydraulics/model/parameters";
import { answerOf } from "../../jobs/tasks";
import { SymbolOf } from "../controls/basics";
import { Icon } from "../controls/icon";
import { usePane } from "../pane-context";
import { CopyFormula } from "./formula";
import { InsertButton } from "./insert";
import { Figure } from "./results";
import { briefVerdict } from "./verdict";

/** Keeps the answer and the way to the workbook in sight, and tells screen readers of each new answer. */
export function AnswerBar(): VNode {
  const { job, outcome, workbook } = usePane();
  const { tone, word } = briefVerdict(outcome);
  const [first, ...others] = outcome ? answerOf(job, outcome) : [];
  const figure = (output: Output): VNode => (
    <span key={output.name}>
      <SymbolOf name={output.name} /> = {outcome && <Figure output={output} outcome={outcome} />}
    </span>
  );
  return (
    <div class={`strip ${tone}`}>
      <button
        type="button"
        class="answer"
        title="Go to the result"
        onClick={() => document.querySelector(".results")?.scrollIntoView()}
      >
        <span role="status">
          <strong>{first ? figure(first) : "No result"}</strong>
          <span class="verdict">
            <Icon name={tone} />
            {word}
          </span>
        </span>
        <span class="note">{others.slice(0, 3).map(figure)}</span>
      </button>
      {outcome &&
        (workbook ? <InsertButton workbook={workbook} outcome={outcome} /> : <CopyFormula outcome={outcome} />)}
    </div>
  );
}
