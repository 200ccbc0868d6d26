import type { VNode } from "preact";
import type { Subject } from "../../hydraulics/model/subject";
import { ChartCards } from "../chart/chart";
import { Card } from "../controls/basics";
import { Sketch } from "../controls/sketch";
import { useFocusedInput } from "../controls/use-focused-input";
import { useLoaded } from "../controls/use-loaded";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FluidCard } from "../sections/fluid";
import { FormulaCard } from "../sections/formula";
import { GoalFields } from "../sections/goal";
import { InputFields } from "../sections/inputs";
import { Lead } from "../sections/lead";
import { ResultsCard } from "../sections/results";
import { WorkingCard } from "../sections/working";

/** The form of any subject, from its declaration alone. */
export function SubjectView({ subject }: { subject: Subject }): VNode {
  const [focus, tracking] = useFocusedInput();
  const hasTables = subject.tables.length + subject.reports.length > 0;
  const rare = useLoaded(String(hasTables), async () => (hasTables ? import("../sections/rare-parts") : undefined));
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
          {rare && subject.tables.map((table) => <rare.PointsCard key={table.name} table={table} />)}
          <FluidCard />
        </div>
        <div>
          <ResultsCard />
          {rare && <rare.ReportCards />}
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
