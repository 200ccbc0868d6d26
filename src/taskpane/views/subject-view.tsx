import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Subject } from "../../hydraulics/model/subject";
import { ChartCards } from "../chart/chart";
import { Card } from "../controls/basics";
import { Sketch } from "../controls/sketch";
import { useFocusedInput } from "../controls/use-focused-input";
import { usePane } from "../pane-context";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FluidCard } from "../sections/fluid";
import { FormulaCard } from "../sections/formula";
import { GoalFields } from "../sections/goal";
import { InputFields } from "../sections/inputs";
import { JobActions } from "../sections/job-actions";
import { ReportCards, ResultsCard } from "../sections/results";
import { TableCard } from "../sections/table";
import { WorkingCard } from "../sections/working";
import { withSubject } from "../state/pane-state";
import { Chooser } from "./chooser";

/** The form of any subject, from its declaration alone. */
export function SubjectView({ subject }: { subject: Subject }): VNode {
  const { update } = usePane();
  const [choosing, setChoosing] = useState<boolean>();
  const [focus, tracking] = useFocusedInput();
  const changeButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => void (choosing === false && changeButton.current?.focus()), [choosing]);

  function choose(id: string): void {
    update((state) => withSubject(state, id));
    setChoosing(false);
  }

  if (choosing) return <Chooser current={subject.id} onChoose={choose} />;
  return (
    <>
      <div class="lead">
        <div class="lead-title">
          <h1>{subject.title}</h1>
          <button type="button" ref={changeButton} aria-label="Change component" onClick={() => setChoosing(true)}>
            Change
          </button>
        </div>
        <p class="note">{subject.guide.use}</p>
        <JobActions />
      </div>
      <div class="columns">
        <div>
          <Card title="Inputs" name="inputs">
            <div {...tracking}>
              <Sketch subject={subject} focus={focus} />
              <GoalFields />
              <InputFields />
            </div>
          </Card>
          {subject.tables.map((table) => (
            <TableCard key={table.name} table={table} />
          ))}
          <FluidCard />
        </div>
        <div>
          <ResultsCard />
          <ReportCards />
          <FormulaCard />
          <ChartCards charts={subject.charts} />
          <CalcSheetCard />
        </div>
        <div>
          <WorkingCard subject={subject} />
        </div>
      </div>
    </>
  );
}
