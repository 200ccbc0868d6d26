// A network as its solver sees it: heads in m, flows in m³/s, and no components.
/** A valve that holds a flow, or the head at its link's downstream or upstream node. */
export interface Control {
  holds: "flow" | "downstream" | "upstream";
  set: number;
}

export interface Edge {
  from: number;
  to: number;
  /** The head that it loses at any flow, wide open and without its `threshold`. */
  loss(Q: number): number;
  /** A head that it loses at every flow but 0. */
  threshold: number;
  /** A flow of the usual size. */
  usual: number;
  forward: boolean;
  backward: boolean;
  control?: Control;
}

/** The nodes whose head is unknown come first. */
export interface Graph {
  demands: number[];
  knownHeads: number[];
  edges: Edge[];
}

export type State = "open" | "regulating" | "shut";

/** How a graph stands during the iteration, and at its end. */
export interface Flows {
  Q: Float64Array;
  H: Float64Array;
  states: State[];
  /** By edge, the direction in which its threshold acts. */
  senses: Int8Array;
}

export const heldNode = ({ control, from, to }: Edge): number => (control?.holds === "upstream" ? from : to);

/** Whether an edge ties the heads at its ends to each other. */
export const conducts = ({ control }: Edge, state: State): boolean =>
  state === "open" || (state === "regulating" && control?.holds !== "flow");

/** Flows this far below an edge's usual one are rounding. */
export const FLOW_NOISE = 1e-10;
