import uPlot from "uplot";
import { formatNumber } from "../format";
import type { Curve } from "./curves";

const HEIGHT = 210;

function shade({ ctx, bbox }: uPlot, position: (index: number) => number, { shaded }: Curve): void {
  const edge = (index: number): number =>
    Math.round((position(Math.max(0, index - 1)) + position(Math.min(shaded.length - 1, index))) / 2);
  shaded.forEach((isShaded, i) => isShaded && ctx.fillRect(edge(i), bbox.top, edge(i + 1) - edge(i), bbox.height));
}

/** Draws a curve in the colours that the stylesheet gives its container. Gives the function that removes it. */
export function plot(container: HTMLElement, curve: Curve): () => void {
  const style = getComputedStyle(container);
  const [ink, grid, line, warning] = ["ink", "grid", "line", "shade"].map((name) =>
    style.getPropertyValue(`--chart-${name}`),
  );
  const font = `12px ${style.fontFamily}`;
  const axis = (label: string, size: number): uPlot.Axis => ({
    label,
    size,
    font,
    labelFont: font,
    labelSize: 18,
    stroke: ink,
    grid: { stroke: grid, width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => formatNumber(tick, 5)),
  });
  const counting = curve.counts ? { incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500], space: 24 } : {};
  const chart = new uPlot(
    {
      width: container.clientWidth,
      height: HEIGHT,
      padding: [8, 14, 0, 0],
      pxAlign: false,
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false } },
      axes: [{ ...axis(curve.xTitle, 22), ...counting }, axis(curve.yTitle, 50)],
      series: [
        {},
        {
          stroke: line,
          width: 2,
          points: { show: false, filter: curve.marked, size: curve.counts ? 6 : 10, fill: line },
        },
        ...(curve.pair ? [{ stroke: ink, width: 2, dash: [6, 4], points: { show: false } }] : []),
      ],
      hooks: {
        drawClear: [
          (self) => {
            self.ctx.save();
            self.ctx.fillStyle = warning;
            shade(self, (index) => self.valToPos(curve.x[index], "x", true), curve);
            self.ctx.restore();
          },
        ],
      },
    },
    [curve.x, curve.y, ...(curve.pair ? [curve.pair.y] : [])],
    container,
  );
  return () => chart.destroy();
}
