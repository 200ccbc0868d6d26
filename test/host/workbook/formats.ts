import { contains, type Area } from "../address";

/** By path below `range.format`, such as "font.bold" or "borders.EdgeTop.style"; also "numberFormat" and "dataValidation.rule". */
export type Format = Record<string, unknown>;

export const DEFAULT_FORMAT: Format = { numberFormat: "General", "protection.locked": true };

/** Rows and columns keep their size when their cells are cleared. */
const SIZES = ["columnWidth", "rowHeight"];

/** The formats of one sheet, kept as the list of changes so that a whole column costs no more than a cell. */
export class Formats {
  /** A change without a path clears its area. */
  readonly changes: { area: Area; path?: string; value?: unknown }[] = [];

  set(area: Area, path: string, value: unknown): void {
    this.changes.push({ area, path, value });
  }

  clear(area: Area): void {
    this.changes.push({ area });
  }

  at(row: number, column: number): Format {
    let format = { ...DEFAULT_FORMAT };
    for (const { area, path, value } of this.changes) {
      if (!contains(area, row, column)) continue;
      if (path) format[path] = value;
      else
        format = {
          ...DEFAULT_FORMAT,
          ...Object.fromEntries(Object.entries(format).filter(([key]) => SIZES.includes(key))),
        };
    }
    return format;
  }
}
