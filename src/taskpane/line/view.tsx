import type { VNode } from "preact";
import { LINE } from "../../hydraulics/line/line";
import type { Table } from "../../hydraulics/model/table";
import { subjectOf } from "../../jobs/job";
import { ChartCards } from "../chart/chart";
import { Card } from "../controls/basics";
import { usePane } from "../pane-context";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FluidCard } from "../sections/fluid";
import { FormulaCard } from "../sections/formula";
import { GoalFields } from "../sections/goal";
import { InputFields } from "../sections/inputs";
import { Lead } from "../sections/lead";
import { PointsCard } from "../sections/points";
import { ResultsCard } from "../sections/results";
import { LoadTableButton } from "../sections/table";
import { WorkingCard } from "../sections/working";
import { LineRowsCard } from "./rows";

/** For a line, with or without a pump in it. */
export function LineView(): VNode {
  const subject = subjectOf(usePane().job);
  const [rows, curve] = [true, false].map((hasTypes) =>
    subject.tables.find(({ types }) => Boolean(types) === hasTypes),
  ) as [Table, Table?];
  return (
    <>
      <Lead>
        <LoadTableButton table={rows} />
      </Lead>
      <div class="columns line">
        <div>
          <Card title={subject === LINE ? "Flow" : "Duty"}>
            <GoalFields />
            <InputFields />
          </Card>
          <FluidCard />
        </div>
        <div>
          {curve && <PointsCard table={curve} />}
          <LineRowsCard key={subject.id} table={rows} />
        </div>
        <div>
          <ResultsCard />
          <ChartCards charts={subject.charts} />
          <FormulaCard />
          <CalcSheetCard />
          {subject !== LINE && <WorkingCard subject={subject} />}
        </div>
      </div>
    </>
  );
}
