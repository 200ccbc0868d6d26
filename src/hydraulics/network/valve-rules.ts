// When a one-way link or a control valve must change its state.
import { FLOW_NOISE, type Control, type Edge, type Flows, type Graph, type State } from "./graph";
import type { Zones } from "./zones";

/** Heads that differ by less than this, in m, are equal. */
const HEAD_NOISE = 1e-9;
/** Stands for the head of a zone that is drained or filled without end. */
const RUNAWAY_HEAD = 1e12;

export interface Change {
  edge: number;
  state: State;
  sense?: number;
}

/** What an edge's valve throttles away, in m. */
export const throttling = (edge: Edge, Q: number, drop: number): number => drop - edge.loss(Q) - edge.threshold;

/** How far a pressure valve's node is past its setting, on the side on which the valve closes. */
export const excessHead = ({ holds, set }: Control, Hfrom: number, Hto: number): number =>
  holds === "upstream" ? set - Hfrom : Hto - set;

function whenShut(edge: Edge, Hfrom: number, Hto: number): Omit<Change, "edge"> | undefined {
  const { forward, backward, threshold, control } = edge;
  const drive = Hfrom - Hto - edge.loss(0);
  const isHeld = control && control.holds !== "flow" && excessHead(control, Hfrom, Hto) > -HEAD_NOISE;
  if (forward && !isHeld && drive > threshold + HEAD_NOISE) return { state: "open", sense: 1 };
  return backward && drive < -threshold - HEAD_NOISE ? { state: "open", sense: -1 } : undefined;
}

function whenFlowing(edge: Edge, state: State, Q: number, sense: number, Hfrom: number, Hto: number): State {
  const { forward, backward, threshold, control, usual } = edge;
  if (sense * Q < -FLOW_NOISE * usual && (threshold || !forward || !backward)) return "shut";
  if (!control) return state;
  if (state === "regulating") return throttling(edge, Q, Hfrom - Hto) < -HEAD_NOISE ? "open" : state;
  if (control.holds === "flow") return Q > control.set * (1 + FLOW_NOISE) ? "regulating" : state;
  return excessHead(control, Hfrom, Hto) > HEAD_NOISE ? "regulating" : state;
}

/** The edges that break their rule, each with the state that it should have. */
export function brokenRules({ edges }: Graph, { Q, H, states, senses }: Flows, zones: Zones): Change[] {
  /** A zone that lacks nothing still fills, through any shut link that lets it. */
  function headOf(node: number, other: number, fills: boolean): number {
    const zone = zones[node];
    if (!zone || zone === zones[other]) return H[node];
    return zone.deficit ? -Math.sign(zone.deficit) * RUNAWAY_HEAD : fills && !zones[other] ? -RUNAWAY_HEAD : H[node];
  }
  const changes: Change[] = [];
  edges.forEach((edge, i) => {
    const { from, to, forward, backward, threshold, control } = edge;
    if (forward && backward && !threshold && !control) return;
    const isShut = states[i] === "shut";
    const [Hfrom, Hto] = [headOf(from, to, isShut && backward), headOf(to, from, isShut && forward)];
    // The heads inside a zone have no level for a setting to be held against.
    const isLoose = zones[from] && zones[from] === zones[to] && control && control.holds !== "flow";
    const own = isLoose ? { ...edge, control: undefined } : edge;
    const change = isShut
      ? whenShut(own, Hfrom, Hto)
      : { state: whenFlowing(own, isLoose ? "open" : states[i], Q[i], senses[i], Hfrom, Hto) };
    if (change && change.state !== states[i]) changes.push({ edge: i, ...change });
  });
  return changes;
}
