import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { readRows } from "../../cells/job/read-rows";
import type { Line } from "../../hydraulics/line/line";
import { profile } from "../../hydraulics/line/profile";
import { Chart, LossChartCard } from "../chart/chart";
import { pressureCurve } from "../chart/curves";
import { Card, TaskButton } from "../controls/basics";
import { usePane, type WorkbookAccess } from "../pane-context";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FormulaCard } from "../sections/formula";
import { GoalFields } from "../sections/goal";
import { InputFields } from "../sections/inputs";
import { JobActions, loadedNotice } from "../sections/job-actions";
import { LineRowsCard } from "../sections/line-rows";
import { LiquidCard } from "../sections/liquid";
import { ResultsCard } from "../sections/results";

export function LineView(): VNode {
  const { job, outcome, system, workbook, replace } = usePane();
  const results = useMemo(
    () => outcome && profile((outcome.calculator as Line).stages, outcome.inputs, outcome.values.dP),
    [outcome],
  );
  const pressures = useMemo(
    () => results && pressureCurve(results, outcome?.inputs.p1 as number, system),
    [results, outcome, system],
  );

  async function loadTable(access: WorkbookAccess): Promise<void> {
    const { rows, omissions } = readRows(await access.readSelectedTable());
    replace({ ...job, rows }, loadedNotice(rows.length === 1 ? "1 row" : `${rows.length} rows`, { omissions }));
  }

  return (
    <>
      <div class="lead">
        <h1>Line</h1>
        <p class="note">Components in series, from inlet to outlet.</p>
        <JobActions>
          {workbook && <TaskButton task={() => loadTable(workbook)}>Load selected table</TaskButton>}
        </JobActions>
      </div>
      <div class="columns line">
        <div>
          <Card title="Flow">
            <GoalFields />
            <InputFields />
          </Card>
          <LiquidCard />
        </div>
        <div>
          <LineRowsCard results={results} />
          {pressures && (
            <Card title="Pressure along the line">
              <Chart curve={pressures} />
            </Card>
          )}
        </div>
        <div>
          <ResultsCard />
          <FormulaCard />
          <LossChartCard />
          <CalcSheetCard />
        </div>
      </div>
    </>
  );
}
