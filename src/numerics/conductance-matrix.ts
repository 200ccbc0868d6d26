import type { Elimination } from "./elimination-order";

/**
 * The sparse equations Σ c·(x here − x there) + ground·x = b at each node of a graph. Each pivot is the sum of the
 * conductances that are left at its node, so nothing is ever subtracted, however unlike they are.
 */
export class ConductanceMatrix {
  /** By node, its turn in the elimination. All else is by turn. */
  private readonly turns: Int32Array;
  /** Each turn's entries, which join it to later turns, in rising order. */
  private readonly starts: Int32Array;
  private readonly targets: Int32Array;
  private readonly weights: Float64Array;
  private readonly grounds: Float64Array;
  private readonly pivots: Float64Array;
  private readonly scratch: Float64Array;

  constructor({ order, neighbours }: Elimination) {
    const size = order.length;
    const turns = (this.turns = new Int32Array(size));
    order.forEach((node, turn) => (turns[node] = turn));
    const starts = (this.starts = new Int32Array(size + 1));
    order.forEach((node, turn) => (starts[turn + 1] = starts[turn] + neighbours[node].length));
    this.targets = new Int32Array(starts[size]);
    order.forEach((node, turn) => {
      neighbours[node].forEach((other, i) => (this.targets[starts[turn] + i] = turns[other]));
      this.targets.subarray(starts[turn], starts[turn + 1]).sort();
    });
    this.weights = new Float64Array(starts[size]);
    [this.grounds, this.pivots, this.scratch] = [0, 1, 2].map(() => new Float64Array(size));
  }

  /** Where the edge between two nodes has its conductance. */
  slotOf(a: number, b: number): number {
    const [first, second] = [Math.min(this.turns[a], this.turns[b]), Math.max(this.turns[a], this.turns[b])];
    return this.targets.indexOf(second, this.starts[first]);
  }

  clear(): void {
    this.weights.fill(0);
    this.grounds.fill(0);
  }

  join(slot: number, conductance: number): void {
    this.weights[slot] += conductance;
  }

  ground(node: number, conductance: number): void {
    this.grounds[this.turns[node]] += conductance;
  }

  factorise(): void {
    const { starts, targets, weights, grounds, pivots } = this;
    for (let turn = 0; turn < pivots.length; turn++) {
      const end = starts[turn + 1];
      let pivot = grounds[turn];
      for (let i = starts[turn]; i < end; i++) pivot += weights[i];
      pivots[turn] = pivot;
      for (let i = starts[turn]; i < end; i++) {
        const share = weights[i] / pivot;
        grounds[targets[i]] += share * grounds[turn];
        // The later neighbours of this turn are all among those of its neighbour, in the same order.
        for (let j = i + 1, slot = starts[targets[i]]; j < end; j++) {
          while (targets[slot] !== targets[j]) slot++;
          weights[slot] += share * weights[j];
        }
      }
    }
  }

  /** Puts x in the place of b, both by node. What follows the last node stays. */
  solve(b: Float64Array): void {
    const { turns, starts, targets, weights, pivots, scratch: x } = this;
    for (let node = 0; node < turns.length; node++) x[turns[node]] = b[node];
    for (let turn = 0; turn < x.length; turn++) {
      const share = x[turn] / pivots[turn];
      if (share) for (let i = starts[turn]; i < starts[turn + 1]; i++) x[targets[i]] += share * weights[i];
    }
    for (let turn = x.length - 1; turn >= 0; turn--) {
      let sum = x[turn];
      for (let i = starts[turn]; i < starts[turn + 1]; i++) sum += weights[i] * x[targets[i]];
      x[turn] = sum / pivots[turn];
    }
    for (let node = 0; node < turns.length; node++) b[node] = x[turns[node]];
  }
}
