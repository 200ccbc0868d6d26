import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ChartSpec, TrainChart } from "../../hydraulics/model/subject";
import { subjectOf } from "../../jobs/job";
import { Card } from "../controls/basics";
import { useLoaded } from "../controls/use-loaded";
import { usePane } from "../pane-context";
import { curveOf, type Curve, type PlottedChart } from "./curves";

const LOOK_QUERIES = ["(prefers-color-scheme: dark)", "(forced-colors: active)"];

const comingIntoView = (element: Element): Promise<void> =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && resolve(observer.disconnect()),
      { rootMargin: "200px" },
    );
    observer.observe(element);
  });

function Chart({ curve }: { curve: Curve }): VNode {
  const container = useRef<HTMLDivElement>(null);
  // In a narrow pane the chart is far down, and its library is large.
  const plotter = useLoaded("plot", () => comingIntoView(container.current as Element).then(() => import("./plot")));
  // A canvas follows neither the layout nor the theme by itself.
  const [redraws, setRedraws] = useState(0);
  useEffect(() => {
    const redraw = (): void => setRedraws((count) => count + 1);
    const observer = new ResizeObserver(redraw);
    const queries = LOOK_QUERIES.map((query) => matchMedia(query));
    if (container.current) observer.observe(container.current);
    for (const query of queries) query.onchange = redraw;
    return () => {
      observer.disconnect();
      for (const query of queries) query.onchange = null;
    };
  }, []);
  useEffect(
    () => (container.current && plotter ? plotter.plot(container.current, curve) : undefined),
    [plotter, curve, redraws],
  );
  return <div class="chart" ref={container} role="img" aria-label={curve.description} />;
}

function TrainCard({ chart }: { chart: TrainChart }): VNode | null {
  const { outcome } = usePane();
  const rare = useLoaded("train", () => import("../sections/rare-parts"));
  return outcome && rare ? (
    <Card title={chart.title}>
      <rare.TrainDrawing train={chart.train(outcome.solution)} />
    </Card>
  ) : null;
}

function ChartCard({ chart }: { chart: PlottedChart }): VNode | null {
  const { job, outcome, system } = usePane();
  const curve = useMemo(
    () => outcome && curveOf(chart, subjectOf(job), outcome, system),
    [chart, job, outcome, system],
  );
  if (!curve) return null;
  return (
    <Card title={chart.title}>
      <Chart curve={curve} />
      {!curve.counts && (
        <p class="legend">
          {curve.pair?.titles.map((title, i) => (
            <span key={title} class={i ? "key line second" : "key line"}>
              {title}
            </span>
          ))}
          <span class="key point">Operating point</span>
          {curve.shaded.includes(true) && <span class="key shade">Outside the method's range</span>}
        </p>
      )}
    </Card>
  );
}

export const ChartCards = ({ charts }: { charts: ChartSpec[] }): VNode => (
  <>
    {charts.map((chart) =>
      "train" in chart ? <TrainCard key={chart.title} chart={chart} /> : <ChartCard key={chart.title} chart={chart} />,
    )}
  </>
);
