import type { VNode } from "preact";
import { CellError, type Cell, type Grid } from "../../cells/values";
import { formatNumber } from "../format";

const MOST_ROWS_SHOWN = 200;
const MOST_COLUMNS_SHOWN = 30;

function GridCell({ cell, digits }: { cell: Cell; digits?: number }): VNode {
  if (cell instanceof CellError) return <td class="fault">{`${cell.code} ${cell.message}`}</td>;
  return typeof cell === "number" ? (
    <td class="number">{formatNumber(cell, digits)}</td>
  ) : (
    <td>{String(cell ?? "")}</td>
  );
}

export function CellGrid({
  grid,
  label,
  headed,
  digits,
}: {
  grid: Grid;
  label: string;
  headed?: boolean;
  digits?: number;
}): VNode {
  return (
    <>
      <div class="spill" role="region" aria-label={label} tabIndex={0}>
        <table>
          <tbody>
            {grid.slice(0, MOST_ROWS_SHOWN).map((row, r) => (
              <tr key={r}>
                {row.slice(0, MOST_COLUMNS_SHOWN).map((cell, c) =>
                  headed && !r ? (
                    <th key={c} scope="col">
                      {String(cell)}
                    </th>
                  ) : (
                    <GridCell key={c} cell={cell} digits={digits} />
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(grid.length > MOST_ROWS_SHOWN || grid[0].length > MOST_COLUMNS_SHOWN) && (
        <p class="note">
          This is the start of {grid.length} rows and {grid[0].length} columns.
        </p>
      )}
    </>
  );
}
