import type { VNode } from "preact";
import type { Subject } from "../../hydraulics/model/subject";
import { ChartCards } from "../chart/chart";
import { Card } from "../controls/basics";
import { Sketch } from "../controls/sketch";
import { useFocusedInput } from "../controls/use-focused-input";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FluidCard } from "../sections/fluid";
import { FormulaCard } from "../sections/formula";
import { GoalFields } from "../sections/goal";
import { InputFields } from "../sections/inputs";
import { Lead } from "../sections/lead";
import { ReportCards, ResultsCard } from "../sections/results";
import { TableCard } from "../sections/table";
import { WorkingCard } from "../sections/working";

/** The form of any subject, from its declaration alone. */
export function SubjectView({ subject }: { subject: Subject }): VNode {
  const [focus, tracking] = useFocusedInput();
  return (
    <>
      <Lead />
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
          <ChartCards charts={subject.charts} />
          <FormulaCard />
          <CalcSheetCard />
        </div>
        <div>
          <WorkingCard subject={subject} />
        </div>
      </div>
    </>
  );
}
