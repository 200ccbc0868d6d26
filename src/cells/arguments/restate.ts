import type { Parameter } from "../../hydraulics/model/parameters";
import { broadcastShape, cellAt, gridOf } from "../broadcast";
import { isText, type Argument } from "../values";

/** The arguments, with each cell that says more than its own input parted among the inputs that it gives. */
export function restated(parameters: Parameter[], given: Record<string, Argument | undefined>): typeof given {
  const result = { ...given };
  for (const { name, restates } of parameters) {
    const grid = given[name];
    if (!restates || !grid) continue;
    const parts = grid.map((row) =>
      row.map((cell) => (typeof cell === "number" || isText(cell) ? restates(String(cell)) : undefined)),
    );
    for (const other of Object.keys(parts.flat().find(Boolean) ?? {})) {
      const own = given[other] ?? [[null]];
      const shape = broadcastShape([
        [name, grid],
        [other, own],
      ]);
      result[other] = gridOf(shape, (row, column) => cellAt(parts, row, column)?.[other] ?? cellAt(own, row, column));
    }
  }
  return result;
}
