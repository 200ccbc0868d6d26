import { FormulaError } from "../formula/syntax";
import { HydraulicsError } from "../hydraulics/model/errors";

/** Something about the workbook that the user can put right. */
export class WorkbookError extends Error {}

export const SEVERAL_AREAS = "Several separate areas are selected. Select one cell or one block, and try again.";
export const protectedSheet = (name: string): WorkbookError =>
  new WorkbookError(
    `The sheet "${name}" is protected, so nothing was written. Unprotect it, or select a cell on another sheet.`,
  );

const EDITING = "Excel is editing a cell. Press Enter or Esc there, and try again.";

const MESSAGES: Record<string, string> = {
  InvalidOperationInCellEditMode: EDITING,
  // Microsoft's pages give both codes for cell-edit mode.
  InvalidOperation: `Excel refused that, most likely because it is editing a cell. Press Enter or Esc there, and try again.`,
  InvalidSelection: "Select one cell or one block of cells, and try again.",
  AccessDenied: "The sheet or the workbook is protected, so Excel refused the change.",
};

/** `Excel.run`, with Excel's refusals as WorkbookErrors in plain words. */
export async function inExcel<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (error instanceof WorkbookError || error instanceof FormulaError || error instanceof HydraulicsError)
      throw error;
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw new WorkbookError(MESSAGES[error.code] ?? `Excel refused that (${error.code}): ${error.message}`);
  }
}
