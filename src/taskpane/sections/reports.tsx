import type { VNode } from "preact";
import { reportTable } from "../../cells/results/tables";
import { Card } from "../controls/basics";
import { CellGrid } from "../controls/cell-grid";
import { ANSWER_DIGITS } from "../format";
import { usePane } from "../pane-context";

export function ReportCards(): VNode {
  const { outcome, system } = usePane();
  return (
    <>
      {outcome?.subject.reports
        .filter(({ name, isList }) => !isList && outcome.solution.report?.(name).length)
        .map((report) => (
          <Card key={report.name} title={report.title}>
            <CellGrid
              headed
              digits={ANSWER_DIGITS}
              label={`${report.title}, as a table`}
              grid={reportTable(report, outcome.solution, outcome.warnings, system)}
            />
          </Card>
        ))}
    </>
  );
}
