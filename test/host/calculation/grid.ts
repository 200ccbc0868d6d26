import { COLUMN_COUNT } from "../address";
import type { Cell } from "../cell";

/** One cell's place in the calculation. It comes into being when the cell is first written or read by a formula. */
export interface Slot {
  readonly grid: Grid;
  readonly row: number;
  readonly column: number;
  value: Cell;
  formula?: string;
  /** The formula keeps a value from a saved file, and is not calculated. */
  planted?: boolean;
  /** The formula whose array covers this cell. */
  spillParent?: Slot;
  spilled: Slot[];
  precedents: Set<Slot>;
  readonly dependents: Set<Slot>;
}

/** The cells of one sheet. */
export class Grid {
  readonly slots = new Map<number, Slot>();

  constructor(
    readonly id: string,
    readonly name: string,
  ) {}

  find(row: number, column: number): Slot | undefined {
    return this.slots.get(row * COLUMN_COUNT + column);
  }

  slot(row: number, column: number): Slot {
    const found = this.find(row, column);
    if (found) return found;
    const slot: Slot = {
      grid: this,
      row,
      column,
      value: null,
      spilled: [],
      precedents: new Set(),
      dependents: new Set(),
    };
    this.slots.set(row * COLUMN_COUNT + column, slot);
    return slot;
  }
}

export const isFilled = (slot: Slot): boolean => slot.value !== null || slot.formula !== undefined;
