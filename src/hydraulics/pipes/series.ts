// Every series of pipes that has its walls in a table.
import { rounded } from "../../numerics/rounding";
import { invalid } from "../model/errors";
import { pipeId, SCHEDULES } from "./pipe-id";
import { NPS, OUTSIDE_MM, WALLS } from "./size-table";
import { ASTM_B88, ASTM_D1785, EN_10255, EN_1057, ISO_4427, type Standard } from "./standards";

export interface Pipe {
  /** As its standard names it: DN, inches, or the outside diameter in mm. */
  size: number;
  /** As text that any diameter accepts. */
  name: string;
  /** m. */
  bore: number;
}

export interface PipeSeries {
  sizedBy: "dn" | "inches" | "outside";
  /** From the smallest. */
  pipes: Pipe[];
}

/** In m, from millimetres with up to three decimals. */
export const boreOf = (outside: number, wall: number): number => Math.round(1000 * (outside - 2 * wall)) / 1e6;

function seriesOf(
  { sizes, outside = sizes, walls }: Standard,
  sizedBy: PipeSeries["sizedBy"],
  nameOf: (wall: string) => string,
  sizeOf: (size: number) => string,
): [string, PipeSeries][] {
  return Object.entries(walls).map(([key, own]) => {
    const pipes = sizes.flatMap((size, i) =>
      own[i] ? { size, name: `${sizeOf(size)} ${nameOf(key)}`, bore: boreOf(outside[i], own[i]) } : [],
    );
    return [nameOf(key), { sizedBy, pipes }];
  });
}

const inInches = (size: number): string => `${size} in`;

/** Polyethylene in the outside diameters of steel pipe. The rule has one source, and adds 6 % to the least wall. */
export const ipsSeries = (ratio: number): PipeSeries => ({
  sizedBy: "inches",
  pipes: NPS.map((size, i) => ({
    size,
    name: `${size} in IPS DR${ratio}`,
    bore: rounded((OUTSIDE_MM[i] * (1 - 2.12 / ratio)) / 1000, 12),
  })).filter(({ size }) => size >= 0.5),
});

export const IPS_RATIOS = [7, 7.3, 9, 9.3, 11, 11.5, 13.5, 15.5, 17, 19, 21, 26, 32.5, 41];

const steelSeries = (schedule: string): PipeSeries => ({
  sizedBy: "inches",
  pipes: NPS.flatMap((size, i) =>
    WALLS[schedule][i] ? { size, name: `NPS ${size} sch ${schedule}`, bore: pipeId({ nps: size }, schedule) } : [],
  ),
});

/** Filled on first use, since a workbook's first result waits for this script. */
let byName: Map<string, PipeSeries> | undefined;

/** By the names that the library takes, such as "40", "medium", "type L", "table X", "PVC sch 80", "SDR11" and "IPS DR11". */
export const allSeries = (): Map<string, PipeSeries> =>
  (byName ??= new Map([
    ...SCHEDULES.map((schedule): [string, PipeSeries] => [schedule, steelSeries(schedule)]),
    ...seriesOf(EN_10255, "dn", String, (size) => `DN${size}`),
    ...seriesOf(ASTM_B88, "inches", (type) => `type ${type}`, inInches),
    ...seriesOf(
      EN_1057,
      "outside",
      (table) => `table ${table}`,
      (size) => `${size} mm`,
    ),
    ...seriesOf(ASTM_D1785, "inches", (schedule) => `PVC sch ${schedule}`, inInches),
    ...seriesOf(
      ISO_4427,
      "outside",
      (ratio) => `SDR${ratio}`,
      (size) => `PE ${size}`,
    ),
    ...IPS_RATIOS.map((ratio): [string, PipeSeries] => [`IPS DR${ratio}`, ipsSeries(ratio)]),
  ]));

export function seriesNamed(name: string): PipeSeries {
  const names = [...allSeries().keys()];
  const found = names.find((each) => each.toUpperCase() === name.toUpperCase());
  if (found) return allSeries().get(found) as PipeSeries;
  const stem = name.replace(/[\d.]+$/, "");
  const alike = stem ? names.filter((each) => each.startsWith(stem)) : SCHEDULES;
  const offered = alike.length ? alike : ["40", "medium", "type L", "table X", "PVC sch 80", "SDR11", "IPS DR11"];
  throw invalid("schedule", `there is no schedule or series ${name}: it must be such as ${offered.join(", ")}`);
}
