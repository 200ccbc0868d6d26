// A network's tables as nodes and the links between them, before there is any liquid.
import { HydraulicsError, invalid, type ErrorCode } from "../model/errors";
import type { Values } from "../model/parameters";
import type { Row, Tables } from "../model/table";
import { PumpCurve } from "../pumps/curve";
import type { Message } from "../wording/message";
import { LINK_PUMP, SIZES, type LinkRowType } from "./link-rows";
import { NameIndex } from "./name-index";
import { MOST_LINKS } from "./tables";

export interface NetworkNode {
  name: string;
  row: Row;
  z: number;
  isKnown: boolean;
  links: Link[];
}

export interface Link {
  name: string;
  from: NetworkNode;
  to: NetworkNode;
  rows: Row[];
  /** Its pump, with the curve unless it has a fixed power. */
  pump?: { row: Row; curve?: PumpCurve };
  /** Its control valve, or the row that balances it. */
  regulator?: Row;
}

/** Each takes a solution of the whole network's equations, in every step. */
const MOST_PRESSURE_VALVES = 200;

export const typeOf = ({ type }: Row): LinkRowType => type;
const textOf = ({ inputs }: Row, name: string): string => inputs[name] as string;

export const faultIn = ({ place }: Row, input: string, reason: string | Message, code?: ErrorCode): HydraulicsError =>
  new HydraulicsError(reason, code, input, place);

/** A row with any of these columns starts a group. */
function groupsOf(rows: Row[], columns: string[]): Row[][] {
  const groups: Row[][] = [];
  for (const row of rows) {
    if (!groups.length || columns.some((column) => row.inputs[column])) groups.push([]);
    groups[groups.length - 1].push(row);
  }
  return groups;
}

const usedTwice = (row: Row, noun: string, name: string, { place }: Row): HydraulicsError =>
  faultIn(row, noun, `row ${place.number} has a ${noun} "${name}" too`);

function nodeOf(row: Row): NetworkNode {
  const { z, p, H, demand, emitter, exponent } = row.inputs as Values;
  const name = textOf(row, "node") || row.tag;
  const hasHead = !Number.isNaN(H);
  if (!name) throw faultIn(row, "node", "node is blank or 0, but must be a name");
  if (p && hasHead) throw faultIn(row, "H", "the node has both p and H: leave one of them blank");
  if ((p || hasHead) && (demand || emitter))
    throw faultIn(
      row,
      demand ? "demand" : "emitter",
      "a node with a known pressure gives or takes whatever flows: leave the pressure or the demand blank",
    );
  if (exponent && (exponent < 0.1 || exponent > 3))
    throw faultIn(row, "exponent", `exponent is ${exponent}, but must be from 0.1 to 3`);
  return { name, row, z, isKnown: Boolean(p) || hasHead, links: [] };
}

export class Layout {
  readonly nodes: NetworkNode[];
  readonly links: Link[];
  readonly nodeNames = new NameIndex<NetworkNode>();
  readonly linkNames = new NameIndex<Link>();
  private readonly curves = new NameIndex<{ curve: PumpCurve; row: Row }>();
  private readonly curveList: PumpCurve[];

  constructor({ links, nodes, curves }: Tables) {
    const groups = groupsOf(links, ["link", "from", "to"]);
    if (!groups.length) throw invalid("links", "the network has no links");
    if (groups.length > MOST_LINKS)
      throw invalid("links", `the network has ${groups.length} links, and the limit is 10,000`);
    this.nodes = nodes.map(nodeOf);
    for (const node of this.nodes) {
      const earlier = this.nodeNames.add(node.name, node);
      if (earlier) throw usedTwice(node.row, "node", node.name, earlier.row);
    }
    this.curveList = groupsOf(curves, ["curve"]).map((rows) => {
      const [row] = rows;
      const curve = new PumpCurve(
        rows,
        rows.some(({ inputs }) => inputs.shape === "straight"),
      );
      const earlier = this.curves.add(textOf(row, "curve"), { curve, row });
      if (earlier) throw usedTwice(row, "curve", textOf(row, "curve"), earlier.row);
      return curve;
    });
    this.links = groups.map((rows) => this.linkOf(rows));

    if (!this.nodes.some(({ isKnown }) => isKnown)) {
      throw invalid(
        "nodes",
        'no node has a known pressure: write "atm" or "0 barg" under p for a tank or an expansion vessel, since a bare 0 is read as blank',
      );
    }
    const valves = this.links.filter(({ regulator }) => regulator && (typeOf(regulator).holds ?? "flow") !== "flow");
    if (valves.length > MOST_PRESSURE_VALVES)
      throw invalid(
        "links",
        `the network has ${valves.length} pressure valves, and the limit is ${MOST_PRESSURE_VALVES}`,
      );
  }

  private endOf(row: Row, end: "from" | "to"): NetworkNode {
    const name = textOf(row, end);
    const node = this.nodeNames.get(name);
    if (node) return node;
    throw faultIn(
      row,
      end,
      name
        ? `${end} is "${name}", but the table of nodes has no such node${this.nodeNames.offer(name)}`
        : `${end} is blank or 0, but the first row of a link must name both of its nodes`,
    );
  }

  private curveOf(row: Row, link: string): PumpCurve | undefined {
    const name = textOf(row, "curve");
    if (row.inputs.power && name)
      throw faultIn(row, "power", "the pump has both a curve and a power: leave one of them blank");
    if (row.inputs.power) return undefined;
    const [only, second] = this.curveList;
    if (!only)
      throw faultIn(row, "curve", "a pump needs its curve: give the table of curves as NETWORK's last argument");
    const found =
      this.curves.get(name || link)?.curve ?? (!second && (!name || this.curves.get("")) ? only : undefined);
    if (found) return found;
    throw faultIn(
      row,
      "curve",
      name
        ? `curve is "${name}", but the table of curves has no such curve${this.curves.offer(name)}`
        : "curve is blank, but there are several",
    );
  }

  private linkOf(rows: Row[]): Link {
    const [first] = rows;
    const [from, to] = [this.endOf(first, "from"), this.endOf(first, "to")];
    if (from === to) throw faultIn(first, "to", `the link starts and ends at "${to.name}": put a node between`);
    const own = textOf(first, "link");
    const link: Link = { name: own || first.tag || `${from.name}-${to.name}`, from, to, rows };
    const earlier = this.linkNames.add(link.name, link);
    if (earlier && own) throw usedTwice(first, "link", own, earlier.rows[0]);
    if (earlier) this.linkNames.add((link.name += ` (row ${first.place.number})`), link);

    for (const row of rows) {
      const { holds, id } = typeOf(row);
      if (id === LINK_PUMP.id) {
        if (link.pump) throw faultIn(row, "component", "a link may have one pump: put a node between the two");
        link.pump = { row, curve: this.curveOf(row, link.name) };
      }
      checkMark(row);
      if (!holds && !row.unknown) continue;
      if (link.regulator)
        throw faultIn(
          row,
          "component",
          "a link may have one control valve or one row to be sized: put a node between the two",
        );
      link.regulator = row;
    }
    from.links.push(link);
    to.links.push(link);
    return link;
  }
}

/** A size to be found and the flow that it is for go together. */
function checkMark(row: Row): void {
  const { unknown, inputs, type } = row;
  const isComponent = "model" in type;
  if (unknown && !(isComponent && SIZES.includes(unknown)))
    throw faultIn(row, unknown, `${unknown} is "?", but a network finds only a plate's d0 or a valve's Kv`);
  if (unknown && !inputs.set)
    throw faultIn(row, "set", `${unknown} is "?", so set must be the flow that the link is to carry`);
  if (isComponent && !unknown && inputs.set)
    throw faultIn(row, "set", 'set is a flow to balance to: write "?" for the bore or the Kv, or leave set blank');
}
