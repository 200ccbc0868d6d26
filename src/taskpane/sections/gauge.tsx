// Where a case stands on a scale, such as that from quiet flow to choking.
import type { VNode } from "preact";
import type { Outcome } from "../../cells/case-runner";
import { applies, type Output } from "../../hydraulics/model/parameters";
import { outputOf } from "../../hydraulics/model/subject";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { subjectOf } from "../../jobs/job";
import { formatNumber } from "../format";
import { usePane } from "../pane-context";

/** From 0 to 1 across bands of equal width. `limits` fall, and the outer bands reach to 1 and to twice the first. */
function placeOn(limits: number[], value: number): number {
  const edges = [2 * limits[0], ...limits, Math.min(1, limits[limits.length - 1] / 2)];
  const band = limits.filter((limit) => value <= limit).length;
  const within = (edges[band] - value) / (edges[band] - edges[band + 1]);
  return (band + Math.min(0.92, Math.max(0.08, within))) / (limits.length + 1);
}

const toneOf = (band: number, last: number): string =>
  band === last ? "error" : band > 1 ? "warning" : band || last === 1 ? "info" : "success";

export function GaugeBar({ outcome }: { outcome: Outcome }): VNode | null {
  const subject = subjectOf(usePane().job);
  const { gauge } = subject;
  const value =
    gauge && applies(outputOf(subject, gauge.output) as Output, outcome.inputs) ? outcome.values[gauge.output] : NaN;
  if (!gauge || !Number.isFinite(value)) return null;
  const limits = gauge.limits.map(([name]) => outcome.values[name]);
  const titles = [gauge.best, ...gauge.limits.map(([, title]) => title)];
  const reached = limits.filter((limit) => value <= limit).length;
  const percent = (share: number): string => `${100 * share}%`;
  const stated = `${symbolOf(gauge.output)} = ${formatNumber(value, 3)}`;
  const place = placeOn(limits, value);
  return (
    <figure class="gauge">
      <svg
        role="img"
        aria-label={`${gauge.title}: ${titles[reached].toLowerCase()}, at ${stated}`}
        width="100%"
        height="66"
      >
        {titles.map((title, i) => (
          <g key={title} class={`${toneOf(i, limits.length)} ${i === reached ? "reached" : ""}`}>
            <rect x={percent(i / titles.length)} y="24" width={percent(1 / titles.length)} height="24" />
            <text x={percent((i + 0.5) / titles.length)} y="40">
              {title}
            </text>
            {i > 0 && (
              <text class="limit" x={percent(i / titles.length)} y="62">
                {formatNumber(limits[i - 1], 3)}
              </text>
            )}
          </g>
        ))}
        <text class="value" x={percent(Math.min(0.88, Math.max(0.12, place)))} y="11">
          {stated}
        </text>
        <svg x={percent(place)} y="14" overflow="visible">
          <path class="pointer" d="M-5 0H5L0 9Z" />
        </svg>
      </svg>
      <figcaption class="note">{gauge.caption}</figcaption>
    </figure>
  );
}
