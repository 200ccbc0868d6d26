import {
  areaAt,
  COLUMN_COUNT,
  contains,
  enclose,
  height,
  mapArea,
  overlap,
  ROW_COUNT,
  width,
  type Area,
} from "../address";
import { isFilled, type Grid, type Slot } from "../calculation/grid";
import type { Engine } from "../engine";
import { ExcelError } from "../wire/excel-error";
import { parseEntry, type Entry } from "./entry";
import { Formats, type Format } from "./formats";

export interface ConditionalFormat {
  /** Without the sheet's name. */
  address: string;
  formula?: string;
  format: Format;
}

export const isUnbounded = (area: Area): boolean => height(area) === ROW_COUNT || width(area) === COLUMN_COUNT;

/** One sheet's state: its cells, and everything about it that does not calculate. */
export class Sheet {
  readonly formats = new Formats();
  conditionalFormats: ConditionalFormat[] = [];
  merges: Area[] = [];
  /** "zoom", "orientation" and "printArea", where set. */
  readonly pageLayout: Record<string, unknown> = {};
  /** The rows that start a page. */
  readonly pageBreaks: number[] = [];
  readonly pictures: Record<string, unknown>[] = [];
  showGridlines = true;
  protected = false;

  constructor(
    readonly grid: Grid,
    private readonly engine: Engine,
  ) {}

  get name(): string {
    return this.grid.name;
  }

  read<T>(area: Area, reader: (slot: Slot | undefined) => T): T[][] {
    return mapArea(area, (row, column) => reader(this.grid.find(row, column)));
  }

  /** Starts at the area's first cell. Null leaves a cell alone. */
  write({ top, left }: Area, entries: (Entry | null)[][]): void {
    for (const [i, row] of entries.entries()) {
      for (const [j, entry] of row.entries()) {
        if (entry === null) continue;
        const formattedAsText = this.formats.at(top + i, left + j).numberFormat === "@";
        this.engine.write(this.grid.slot(top + i, left + j), parseEntry(entry, formattedAsText));
      }
    }
  }

  clearContents(area: Area): void {
    for (const slot of this.filledSlots(area)) this.engine.write(slot, { value: null });
  }

  usedArea(within: Area, valuesOnly: boolean): Area | undefined {
    const filled = this.filledSlots(within).map(({ row, column }) => areaAt(row, column));
    const formatted = this.formats.changes.filter(({ area, path }) => !valuesOnly && path && !isUnbounded(area));
    const areas = [...filled, ...formatted.flatMap(({ area }) => overlap(area, within) ?? [])];
    return areas.length > 0 ? areas.reduce(enclose) : undefined;
  }

  requireUnprotected(): void {
    if (this.protected) throw new ExcelError("AccessDenied", `The sheet ${this.name} is protected.`);
  }

  /** One locked cell refuses the whole area, even if nothing is written to it. */
  requireUnlocked(area: Area): void {
    if (!this.protected) return;
    const isLocked = (row: number, column: number): unknown => this.formats.at(row, column)["protection.locked"];
    if (isUnbounded(area) || mapArea(area, isLocked).flat().some(Boolean)) this.requireUnprotected();
  }

  private filledSlots(area: Area): Slot[] {
    return [...this.grid.slots.values()].filter((slot) => isFilled(slot) && contains(area, slot.row, slot.column));
  }
}
