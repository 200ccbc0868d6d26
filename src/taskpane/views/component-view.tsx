import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Component } from "../../hydraulics/model/component";
import { LossChartCard } from "../chart/chart";
import { Card } from "../controls/basics";
import { Sketch } from "../controls/sketch";
import { useFocusedInput } from "../controls/use-focused-input";
import { usePane } from "../pane-context";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FormulaCard } from "../sections/formula";
import { GoalFields } from "../sections/goal";
import { InputFields } from "../sections/inputs";
import { JobActions } from "../sections/job-actions";
import { LiquidCard } from "../sections/liquid";
import { ResultsCard } from "../sections/results";
import { WorkingCard } from "../sections/working";
import { withSubject } from "../state/pane-state";
import { Chooser } from "./chooser";

export function ComponentView({ model }: { model: Component }): VNode {
  const { update } = usePane();
  const [choosing, setChoosing] = useState<boolean>();
  const [focus, tracking] = useFocusedInput();
  const changeButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => void (choosing === false && changeButton.current?.focus()), [choosing]);

  function choose(id: string): void {
    update((state) => withSubject(state, id));
    setChoosing(false);
  }

  if (choosing) return <Chooser current={model.id} onChoose={choose} />;
  return (
    <>
      <div class="lead">
        <div class="lead-title">
          <h1>{model.title}</h1>
          <button type="button" ref={changeButton} aria-label="Change component" onClick={() => setChoosing(true)}>
            Change
          </button>
        </div>
        <p class="note">{model.guide.use}</p>
        <JobActions />
      </div>
      <div class="columns">
        <div>
          <Card title="Inputs" name="inputs">
            <div {...tracking}>
              <Sketch model={model} focus={focus} />
              <GoalFields />
              <InputFields />
            </div>
          </Card>
          <LiquidCard />
        </div>
        <div>
          <ResultsCard />
          <FormulaCard />
          <LossChartCard />
          <CalcSheetCard />
        </div>
        <div>
          <WorkingCard model={model} />
        </div>
      </div>
    </>
  );
}
