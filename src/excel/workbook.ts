// All that the pane can do in Excel.
import type { Sheet } from "../sheets/sheet";

export { checkWorkbook } from "./check-workbook";
export { explainSelection } from "./explain";
export { planInsertion } from "./insert";
export { readLinks } from "./links";
export { reenter } from "./reenter";
export { onSelectionChanged, readSelectedCell, readSelectedTable, select } from "./selection";

export const writeSheet = async (sheet: Sheet): Promise<string> => (await import("./write-sheet")).writeSheet(sheet);
export const hostDetails = async (): Promise<Record<string, string>> => (await import("./host-details")).hostDetails();
