// A network with a liquid in it, solved.
import { g } from "../constants";
import { abs } from "../math";
import { HydraulicsError } from "../model/errors";
import type { Row } from "../model/table";
import { END_TOLERANCE } from "../pumps/interpolation";
import { amount, say } from "../wording/message";
import { sizedRow } from "./balancing";
import type { Control, Edge, Graph, State } from "./graph";
import { faultIn, Layout, type Link, type NetworkNode } from "./layout";
import { emitterEdge, headOf, LinkLaw, pressureOf, withDensity, type Liquid } from "./link-law";
import { solveGraph } from "./solve-graph";
import { throttling } from "./valve-rules";

export interface NodeState {
  node: NetworkNode;
  /** NaN in a part that is shut off. */
  H: number;
  p: number;
  /** What leaves the network here, an emitter's flow included. At a known pressure it is a result. */
  demand: number;
  /** By its links. */
  inflow: number;
  outflow: number;
}

export interface LinkState {
  link: Link;
  law: LinkLaw;
  edge: Edge;
  from: NodeState;
  to: NodeState;
  Q: number;
  state: State;
  /** What its valve or its sized row takes beyond the open loss, Pa. */
  throttled: number;
  /** With any size that was found. A row that is not needed stays unknown. */
  rows: Row[];
}

/** An idle loop only halves its flow in each step, so one this far below its usual flow counts as none. */
const IDLE = 1e-9;
/** A row that has less than this head to take, in m, is not needed. */
const NOTHING_TO_SPARE = 1e-6;
const MOST_NAMED = 5;

function starved(nodes: NetworkNode[], deficit: number): HydraulicsError {
  const having = nodes.filter(({ row }) => row.inputs.demand);
  const named = having.length ? having : nodes;
  const names =
    named
      .slice(0, MOST_NAMED)
      .map(({ name }) => `"${name}"`)
      .join(", ") + (named.length > MOST_NAMED ? " and more" : "");
  const [fault, cause] =
    deficit > 0
      ? ["of the demand at", "no open path brings it from"]
      : ["of the supply at", "no open path takes it to"];
  return faultIn(
    named[0].row,
    "demand",
    say`${amount("flow", abs(deficit))} ${fault} ${names} cannot flow: ${cause} a known pressure, or valves hold it back`,
    "no-solution",
  );
}

function unsettled({ rows: [row] }: Link, { loss, usual }: Edge): HydraulicsError {
  const reason =
    loss(usual) === loss(0)
      ? "nothing limits the flow, since this link and its path between known pressures lose nothing"
      : "the flows and the valves do not settle, least of all in this link";
  return faultIn(row, "links", reason, "no-solution");
}

function checkPump({ link: { pump }, law, Q, state }: LinkState): void {
  if (!pump || !law.pump || (state === "shut" && !(law.pump.least && pump.curve))) return;
  const { least, most } = law.pump;
  if (Q >= least * (1 - END_TOLERANCE) && Q <= most * (1 + END_TOLERANCE)) return;
  const { row, curve } = pump;
  if (!curve) throw faultIn(row, "power", "a pump of fixed power cannot run with its flow shut off", "no-solution");
  const lead =
    Q > most
      ? "the network needs so little head that the pump runs off its curve"
      : "the network needs more head than the pump gives at any of its points";
  throw faultIn(row, "curve", curve.outside(lead, most / curve.most).reason, "no-solution");
}

function withSizes({ link, Q, edge, throttled }: LinkState, liquid: Liquid): Row[] {
  const { regulator, rows } = link;
  if (!regulator?.unknown || !edge.forward) return rows;
  const { set } = edge.control as Control;
  if (Q < set * (1 - 1e-8)) {
    const [reached, wanted] = [Q, set].map((flow) => amount("flow", flow));
    throw faultIn(
      regulator,
      "set",
      say`even without this row the link carries only ${reached}, and not ${wanted}`,
      "no-solution",
    );
  }
  if (Number.isNaN(throttled))
    throw faultIn(
      regulator,
      "set",
      "other links already fix this flow, so nothing settles its size: give one of them a size",
      "no-solution",
    );
  if (throttled < NOTHING_TO_SPARE * liquid.rho * g) return rows;
  return rows.map((row) => (row === regulator ? sizedRow(row, Q, throttled, liquid) : row));
}

export class SteadyState {
  readonly nodes = new Map<NetworkNode, NodeState>();
  readonly links = new Map<Link, LinkState>();

  constructor(
    readonly layout: Layout,
    readonly liquid: Liquid,
  ) {
    const { rho } = liquid;
    const free = layout.nodes.filter(({ isKnown }) => !isKnown);
    const known = layout.nodes.filter(({ isKnown }) => isKnown);
    const emitting = free.filter(({ row }) => row.inputs.emitter);
    const numbers = new Map([...free, ...known].map((node, i) => [node, i]));
    const numberOf = (node: NetworkNode): number => numbers.get(node) as number;
    const laws = layout.links.map((link) => new LinkLaw(link, liquid));
    const graph: Graph = {
      demands: free.map(({ row }) => withDensity(row, "demand", rho)),
      knownHeads: [
        ...known.map((node) =>
          node.row.inputs.p ? headOf(node, node.row.inputs.p as number, rho) : (node.row.inputs.H as number),
        ),
        ...emitting.map(({ z }) => z),
      ],
      edges: [
        ...laws.map((law) => law.edge(numberOf(law.link.from), numberOf(law.link.to))),
        ...emitting.map((node, i) => emitterEdge(node, numberOf(node), numbers.size + i, rho)),
      ],
    };

    const { Q, H, states, zones, restless } = solveGraph(graph);
    if (restless !== undefined)
      throw unsettled(
        layout.links[restless] ?? emitting[restless - laws.length].links[0] ?? layout.links[0],
        graph.edges[restless],
      );
    const lacking = zones.find((zone) => zone?.deficit);
    if (lacking)
      throw starved(
        lacking.nodes.map((i) => free[i]),
        lacking.deficit,
      );

    const flowIn = (i: number): number => (abs(Q[i]) < IDLE * graph.edges[i].usual ? 0 : Q[i]);
    for (const node of layout.nodes) {
      const i = numberOf(node);
      const head = zones[i] ? NaN : H[i];
      const p = (node.row.inputs.p as number) || pressureOf(node, head, rho);
      this.nodes.set(node, { node, H: head, p, demand: graph.demands[i] ?? 0, inflow: 0, outflow: 0 });
    }
    emitting.forEach((node, i) => (this.of(node).demand += flowIn(laws.length + i)));
    laws.forEach((law, i) => this.addLink(law, graph.edges[i], flowIn(i), states[i]));
    for (const node of known.map((each) => this.of(each))) {
      const net = node.inflow - node.outflow;
      // At the vessel of a closed circuit only rounding is left.
      node.demand = abs(net) < 1e-12 * node.inflow ? 0 : net;
    }
  }

  of(node: NetworkNode): NodeState {
    return this.nodes.get(node) as NodeState;
  }

  private addLink(law: LinkLaw, edge: Edge, Q: number, state: State): void {
    const { link } = law;
    const [from, to] = [this.of(link.from), this.of(link.to)];
    (Q > 0 ? from : to).outflow += abs(Q);
    (Q > 0 ? to : from).inflow += abs(Q);
    const throttled = state === "regulating" ? this.liquid.rho * g * throttling(edge, Q, from.H - to.H) : 0;
    const result: LinkState = { link, law, edge, from, to, Q, state, throttled, rows: link.rows };
    if (edge.forward) checkPump(result);
    result.rows = withSizes(result, this.liquid);
    this.links.set(link, result);
  }
}
