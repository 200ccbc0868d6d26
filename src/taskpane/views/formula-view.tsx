import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { isSingle } from "../../cells/broadcast";
import { evaluate } from "../../formula/evaluate";
import { readTypedFormula } from "../../formula/read";
import { FormulaError } from "../../formula/syntax";
import { formulaOf } from "../../jobs/job-formula";
import { readJob } from "../../jobs/read-job";
import { CellError, type Grid } from "../../cells/values";
import { Card, Message, TaskButton } from "../controls/basics";
import { CellGrid } from "../controls/cell-grid";
import { sentence } from "../format";
import { usePane } from "../pane-context";
import { loadedNotice } from "../sections/job-actions";

const TYPING_PAUSE_MS = 150;

function outcomeOfText(text: string): Grid | string {
  if (!text.trim()) return "Type a formula, such as =HC.WATER(20).";
  try {
    const result = evaluate(readTypedFormula(text).root);
    const [[first]] = result;
    return isSingle(result) && first instanceof CellError ? `${first.code} ${first.message}` : result;
  } catch (error) {
    if (error instanceof FormulaError) return sentence(error.message);
    throw error;
  }
}

/** The cell functions without Excel. */
export function FormulaView(): VNode {
  const { job, outcome, system, replace } = usePane();
  const [text, setText] = useState(() => (outcome ? formulaOf(job, `all ${system}`) : ""));
  const [result, setResult] = useState(() => outcomeOfText(text));
  useEffect(() => {
    const timer = setTimeout(() => setResult(outcomeOfText(text)), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);

  async function open(): Promise<void> {
    const read = readJob({ formula: readTypedFormula(text) }, job);
    replace(read.job, loadedNotice("the formula", read));
  }

  return (
    <div class="single">
      <div class="lead">
        <h1>Formula</h1>
        <p class="note">
          Any <a href="help/index.html">HC function</a>, as in a cell. Arrays go in braces: {"{0.005; 0.01}"} is a
          column.
        </p>
      </div>
      <Card title="Formula line">
        <textarea
          aria-label="Formula"
          class="formula"
          rows={6}
          value={text}
          spellcheck={false}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <div class="buttons">
          <TaskButton task={open} unavailable={typeof result === "string"}>
            Open in the form
          </TaskButton>
        </div>
      </Card>
      <Card title="Result" name="results">
        <div role="status">{typeof result === "string" && <Message tone="error">{result}</Message>}</div>
        {typeof result !== "string" && <CellGrid grid={result} label="Cells" />}
      </Card>
    </div>
  );
}
