import { inExcel } from "./failures";

/** Calls `handler` whenever a cell may have a new value. */
export const watchCells = (handler: () => void): Promise<void> =>
  inExcel(async (context) => {
    const { onChanged, onCalculated } = context.workbook.worksheets;
    // A read fails while a cell is being edited, and the selection moves when that is over.
    for (const event of [onChanged, onCalculated, context.workbook.onSelectionChanged])
      event.add(async () => handler());
    await context.sync();
  });
