// A file's nodes, links and curves as the ranges that NETWORK takes, in the file's own units.
import type { Cell, Grid } from "../cells/values";
import { FOOT, g } from "../hydraulics/constants";
import { BAR } from "../hydraulics/correlations/valve-rating";
import { rounded } from "../numerics/rounding";
import { findUnit, unitIn } from "../units/kinds";
import { tidy, type Unit } from "../units/unit";
import type { InpLink } from "./inp-links";
import type { InpNode } from "./inp-nodes";
import type { Options } from "./options";
import { byId, InpLine, linesIn, type Sections } from "./sections";

type TableRecord = Record<string, number | string | undefined>;

/** Only the columns that some row has. `units` are by column. */
function gridOfRecords(records: TableRecord[], units: Record<string, string>): Grid {
  const names = Object.keys(units).filter((name, i) => i < 2 || records.some((record) => record[name]));
  const cell = (value: number | string = ""): Cell => (typeof value === "number" ? rounded(value, 12) : value);
  return [
    names.map((name) => (units[name] ? `${name} [${units[name]}]` : name)),
    ...records.map((record) => names.map((name) => cell(record[name] || undefined))),
  ];
}

const lengthUnit = ({ isUS }: Options): [label: string, metres: number] => (isUS ? ["ft", FOOT] : ["m", 1]);

/** A head in m over a node, as a text that no column's unit can change. */
function gaugePressure(head: number, { isUS, rho }: Options): string {
  const unit = findUnit("pressure", isUS ? "psig" : "mH2Og") as Unit;
  return head ? `${rounded((rho * g * head) / unit.factor, 8)} ${unit.label}` : "atm";
}

export function nodesGrid(nodes: InpNode[], options: Options): Grid {
  const { isUS, flowUnit, flowFactor, emitterExponent, headPerEmitterPressure, rho } = options;
  const [length, metres] = lengthUnit(options);
  const emitterUnit = unitIn(isUS ? "US" : "metric", "emitter");
  // HC's coefficient is the flow at 1 bar, over the root of that.
  const atOneBar =
    (BAR / (rho * g * headPerEmitterPressure)) ** emitterExponent *
    flowFactor *
    (findUnit("flow", flowUnit) as Unit).factor;
  const records = nodes.map(({ id, z, depth, demand, emitter }) => ({
    node: id,
    z,
    p: depth === undefined ? undefined : gaugePressure(depth * metres, options),
    demand: demand * flowFactor,
    emitter: rounded((emitter * atOneBar) / Math.sqrt(BAR) / emitterUnit.factor, 8),
    exponent: emitter && emitterExponent !== 0.5 ? emitterExponent : undefined,
  }));
  return gridOfRecords(records, {
    node: "",
    z: length,
    p: "",
    demand: flowUnit,
    emitter: emitterUnit.label,
    exponent: "",
  });
}

/** An empty tank gives nothing, and a full one takes nothing. */
function statusOf({ from, to, type, setting, isClosed, isCheckValve }: InpLink): string | undefined {
  const regulates = setting !== undefined && type !== "pipe" && type !== "TCV";
  const isOneWay = regulates && type !== "FCV";
  const forward = !from.isEmpty && !to.isFull;
  const backward = !isCheckValve && !isOneWay && !to.isEmpty && !from.isFull;
  if (isClosed || (!forward && !backward) || (type === "FCV" && setting === 0)) return "closed";
  if (forward && backward) return regulates ? "two-way" : undefined;
  return forward ? (isOneWay ? undefined : "forward") : "backward";
}

/** EPANET's Chezy-Manning loss, with its constants for feet, as a K. */
function manningK({ L = 0, d = 0, roughness = 0 }: InpLink, options: Options): number {
  const [length, bore] = options.isUS ? [L, d / 12] : [L / FOOT, d / 1000 / FOOT];
  return ((2 * g) / FOOT) * (roughness / 1.49) ** 2 * (bore / 4) ** -1.333 * length;
}

/** EPANET takes 8.814 ft·ft³/s to the horsepower, whatever the liquid. */
const HEAD_FLOW_PER_HP = 8.814 * FOOT ** 4;
const HP_PER_KW = 1 / 0.7457;

function rowOf(link: InpLink, options: Options): TableRecord {
  const { type, L, roughness, K, setting, curve, power } = link;
  const { isUS, headLoss, rho } = options;
  // A whole number of inches would pass for a pipe's size.
  const d = isUS && Number.isInteger(link.d) ? `${link.d}.0` : link.d;
  if (type === "pump") {
    const kW = power && rounded((power * (isUS ? 1 : HP_PER_KW) * HEAD_FLOW_PER_HP * rho * g) / 1000, 8);
    return {
      component: "PUMP",
      curve,
      power: kW,
      set: setting && setting !== 1 ? `${tidy(100 * setting)} %` : undefined,
    };
  }
  if (type === "pipe" && headLoss === "C-M") return { component: "FITTING", d, K: (K ?? 0) + manningK(link, options) };
  if (type === "pipe" && headLoss === "H-W") return { component: "PIPE_HW", d, L, C: roughness, K };
  if (type === "pipe") return { component: "PIPE", d, L, roughness: (roughness ?? 0) / (isUS ? 1000 : 1), K };
  if (type === "TCV" || setting === undefined || (type === "FCV" && !setting))
    return { component: "FITTING", d, K: type === "TCV" ? (setting ?? K) : K };
  const set =
    type === "FCV"
      ? `${tidy(setting * options.flowFactor)} ${options.flowUnit}`
      : gaugePressure(setting * options.headPerPressure, options);
  return { component: type, d, K, set };
}

export function linksGrid(links: InpLink[], options: Options): Grid {
  const [length] = lengthUnit(options);
  const [d, roughness] = options.isUS ? ["in", "ft"] : ["mm", "mm"];
  const records = links.map((link) => ({
    link: link.id,
    from: link.from.id,
    to: link.to.id,
    ...rowOf(link, options),
    status: statusOf(link),
  }));
  const grid = gridOfRecords(records, {
    link: "",
    from: "",
    to: "",
    component: "",
    d,
    L: length,
    C: "",
    roughness,
    K: "",
    curve: "",
    power: "kW",
    set: "",
    status: "",
  });
  const needsK = records.some((record: TableRecord) => record.component === "FITTING") && !grid[0].includes("K");
  return needsK ? grid.map((row, i) => [...row, i ? "" : "K"]) : grid;
}

/** EPANET makes three points of one, joins three from shut-off by a power law, and any others by straight lines. */
function pointsOf(lines: InpLine[], toZeroHead: boolean): { points: number[][]; shape?: string } {
  const points = lines.map((line) => [
    line.value(1, "the flow", "nonNegative"),
    line.value(2, "the head", "nonNegative"),
  ]);
  const [[Q, H]] = points;
  if (points.length === 1)
    return {
      points: [
        [0, 1.33334 * H],
        [Q, H],
        [2 * Q, 0],
      ],
    };
  const rising = points.findIndex(([, head], i) => i && head >= points[i - 1][1]);
  if (rising > 0) throw lines[rising].fault("the head of a pump's curve must fall as its flow rises");
  const [[Q1, H1], [Q2, H2]] = points.slice(-2);
  const goesOn = toZeroHead && H2 > 0;
  if (points.length !== 3 || Q)
    return { points: goesOn ? [...points, [Q2 + (H2 * (Q2 - Q1)) / (H1 - H2), 0]] : points, shape: "straight" };
  const exponent = Math.log((H - H2) / (H - H1)) / Math.log(Q2 / Q1);
  return { points: goesOn ? [...points.slice(0, 2), [Q1 * (H / (H - H1)) ** (1 / exponent), 0]] : points };
}

/** The curves for which `isCarriedOn` holds end where EPANET's reach zero head. */
export function curvesGrid(
  sections: Sections,
  links: InpLink[],
  options: Options,
  isCarriedOn: (id: string) => boolean = () => false,
): Grid | null {
  const used = new Set(links.map(({ curve }) => curve));
  const records = [...byId(linesIn(sections, "CURVES"))]
    .filter(([id]) => used.has(id))
    .flatMap(([id, lines]) => {
      const { points, shape } = pointsOf(lines, isCarriedOn(id));
      return points.map(([Q, H], i) => ({
        ...(!i && { curve: id, shape }),
        Q: Q * options.flowFactor || "0",
        H: H || "0",
      }));
    });
  const grid = gridOfRecords(records, { curve: "", Q: options.flowUnit, H: lengthUnit(options)[0], shape: "" });
  return records.length ? grid.map((row) => row.map((cell, column) => (column && cell === "0" ? 0 : cell))) : null;
}
