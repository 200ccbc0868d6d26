// The part of a solved network that `of` names: a link, a node, both if they share the name, or the whole.
import { abs, min } from "../math";
import { HydraulicsError, invalid, noSolution } from "../model/errors";
import { ASSUMED, type Inputs, type Values } from "../model/parameters";
import { main, output } from "../model/quantities";
import type { ReportRow, Solution } from "../model/subject";
import { readingNote, type Warning } from "../wording/remarks";
import { linkWarnings, nodeWarnings } from "./checks";
import type { Link, NetworkNode } from "./layout";
import { linkValues, PUMP_OUTPUTS, pumpValues, velocityOf } from "./link-values";
import { linkRowOf, nodeRowOf, pumpRowOf } from "./reports";
import { SteadyState, type LinkState, type NodeState } from "./steady-state";

export const WHOLE_OUTPUTS = {
  Qtotal: main(output("Flow into the network", "flow")),
  pLowest: main(output("Lowest pressure at a junction, absolute", "pressure")),
  pHighest: main(output("Highest pressure at a node, absolute", "pressure")),
  Vhighest: main(output("Highest velocity in a pipe", "velocity")),
  Qlargest: main(output("Largest flow in a link", "flow")),
};

export const NODE_OUTPUTS = {
  H: output("Total head of a node, or head of a pump", "head"),
  p: output("Pressure of a node, absolute", "pressure"),
  demand: output("Flow that leaves at a node", "flow"),
};

export interface NetworkSolution extends Solution {
  steady: SteadyState;
}

function wholeValues({ nodes, links }: SteadyState): Values {
  const all = [...nodes.values()].filter(({ p }) => !Number.isNaN(p));
  const junctions = all.filter(({ node }) => !node.isKnown);
  const largest = (values: number[]): number =>
    values.reduce((most, value) => (value > most ? value : most), -Infinity);
  return {
    Qtotal: all.reduce((sum, { demand }) => sum - min(demand, 0), 0),
    pLowest: -largest((junctions.length ? junctions : all).map(({ p }) => -p)),
    pHighest: largest(all.map(({ p }) => p)),
    Vhighest: largest([0, ...[...links.values()].map((link) => abs(velocityOf(link)))]),
    Qlargest: largest([...links.values()].map(({ Q }) => abs(Q))),
  };
}

function lackOf(name: string, of: string, link?: LinkState, node?: NodeState): HydraulicsError {
  const ofNode = name in NODE_OUTPUTS;
  if (!of) return invalid("of", `${name} needs "of", the name of a ${ofNode ? "node" : "link"}`);
  if (ofNode && node) return noSolution(`no open link joins "${of}" to a known pressure, so it has none`);
  if (!link)
    return invalid("of", `"${of}" is a node, and ${name} is a link's${name === "Q" ? ': ask for "demand"' : ""}`);
  const ofPump = name in PUMP_OUTPUTS || (name === "H" && link.link.pump);
  if (ofNode && !ofPump)
    return invalid(
      "of",
      `"${of}" is a link, and ${name} is a node's${name === "demand" ? "" : `: ask for "d${name.toUpperCase()}"`}`,
    );
  if (ofPump && !link.link.pump) return invalid("of", `the link "${of}" has no pump`);
  if (link.state === "shut") return noSolution(`the link "${of}" is shut, and has no ${name}`);
  if (ofPump)
    return (
      link.link.pump?.curve?.lacks(name, { [name]: NaN, Qpump: link.Q }) ??
      noSolution(`a pump of fixed power has no ${name}`)
    );
  return noSolution(
    link.link.regulator?.unknown === name
      ? `the link "${of}" carries its set flow without that row`
      : `the link "${of}" has no single ${name}`,
  );
}

/** Gives the solution for any `of`. All that is worked out for one is kept for the next. */
export function picker(steady: SteadyState): (inputs: Inputs) => NetworkSolution {
  const { layout, liquid, links, nodes } = steady;
  const whole = wholeValues(steady);
  let allWarnings: Warning[] | undefined;

  return (inputs) => {
    const of = inputs.of as string;
    const [link, node] = [
      links.get(layout.linkNames.get(of) as Link),
      nodes.get(layout.nodeNames.get(of) as NetworkNode),
    ];
    if (of && !link && !node)
      throw invalid(
        "of",
        `of is "${of}", but the network has no such link or node${layout.linkNames.offer(of) || layout.nodeNames.offer(of)}`,
      );
    const values: Values = {
      ...whole,
      ...(link && linkValues(link, liquid)),
      ...(link?.link.pump && pumpValues(link, liquid)),
      ...(node && { H: node.H, p: node.p, demand: node.demand }),
    };
    const own = (): [LinkState[], NodeState[]] =>
      of ? [link ? [link] : [], node ? [node] : []] : [[...links.values()], [...nodes.values()]];
    function warnings(): Warning[] {
      const [ownLinks, ownNodes] = own();
      return [
        ...ownNodes.flatMap((each) => nodeWarnings(each, liquid)),
        ...ownLinks.flatMap((each) => linkWarnings(each, liquid)),
      ];
    }
    function report(name: string): ReportRow[] {
      const [ownLinks, ownNodes] = own();
      if (name === "nodes") return ownNodes.map(nodeRowOf);
      return name === "links"
        ? ownLinks.map((each) => linkRowOf(each, liquid))
        : ownLinks.filter((each) => each.link.pump).map((each) => pumpRowOf(each, liquid));
    }
    const places = new Set(
      [...(link?.link.rows ?? []), ...(node ? [node.node.row] : [])].map(
        ({ place }) => `${place.table} ${place.number}`,
      ),
    );
    const shared =
      node && link?.link.pump
        ? [readingNote(ASSUMED, `"${of}" names a node and a pump: H is the node's, and Hpump the pump's`)]
        : [];
    return {
      inputs,
      values,
      steady,
      warnings: () => (of ? [...warnings(), ...shared] : (allWarnings ??= warnings())),
      report,
      lacks: (name) => (Number.isFinite(values[name]) ? undefined : lackOf(name, of, link, node)),
      concerns: of ? ({ table, number }) => places.has(`${table} ${number}`) : undefined,
    };
  };
}
