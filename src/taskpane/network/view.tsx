import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Outcome } from "../../cells/case-runner";
import { readTable } from "../../cells/tables/read-table";
import { HydraulicsError, orRefusal } from "../../hydraulics/model/errors";
import type { Parameter } from "../../hydraulics/model/parameters";
import type { Row, Table } from "../../hydraulics/model/table";
import { Layout } from "../../hydraulics/network/layout";
import { NETWORK } from "../../hydraulics/network/network";
import type { NetworkSolution } from "../../hydraulics/network/picked";
import type { Job } from "../../jobs/job";
import { gridOfRows } from "../../jobs/rows";
import { Card } from "../controls/basics";
import { usePane } from "../pane-context";
import { CalcSheetCard } from "../sections/calc-sheet";
import { FluidCard } from "../sections/fluid";
import { FormulaCard } from "../sections/formula";
import { InputField } from "../sections/inputs";
import { Lead } from "../sections/lead";
import { PointsCard } from "../sections/points";
import { ReportCards } from "../sections/reports";
import { ResultsCard } from "../sections/results";
import { Diagram, type Part } from "./diagram";
import { EditorCard } from "./editor";
import { FilesCard, LoadButtons, PasteBox } from "./exchange";

const CURVES = NETWORK.tables[2];
/** More are for the workbook to show. */
const MOST_POINTS_SHOWN = 100;

/** A network that has no answer can still be drawn, if its tables can be read. */
function layoutOf(job: Job, outcome?: Outcome): Layout | undefined {
  if (outcome) return (outcome.solution as NetworkSolution).steady.layout;
  const rowsOf = (table: Table): Row[] =>
    job.tables[table.name].length ? readTable(table, gridOfRows(table, job.tables[table.name])).rows : [];
  const layout = orRefusal(
    () => new Layout(Object.fromEntries(NETWORK.tables.map((table) => [table.name, rowsOf(table)]))),
  );
  return layout instanceof HydraulicsError ? undefined : layout;
}

export function NetworkView(): VNode {
  const { job, outcome } = usePane();
  const [chosen, setChosen] = useState<Part>();
  const layout = useMemo(() => layoutOf(job, outcome), [job, outcome]);
  function choose(part: Part): void {
    setChosen(part);
    document.querySelector(".editor")?.scrollIntoView({ block: "nearest" });
  }
  return (
    <>
      <Lead>
        <LoadButtons />
      </Lead>
      <div class="columns network">
        <div>
          <Card title="Diagram">
            {layout && (
              <Diagram
                layout={layout}
                steady={(outcome?.solution as NetworkSolution | undefined)?.steady}
                chosen={chosen}
                onChoose={choose}
              />
            )}
            <PasteBox />
          </Card>
        </div>
        <div>
          <EditorCard chosen={chosen} onChoose={setChosen} />
          {job.tables.curves.length <= MOST_POINTS_SHOWN && <PointsCard table={CURVES} />}
          <FluidCard>
            <InputField parameter={NETWORK.parameters.find(({ name }) => name === "pv") as Parameter} />
          </FluidCard>
        </div>
        <div>
          <ResultsCard />
          <FormulaCard />
          <CalcSheetCard />
          <FilesCard />
        </div>
      </div>
      <div class="reports">
        <ReportCards />
      </div>
    </>
  );
}
