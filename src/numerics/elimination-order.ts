/** The order in which to eliminate a graph's nodes, and the neighbours that each has when its turn comes. */
export interface Elimination {
  order: number[];
  neighbours: number[][];
}

/**
 * By minimum degree (Tinney and Walker, 1967), which keeps a sparse matrix sparse. Undefined where a factorisation
 * would take more than `mostWork` multiplications.
 */
export function eliminationOrder(size: number, edges: [number, number][], mostWork: number): Elimination | undefined {
  const joined = Array.from({ length: size }, (): number[] => []);
  for (const [a, b] of edges) {
    joined[a].push(b);
    joined[b].push(a);
  }
  const neighbours = joined.map((list) => [...new Set(list)]);
  // A node is filed again whenever its degree changes, and its older entries are passed over.
  const byDegree: number[][] = [];
  neighbours.forEach(({ length }, node) => (byDegree[length] ??= []).push(node));

  const isGone = new Uint8Array(size);
  const seenBy = new Int32Array(size);
  const order: number[] = [];
  let [degree, visit, work] = [0, 0, 0];
  while (order.length < size) {
    const node = byDegree[degree]?.pop();
    if (node === undefined) degree++;
    if (node === undefined || isGone[node] || neighbours[node].length !== degree) continue;
    const clique = neighbours[node];
    work += degree ** 2 / 2;
    if (work > mostWork) return undefined;
    isGone[node] = 1;
    order.push(node);
    for (const other of clique) {
      const list = neighbours[other];
      list[list.indexOf(node)] = list[list.length - 1];
      list.pop();
      if (clique.length > 1) {
        seenBy[other] = ++visit;
        for (const each of list) seenBy[each] = visit;
        for (const each of clique) if (seenBy[each] !== visit) list.push(each);
      }
      (byDegree[list.length] ??= []).push(other);
      degree = Math.min(degree, list.length);
    }
  }
  return { order, neighbours };
}
