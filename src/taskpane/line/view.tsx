import type { VNode } from "preact";
import { LINE } from "../../hydraulics/line/line";
import { ChartCards } from "../chart/chart";
import { Card } from "../controls/basics";
import type { OwnView } from "../pane-context";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FluidCard } from "../sections/fluid";
import { FormulaCard } from "../sections/formula";
import { GoalFields } from "../sections/goal";
import { InputFields } from "../sections/inputs";
import { JobActions } from "../sections/job-actions";
import { ResultsCard } from "../sections/results";
import { LoadTableButton } from "../sections/table";
import { LineRowsCard } from "./rows";

const [TABLE] = LINE.tables;
const [PRESSURES, ...OTHER_CHARTS] = LINE.charts;

function LineView(): VNode {
  return (
    <>
      <div class="lead">
        <h1>Line</h1>
        <p class="note">{LINE.guide.use}</p>
        <JobActions>
          <LoadTableButton table={TABLE} />
        </JobActions>
      </div>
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
          <ChartCards charts={[PRESSURES]} />
        </div>
        <div>
          <ResultsCard />
          <FormulaCard />
          <ChartCards charts={OTHER_CHARTS} />
          <CalcSheetCard />
        </div>
      </div>
    </>
  );
}

export const lineView: OwnView = { subject: LINE, tab: "Line", View: LineView };
