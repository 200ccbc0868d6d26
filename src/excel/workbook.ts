// All that the pane can do in Excel. What its first view does not need is loaded on first use.
export { readSelectedAreas, readSelectedTable, select } from "./selection";
export { watchCells } from "./watch-cells";

const lazily =
  <Args extends unknown[], Result>(load: () => Promise<(...args: Args) => Result | Promise<Result>>) =>
  async (...args: Args): Promise<Result> =>
    (await load())(...args);

export const checkWorkbook = lazily(async () => (await import("./check-workbook")).checkWorkbook);
export const explainSelection = lazily(async () => (await import("./explain")).explainSelection);
export const hostDetails = lazily(async () => (await import("./host-details")).hostDetails);
export const planInsertion = lazily(async () => (await import("./insert")).planInsertion);
export const readLinks = lazily(async () => (await import("./links")).readLinks);
export const readSelectedCell = lazily(async () => (await import("./links")).readSelectedCell);
export const reenter = lazily(async () => (await import("./reenter")).reenter);
export const writeSheet = lazily(async () => (await import("./write-sheet")).writeSheet);
export const workbookFile = lazily(async () => (await import("./workbook-bytes")).workbookFile);
