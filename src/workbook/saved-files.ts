// What the pane does with a saved file. It is loaded on first use.
export { checkSaved, readWorkbook } from "./file/read-workbook";
export { shareWorkbook } from "./share/share";
