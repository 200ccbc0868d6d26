// One step of the gradient method of Todini and Pilati (1988), written as corrections to the heads and the flows.
import { ConductanceMatrix } from "../../numerics/conductance-matrix";
import { solveDense } from "../../numerics/dense";
import { conducts, heldNode, type Control, type Edge, type Flows, type Graph } from "./graph";
import { excessHead, type Change } from "./valve-rules";
import type { Zones } from "./zones";

/** In m: the least loss at its usual flow that sets an edge's scale. */
const LEAST_LOSS = 1e-3;
/** A valve that moves its node by less than this for each metre that it throttles has no say over it. */
const LEAST_SAY = 1e-9;
const MOST_HALVINGS = 30;

export interface Step {
  /** The largest correction of a flow, over that flow, and the edge that has it. */
  change: number;
  worst: number;
  /** The largest miss of an edge's law before the step, over the heads at its ends. */
  miss: number;
  /** What the pressure valves that have no say over their nodes must do. */
  changes: Change[];
}

export class Newton {
  private readonly slots: Int32Array;
  /** By edge: the slope of its law near its usual flow, its conductance, its miss, and the correction of its flow. */
  private readonly scales: Float64Array;
  private readonly c: Float64Array;
  private readonly r: Float64Array;
  private readonly dQ: Float64Array;
  /** Its loss at the flow that was tried last, which is mostly the next one. */
  private readonly triedFlows: Float64Array;
  private readonly triedLosses: Float64Array;
  private readonly pressureValves: number[];
  private isFirst = true;

  constructor(
    private readonly graph: Graph,
    private readonly matrix: ConductanceMatrix,
    private readonly flows: Flows,
  ) {
    const { edges, demands } = graph;
    this.slots = Int32Array.from(edges, ({ from, to }) =>
      Math.max(from, to) < demands.length ? matrix.slotOf(from, to) : -1,
    );
    this.scales = Float64Array.from(
      edges,
      ({ loss, usual }) => Math.max(Math.abs(loss(usual) - loss(usual / 2)), LEAST_LOSS) / usual,
    );
    [this.c, this.r, this.dQ, this.triedFlows, this.triedLosses] = Array.from({ length: 5 }, () =>
      new Float64Array(edges.length).fill(NaN),
    );
    // Of two that hold one node, the one that is further open comes first, and has the say.
    const openness = (i: number): number => excessHead(edges[i].control as Control, 0, 0);
    this.pressureValves = [...edges.keys()]
      .filter((i) => edges[i].control && edges[i].control.holds !== "flow")
      .sort((a, b) => openness(a) - openness(b));
  }

  private lossAt(i: number, Q: number): number {
    if (Q !== this.triedFlows[i]) this.triedLosses[i] = this.graph.edges[i].loss((this.triedFlows[i] = Q));
    return this.triedLosses[i] + this.flows.senses[i] * this.graph.edges[i].threshold;
  }

  /** The slope is held above 0, and never the law, so that the answer stays exact. */
  private linearise(i: number, edge: Edge): void {
    const { Q, H, states } = this.flows;
    if (states[i] !== "open") {
      // A pressure valve's throttling is one more unknown, so any conductance serves for it.
      this.c[i] = conducts(edge, states[i]) ? edge.usual / LEAST_LOSS : 0;
      this.r[i] = 0;
      return;
    }
    const loss = this.lossAt(i, Q[i]);
    // From rest, the first step takes each law as its chord, which sets no loop spinning.
    const nudge = 1e-6 * Q[i] || (this.isFirst ? 1 : 1e-9) * edge.usual;
    const slope = (edge.loss(Q[i] + nudge) - this.triedLosses[i]) / nudge;
    this.c[i] = 1 / (slope < 0 ? 0.01 * this.scales[i] : Math.max(slope, 1e-7 * this.scales[i]));
    this.r[i] = H[edge.from] - H[edge.to] - loss;
  }

  /** The corrections of the heads with each valve's throttling as it is. They are 0 at the known heads. */
  private headCorrections(zones: Zones): Float64Array {
    const { graph, matrix, slots, c, r } = this;
    const { Q, H } = this.flows;
    const free = graph.demands.length;
    const dH = new Float64Array(H.length);
    matrix.clear();
    graph.demands.forEach((demand, node) => (dH[node] = -demand));
    graph.edges.forEach((edge, i) => {
      const { from, to } = edge;
      this.linearise(i, edge);
      dH[from] -= Q[i] + c[i] * r[i];
      dH[to] += Q[i] + c[i] * r[i];
      if (slots[i] >= 0) matrix.join(slots[i], c[i]);
      else if (Math.min(from, to) < free) matrix.ground(Math.min(from, to), c[i]);
    });
    // A zone's first node keeps its head, and makes up what the zone lacks.
    zones.forEach((zone, node) => {
      if (zone?.nodes[0] !== node) return;
      matrix.ground(node, 1);
      dH[node] += zone.deficit;
    });
    matrix.factorise();
    matrix.solve(dH.fill(0, free));
    return dH;
  }

  /** Throttles each regulating pressure valve so that its node comes to its setting. */
  private holdHeads(dH: Float64Array): Change[] {
    const { graph, matrix, c, r } = this;
    const { H, states } = this.flows;
    const valves = this.pressureValves.filter((i) => states[i] === "regulating");
    const edges = valves.map((i) => graph.edges[i]);
    const responses = edges.map(({ from, to }, k) => {
      const response = new Float64Array(H.length);
      [response[from], response[to]] = [c[valves[k]], -c[valves[k]]];
      matrix.solve(response.fill(0, graph.demands.length));
      return response;
    });
    const { x, idle } = solveDense(
      edges.map((edge) => Float64Array.from(responses, (response) => response[heldNode(edge)])),
      edges.map((edge) => (edge.control as Control).set - H[heldNode(edge)] - dH[heldNode(edge)]),
      LEAST_SAY,
    );
    responses.forEach((response, k) => {
      r[valves[k]] = -x[k];
      for (let node = 0; node < dH.length; node++) dH[node] += x[k] * response[node];
    });
    return idle.map((k) => {
      const { from, to, control } = edges[k];
      const excess = excessHead(control as Control, H[from] + dH[from], H[to] + dH[to]);
      return { edge: valves[k], state: excess > -1e-9 ? "shut" : "open" };
    });
  }

  /** The part of the step that does not overshoot the least of the network's energy by much. */
  private stepLength(): number {
    const { graph, c, dQ } = this;
    const { Q, H, states } = this.flows;
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      const length = 0.5 ** halvings;
      let excess = 0;
      graph.edges.forEach(({ from, to }, i) => {
        if (states[i] === "open")
          excess += dQ[i] * (this.lossAt(i, Q[i] + length * dQ[i]) - H[from] + H[to] - dQ[i] / (2 * c[i]));
      });
      if (excess <= 0) return length;
    }
    return 1;
  }

  /** `isCautious` needs flows that balance at each node, as they do after any step. */
  step(zones: Zones, isCautious: boolean): Step {
    const { graph, c, r, dQ } = this;
    const { Q, H, states } = this.flows;
    const dH = this.headCorrections(zones);
    this.isFirst = false;
    const step: Step = { change: 0, worst: 0, miss: 0, changes: this.holdHeads(dH) };
    graph.edges.forEach(({ from, to, usual }, i) => {
      dQ[i] = c[i] * (r[i] + dH[from] - dH[to]);
      const change = Math.abs(dQ[i]) / (Math.abs(Q[i]) + 1e-3 * usual);
      if (change > step.change || Number.isNaN(change)) [step.change, step.worst] = [change, i];
      if (states[i] === "open")
        step.miss = Math.max(step.miss, Math.abs(r[i]) / (1 + Math.abs(H[from]) + Math.abs(H[to])));
    });
    for (let node = 0; node < H.length; node++) H[node] += dH[node];
    const length = isCautious && step.miss > 1e-12 ? this.stepLength() : 1;
    graph.edges.forEach(({ usual }, i) => {
      Q[i] += length * dQ[i];
      // What rounding leaves in a dead end shrinks with each step, until a law would underflow.
      if (Math.abs(Q[i]) < 1e-20 * usual) Q[i] = 0;
    });
    return step;
  }
}
