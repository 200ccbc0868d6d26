// The junctions, reservoirs and tanks of a file at time zero, in its own units.
import { FOOT } from "../hydraulics/constants";
import type { Options } from "./options";
import { byId, InpLine, linesIn, shortQuote, type Sections } from "./sections";

export interface InpNode {
  id: string;
  z: number;
  demand: number;
  emitter: number;
  /** Of the liquid in a tank or a reservoir. A junction has none. */
  depth?: number;
  isTank?: boolean;
  isEmpty?: boolean;
  isFull?: boolean;
}

/** EPANET's tolerance on a level, in m. */
const LEVEL_TOLERANCE = 0.0005 * FOOT;

/** A line too short for a tank is a reservoir, in either section. */
function vesselOf(line: InpLine, { factorOf, isUS }: Options): Omit<InpNode, "id" | "demand" | "emitter"> {
  const z = line.value(1, "the level");
  if (line.words.length <= 3) return { z: z * (factorOf(line, 2) ?? 1), depth: 0 };
  const [depth, least, most] = ["depth", "least depth", "greatest depth"].map((what, i) =>
    line.value(i + 2, `the tank's ${what}`, "nonNegative"),
  );
  if (!line.value(5, "the tank's diameter", "nonNegative")) return { z, depth };
  if (depth < least || depth > most)
    throw line.fault(`the tank's depth is ${depth}, but must be from ${least} to ${most}`);
  const tolerance = LEVEL_TOLERANCE / (isUS ? FOOT : 1);
  return {
    z,
    depth,
    isTank: true,
    isEmpty: depth <= least + tolerance,
    isFull: depth >= most - tolerance && line.keyword(8) !== "YES",
  };
}

/** The node or the link that a line names. */
export function named<Item>(items: Map<string, Item>, line: InpLine, index: number, noun: string): Item {
  const id = line.word(index, `the ${noun}`);
  const item = items.get(id);
  if (!item) throw line.fault(`there is no ${noun} ${shortQuote(id)}`);
  return item;
}

export function newId(items: Map<string, unknown>, line: InpLine, noun: string): string {
  const id = line.word(0, "the id");
  if (items.has(id)) throw line.fault(`there is a ${noun} ${shortQuote(id)} already`);
  return id;
}

export function readNodes(sections: Sections, options: Options): Map<string, InpNode> {
  const nodes = new Map<string, InpNode>();
  const demandIn = (line: InpLine, index: number): number =>
    line.value(index, "the demand", "any", 0) * (options.factorOf(line, index + 1, true) ?? 1) * options.demandFactor;
  for (const line of linesIn(sections, "JUNCTIONS")) {
    const id = newId(nodes, line, "node");
    nodes.set(id, { id, z: line.value(1, "the level", "any", 0), demand: demandIn(line, 2), emitter: 0 });
  }
  for (const line of linesIn(sections, "RESERVOIRS", "TANKS")) {
    const id = newId(nodes, line, "node");
    nodes.set(id, { id, demand: 0, emitter: 0, ...vesselOf(line, options) });
  }

  const junctionIn = (line: InpLine): InpNode => {
    const node = named(nodes, line, 0, "node");
    if (node.depth !== undefined && line.value(1, "the value"))
      throw line.fault(`${shortQuote(node.id)} is no junction`);
    return node;
  };
  // These take the place of the demand in [JUNCTIONS].
  for (const lines of byId(linesIn(sections, "DEMANDS")).values())
    junctionIn(lines[0]).demand = lines.reduce((sum, line) => sum + demandIn(line, 1), 0);
  for (const line of linesIn(sections, "EMITTERS"))
    junctionIn(line).emitter = line.value(1, "the coefficient", "nonNegative");
  return nodes;
}
