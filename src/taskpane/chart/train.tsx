// Plates in a pipe, with the pressure along them underneath.
import type { VNode } from "preact";
import type { Kind } from "../../hydraulics/model/kinds";
import type { Train } from "../../hydraulics/model/subject";
import { unitIn } from "../../units/kinds";
import { formatNumber, formatQuantity, inUnits } from "../format";
import { usePane } from "../pane-context";

const [WIDTH, LEFT, RIGHT] = [340, 44, 334];
const [AXIS, RADIUS] = [46, 22];
const [TOP, BOTTOM] = [92, 222];
/** More labels than this would run into each other. */
const MOST_LABELS = 8;

export function TrainDrawing({ train: { pipe, restrictions, vapourPressure } }: { train: Train }): VNode {
  const { system } = usePane();
  const pitch = (RIGHT - LEFT) / (restrictions.length + 0.5);
  const xOf = (index: number): number => LEFT + pitch * (index + 0.5);
  const [highest, last] = [restrictions[0].pIn, restrictions[restrictions.length - 1].pOut];
  const yOf = (pressure: number): number => BOTTOM - ((BOTTOM - TOP) * Math.max(0, pressure)) / highest;
  const shown = (value: number, kind: Kind): string => formatNumber(inUnits(value, kind, system), 3);
  const isLabelled = (index: number): boolean => index % Math.ceil(restrictions.length / MOST_LABELS) === 0;
  const profile = restrictions.map(
    ({ pJet, pOut }, i) =>
      `H${xOf(i)}L${xOf(i) + 0.12 * pitch} ${yOf(pJet)}Q${xOf(i) + 0.3 * pitch} ${yOf(pOut)} ${xOf(i) + 0.6 * pitch} ${yOf(pOut)}`,
  );
  const description = `${restrictions.length} in series, from ${formatQuantity(highest, "pressure", system, 3)} to ${formatQuantity(last, "pressure", system, 3)}`;
  return (
    <svg class="train" viewBox={`0 0 ${WIDTH} 240`} role="img" aria-label={description}>
      <rect class="liquid" x={LEFT} y={AXIS - RADIUS} width={RIGHT - LEFT} height={2 * RADIUS} />
      <path class="wall" d={`M${LEFT} ${AXIS - RADIUS}H${RIGHT}M${LEFT} ${AXIS + RADIUS}H${RIGHT}`} />
      <text class="unit" x={LEFT - 6} y="16">
        {unitIn(system, "diameter").label}
      </text>
      <text class="unit" x={LEFT - 6} y={TOP + 4}>
        {unitIn(system, "pressure").label}
      </text>
      {restrictions.map(({ bore, pIn }, i) => {
        const solid = RADIUS * (1 - bore / pipe);
        return (
          <g key={i}>
            <path class="plate" d={`M${xOf(i)} ${AXIS - RADIUS}v${solid}M${xOf(i)} ${AXIS + RADIUS}v${-solid}`} />
            {isLabelled(i) && (
              <text x={xOf(i)} y="16">
                {shown(bore, "diameter")}
              </text>
            )}
            {isLabelled(i) && (
              <text x={xOf(i) - 0.2 * Math.min(pitch, 60)} y={yOf(pIn) - 5}>
                {shown(pIn, "pressure")}
              </text>
            )}
          </g>
        );
      })}
      <path class="profile" d={`M${LEFT} ${yOf(highest)}${profile.join("")}H${RIGHT}`} />
      <text class="unit" x={RIGHT} y={yOf(last) - 5}>
        {shown(last, "pressure")}
      </text>
      <path class="floor" d={`M${LEFT} ${yOf(vapourPressure)}H${RIGHT}`} />
      <text class="floor-label" x={LEFT} y={yOf(vapourPressure) + 13}>
        Vapour pressure. The dips are the jets.
      </text>
    </svg>
  );
}
