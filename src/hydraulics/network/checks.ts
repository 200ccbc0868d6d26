// What is doubtful about a solved network. Each warning belongs to a row of its tables.
import { ATMOSPHERE } from "../constants";
import { isRun } from "../line/row-types";
import { notesOn, SEGMENT_CODES, segmentOf, type Segment } from "../line/segment";
import { stationWarnings, type Station } from "../line/series";
import { abs } from "../math";
import type { Values } from "../model/parameters";
import { RULE_TOLERANCE, warningsFrom } from "../model/rules";
import type { Row } from "../model/table";
import { POINT_CODES, pointWarnings, viscousLiquid } from "../pumps/point";
import { blankVapourPressureOfPump } from "../pumps/pump-duty";
import { PUMP_FLOW } from "../pumps/pump-flow";
import { amount, say, type Message } from "../wording/message";
import { ofRow, type Warning, type Weight } from "../wording/remarks";
import type { Link } from "./layout";
import { isLineRow, type Liquid } from "./link-law";
import { pumpValues } from "./link-values";
import { walk, type Walk } from "./link-walk";
import { reversalWarnings, RUNS_BACKWARDS } from "./reversal";
import type { LinkState, NodeState } from "./steady-state";

const CODES = {
  boiling: "vapour-pressure",
  vacuum: "vacuum",
  deadEnd: "dead-end",
  shutOff: "shut-off",
  pumpShut: "no-flow",
  noNpsh: "no-npsh",
  notHeld: "not-held",
  notNeeded: "not-needed",
  heldAtNode: "held-at-node",
  unlikeRise: "unlike-rise",
  pumpLevel: "pump-level",
  blankLevel: "blank-level",
  heldPressure: "held-pressure",
  inSeries: "in-series",
  noVapourPressure: "no-vapour-pressure",
};

export const NETWORK_CODES = [
  ...Object.values(CODES),
  ...SEGMENT_CODES,
  ...POINT_CODES,
  viscousLiquid.code,
  RUNS_BACKWARDS,
];

const about = ({ place }: Row, code: string, weight: Weight, reason: Message | string): Warning => ({
  code,
  weight,
  reason: typeof reason === "string" ? [reason] : reason,
  row: place,
  cause: code,
});

/** m. A node at level 0 whose neighbours are all this far from it was probably left blank. */
const FAR_LEVEL = 30;

/** About entries that are allowed, and easily mean something else. */
function nodeSlips({ node, p, demand, inflow, outflow }: NodeState): Warning[] {
  const { row, links, z, isKnown } = node;
  const isFar = ({ from, to }: Link): boolean => abs(from.z - to.z) > FAR_LEVEL;
  if (!z && !isKnown && links.length && links.every(isFar))
    return [about(row, CODES.blankLevel, "note", "z is blank or 0, far from the level of every node next to it")];
  const isPassed = row.inputs.p && abs(p - ATMOSPHERE) > 1 && inflow > 0 && outflow > 0;
  if (!isPassed || abs(demand) < 1e-6 * inflow) return [];
  const reason = say`${amount("flow", abs(demand))} ${demand > 0 ? "leaves" : "enters"} the network here to hold p: leave p blank if it is only a gauge's reading`;
  return [about(row, CODES.heldPressure, "note", reason)];
}

export const nodeWarnings = (state: NodeState, liquid: Liquid): Warning[] => [
  ...pressureWarnings(state, liquid),
  ...nodeSlips(state),
];

function pressureWarnings({ node, H, p }: NodeState, { pv }: Liquid): Warning[] {
  const { row, links, isKnown } = node;
  const { demand, emitter } = row.inputs as Values;
  const pressure = amount("pressure", p);
  if (!links.length) return [about(row, CODES.deadEnd, "note", "no link reaches this node")];
  if (Number.isNaN(H))
    return [about(row, CODES.shutOff, "note", "no open link joins this node to a known pressure, so it has none")];
  if (isKnown ? p < pv * (1 - RULE_TOLERANCE) : p <= pv) {
    const reason = say`p = ${pressure} is not above pv = ${amount("pressure", pv)}: the liquid boils here, so the flows cannot be as they are given`;
    return [about(row, CODES.boiling, "unreliable", reason)];
  }
  if ((demand > 0 || emitter) && p < ATMOSPHERE * (1 - 1e-9)) {
    return [
      about(
        row,
        CODES.vacuum,
        "range",
        say`p = ${pressure} is below the atmosphere, so nothing could be drawn off here without a pump`,
      ),
    ];
  }
  if (links.length > 1 || isKnown || demand || emitter) return [];
  return [
    about(
      row,
      CODES.deadEnd,
      "note",
      'the node is a dead end: if it is a tank or an outlet, write "atm" or "0 barg" under p, since a bare 0 is read as blank',
    ),
  ];
}

function pumpWarnings(state: LinkState, liquid: Liquid, walked: Walk): Warning[] {
  const { link, edge, Q } = state;
  if (!link.pump || !edge.forward) return [];
  const { row, curve } = link.pump;
  if (!Q)
    return [
      about(
        row,
        CODES.pumpShut,
        "range",
        "the network needs more head than the pump gives, or takes no flow, so it runs against a shut line",
      ),
    ];
  const values = pumpValues(state, liquid, walked);
  const isLevelGuessed = abs(link.to.z - link.from.z) > 0.5 && !link.rows.some(({ inputs }) => inputs.dz);
  const level = say`NPSHa is for a pump at a level of ${amount("length", walked.level)}: place it with a dz, or a node at its suction`;
  const ofCurve = curve
    ? [...pointWarnings(values, curve), ...warningsFrom([viscousLiquid], PUMP_FLOW, { nu: liquid.nu })]
    : [];
  return [
    ...(values.NPSHa <= 0
      ? [about(row, CODES.noNpsh, "unreliable", "the liquid boils before it reaches the pump")]
      : []),
    ...ofCurve.map((warning) => ofRow(row.place, warning)),
    ...(isLevelGuessed && (liquid.pv || curve?.points.NPSHr.length)
      ? [about(row, CODES.pumpLevel, "note", level)]
      : []),
    ...(liquid.pv || !curve?.points.NPSHr.length
      ? []
      : [about(row, CODES.noVapourPressure, "note", blankVapourPressureOfPump.reason)]),
  ];
}

function regulatorWarnings({ link, edge, rows, state, Q, from, to }: LinkState, { runs }: Walk): Warning[] {
  const { regulator } = link;
  const { control } = edge;
  if (!regulator || !control || !edge.forward) return [];
  if (regulator.unknown) {
    return rows.includes(regulator)
      ? [about(regulator, CODES.notNeeded, "note", "the link carries its set flow without this row, so it has no size")]
      : [];
  }
  const { holds, set } = control;
  if (holds === "flow") {
    const reason = say`the valve is ${state === "shut" ? "shut against reverse flow" : "wide open"}, and passes ${amount("flow", Q)} in place of its ${amount("flow", set)}`;
    return Q < set * (1 - 1e-8) ? [about(regulator, CODES.notHeld, "range", reason)] : [];
  }
  const held = holds === "upstream" ? from : to;
  const at = say`"${held.node.name}" has ${amount("pressure", held.p)}`;
  if (state !== "regulating") {
    const reason = say`the valve is ${state === "shut" ? "shut" : "wide open"}, and ${at} in place of its setting`;
    return abs(held.H - set) > 1e-6
      ? [about(regulator, CODES.notHeld, holds === "downstream" && state === "open" ? "range" : "note", reason)]
      : [];
  }
  const isBetween = ({ segment: { place } }: Station): boolean =>
    place.index < regulator.place.index === (holds === "upstream");
  const loss = runs
    .flat()
    .filter(isBetween)
    .reduce((sum, { balance }) => sum + balance.dProw, 0);
  const reason = `set is held at the node "${held.node.name}", and not at the valve: put a node beside the valve if that is meant`;
  return loss > 0.01 * held.p ? [about(regulator, CODES.heldAtNode, "note", reason)] : [];
}

/** Rows that give a rise which the nodes do not have may be all that says so. */
function riseWarnings({ rows, link: { from, to } }: LinkState): Warning[] {
  const rise = rows.reduce((sum, { inputs }) => sum + (inputs.dz as number), 0);
  const isOpenEnded = rows.some(({ type, inputs }) => isRun(type) && !inputs.dz) && from.z !== to.z;
  if (!rise || isOpenEnded || abs(rise - to.z + from.z) < 0.01) return [];
  const [own, ofNodes] = [rise, to.z - from.z].map((dz) => amount("length", dz));
  return [
    about(
      rows[0],
      CODES.unlikeRise,
      "note",
      say`the rows' dz add up to ${own}, but the nodes differ by ${ofNodes}, and only their levels drive the flow`,
    ),
  ];
}

const FIGURES_OF_PIPE = ["d", "L", "dz"];

/** A copied or counted pipe may be meant as a twin. */
const twinWarnings = ({ rows }: LinkState): Warning[] =>
  rows.flatMap((row, i) => {
    const earlier = rows[i - 1];
    const isCopy =
      earlier?.type === row.type &&
      !row.copied.includes("d") &&
      FIGURES_OF_PIPE.every((name) => earlier.inputs[name] === row.inputs[name]);
    if (!isRun(row.type) || !(isCopy || (row.inputs.n as number) > 1)) return [];
    return about(
      row,
      CODES.inSeries,
      "note",
      "these like pipes are in series: give each its own link if they lie side by side",
    );
  });

export function linkWarnings(state: LinkState, liquid: Liquid): Warning[] {
  const { rows, Q } = state;
  const walked = walk(state, liquid);
  // What is said of the entries is said in the order in which they were written.
  const segments = rows.map((row) => (isLineRow(row) ? segmentOf(row) : undefined));
  const notes = segments.flatMap((segment, i) =>
    segment ? notesOn(segment, segments[i - 1]).map((note) => ofRow(segment.place, note)) : [],
  );
  return [
    ...pumpWarnings(state, liquid, walked),
    ...regulatorWarnings(state, walked),
    ...riseWarnings(state),
    ...twinWarnings(state),
    ...notes,
    ...(Q < 0 ? segments.flatMap((segment) => (segment ? reversalWarnings(segment) : [])) : []),
    ...(Q ? walked.runs.flat().flatMap((station) => stationWarnings(station, [])) : []),
    ...(Q < 0 ? segments.flatMap((segment) => (segment ? ownReversal(segment, Q, liquid) : [])) : []),
  ];
}

/** What a component that takes either flow says of running backwards. */
function ownReversal({ model, inputs, place }: Segment, Q: number, { rho, nu }: Liquid): Warning[] {
  const rules = model.validity.filter(({ code }) => code === "reverse-flow");
  return warningsFrom(rules, model, { ...inputs, Q, rho, nu }).map((warning) => ofRow(place, warning));
}
