import { conducts, FLOW_NOISE, type Flows, type Graph } from "./graph";

/** Nodes that are tied to each other, but to no known head. */
export interface Zone {
  nodes: number[];
  /** The flow that it lacks, or 0 where its demands and its regulated flows balance. */
  deficit: number;
}

/** By node, the zone that it is in, if any. */
export type Zones = (Zone | undefined)[];

export function floatingZones({ demands, knownHeads, edges }: Graph, { states, Q }: Flows): Zones {
  const free = demands.length;
  // All known heads count as the one node `free`, which is the root of its set.
  const parents = Int32Array.from({ length: free + knownHeads.length + 1 }, (_, node) => Math.min(node, free));
  function rootOf(node: number): number {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  }
  const needs = Float64Array.from(demands);
  const sizes = needs.map(Math.abs);
  edges.forEach((edge, i) => {
    const { from, to } = edge;
    if (conducts(edge, states[i])) {
      const [a, b] = [rootOf(from), rootOf(to)];
      parents[Math.min(a, b)] = Math.max(a, b);
      return;
    }
    for (const [node, sign] of [
      [from, 1],
      [to, -1],
    ].filter(([node]) => node < free)) {
      needs[node] += sign * Q[i];
      sizes[node] += Q[i];
    }
  });

  const byRoot = new Map<number, Zone & { size: number }>();
  const zones = demands.map((_, node) => {
    const root = rootOf(node);
    if (root === free) return undefined;
    const zone = byRoot.get(root) ?? { nodes: [], deficit: 0, size: 0 };
    byRoot.set(root, zone);
    zone.nodes.push(node);
    zone.deficit += needs[node];
    zone.size += sizes[node];
    return zone;
  });
  for (const zone of byRoot.values()) if (Math.abs(zone.deficit) <= FLOW_NOISE * zone.size) zone.deficit = 0;
  return zones;
}
