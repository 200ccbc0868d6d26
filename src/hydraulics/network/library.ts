import type { LineRow } from "../line/library";
import { callable, type ResultOf } from "../model/callable";
import type { ReportRow } from "../model/subject";
import type { CurvePoint } from "../pumps/pump";
import { LINK_OUTPUTS } from "./link-values";
import { NETWORK } from "./network";
import { NODE_OUTPUTS, WHOLE_OUTPUTS } from "./picked";

/** A row of a line, a pump or a control valve. One with `from` and `to` starts a link, and the next ones go on with it. */
export interface LinkRow extends LineRow {
  link?: string;
  from?: string;
  to?: string;
  /** A pump's speed ratio, a valve's pressure or flow, or the flow that a row with "?" for its size is to carry. */
  set?: number;
  curve?: string;
  status?: "open" | "closed" | "forward" | "backward" | "two-way";
}

export interface NodeRow {
  node: string;
  /** Its level, m. */
  z?: number;
  /** A known pressure, absolute, or else a known head. */
  p?: number;
  H?: number;
  /** What leaves the network here, m³/s. */
  demand?: number;
  /** In m³/s/Pa^0.5. */
  emitter?: number;
  exponent?: number;
}

interface NetworkInputs {
  links: LinkRow[];
  nodes: NodeRow[];
  /** A point with `curve` starts one, and the next ones go on with it. */
  curves?: (CurvePoint & { curve?: string; shape?: "smooth" | "straight" })[];
  rho: number;
  nu: number;
  pv?: number;
  /** The link or the node whose outputs are wanted, in place of all. */
  of?: string;
}

type Results = Record<"links" | "nodes" | "pumps", ReportRow["cells"][]>;

/** The flows and pressures of a network. `links`, `nodes` and `pumps` have a row for each. */
export const network = callable<
  NetworkInputs,
  ResultOf<typeof WHOLE_OUTPUTS & typeof LINK_OUTPUTS & typeof NODE_OUTPUTS> & Results
>(NETWORK);
