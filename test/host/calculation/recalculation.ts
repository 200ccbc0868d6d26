import { areaAt, formatAddress, mapArea } from "../address";
import type { Cell } from "../cell";
import type { Evaluator } from "./evaluator";
import { isFilled, type Slot } from "./grid";

/** A spill can send a formula round again, but only a circle through spills does so this often. */
const MOST_PASSES = 100;

function setPrecedents(slot: Slot, precedents: Set<Slot>): void {
  for (const precedent of slot.precedents) precedent.dependents.delete(slot);
  for (const precedent of precedents) precedent.dependents.add(slot);
  slot.precedents = precedents;
}

function circular({ grid, row, column }: Slot): Error {
  return new Error(`Circular reference at ${formatAddress(grid.name, areaAt(row, column))}`);
}

/** Knows which formulas are out of date, calculates them in order, and spills their arrays. */
export class Recalculation {
  readonly stale = new Set<Slot>();

  write(slot: Slot, content: Pick<Slot, "value" | "formula" | "planted">): void {
    if (slot.spillParent) this.invalidate([slot.spillParent]);
    this.withdrawSpill(slot);
    setPrecedents(slot, new Set());
    Object.assign(slot, { formula: undefined, planted: false, spillParent: undefined }, content);
    this.stale.delete(slot);
    this.invalidate(slot.formula && !slot.planted ? [slot] : slot.dependents);
  }

  invalidate(slots: Iterable<Slot>): void {
    const reached = new Set(slots);
    for (const slot of reached) {
      if (this.stale.has(slot)) continue;
      this.stale.add(slot);
      for (const dependent of slot.dependents) reached.add(dependent);
    }
  }

  async run(evaluator: () => Evaluator): Promise<void> {
    const passes = new Map<Slot, number>();
    const waiting = new Set<Slot>();
    const update = async (slot: Slot): Promise<void> => {
      passes.set(slot, (passes.get(slot) ?? 0) + 1);
      if (waiting.has(slot) || Number(passes.get(slot)) > MOST_PASSES) throw circular(slot);
      const { formula } = slot;
      const { cells, read } = await evaluator().evaluate(slot);
      if (slot.formula !== formula || !this.stale.has(slot)) return;
      // A result that rests on stale cells is dropped, and the formula tried again after them.
      const early = [...read].filter((precedent) => this.stale.has(precedent));
      if (early.length === 0) return this.store(slot, cells, read);
      waiting.add(slot);
      for (const precedent of early) while (this.stale.has(precedent)) await update(precedent);
      waiting.delete(slot);
    };
    for (const slot of this.stale) while (this.stale.has(slot)) await update(slot);
  }

  private store(slot: Slot, cells: Cell[][], read: Set<Slot>): void {
    this.withdrawSpill(slot);
    this.stale.delete(slot);
    const area = areaAt(slot.row, slot.column, cells.length, cells[0].length);
    const [, ...covered] = mapArea(area, (row, column) => slot.grid.slot(row, column)).flat();
    const obstacles = covered.filter(isFilled);
    setPrecedents(slot, new Set([...read, ...obstacles]));
    slot.value = obstacles.length > 0 ? { error: "#SPILL!" } : cells[0][0];
    if (obstacles.length > 0) return;
    slot.spilled = covered;
    for (const child of covered) {
      Object.assign(child, { value: cells[child.row - slot.row][child.column - slot.column], spillParent: slot });
      this.invalidate(child.dependents);
    }
  }

  private withdrawSpill(slot: Slot): void {
    for (const child of slot.spilled.splice(0)) {
      if (child.spillParent !== slot) continue;
      Object.assign(child, { value: null, spillParent: undefined });
      this.invalidate(child.dependents);
    }
  }
}
