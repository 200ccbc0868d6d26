import { cellText, type Grid } from "../cells/values";

/** Long text, such as a check, runs past its column and does not widen it. */
const WIDEST_COLUMN = 48;

/** A grid as lines of aligned columns. */
export function aligned(grid: Grid): string {
  // A terminal would act on the control signs in a file's names.
  const texts = grid.map((row) => row.map((cell) => cellText(cell).replace(/\p{Cc}/gu, " ")));
  const widths = texts[0].map((_, column) =>
    texts.reduce(
      (widest, row) => (row[column].length > WIDEST_COLUMN ? widest : Math.max(widest, row[column].length)),
      0,
    ),
  );
  return texts
    .map((row) =>
      row
        .map((text, column) => text.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
