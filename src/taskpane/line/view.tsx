import type { VNode } from "preact";
import { LINE } from "../../hydraulics/line/line";
import { ChartCards } from "../chart/chart";
import { Card } from "../controls/basics";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FluidCard } from "../sections/fluid";
import { FormulaCard } from "../sections/formula";
import { GoalFields } from "../sections/goal";
import { InputFields } from "../sections/inputs";
import { Lead } from "../sections/lead";
import { ResultsCard } from "../sections/results";
import { LoadTableButton } from "../sections/table";
import { LineRowsCard } from "./rows";

const [TABLE] = LINE.tables;

export function LineView(): VNode {
  return (
    <>
      <Lead>
        <LoadTableButton table={TABLE} />
      </Lead>
      <div class="columns line">
        <div>
          <Card title="Flow">
            <GoalFields />
            <InputFields />
          </Card>
          <FluidCard />
        </div>
        <div>
          <LineRowsCard table={TABLE} />
        </div>
        <div>
          <ResultsCard />
          <ChartCards charts={LINE.charts} />
          <FormulaCard />
          <CalcSheetCard />
        </div>
      </div>
    </>
  );
}
