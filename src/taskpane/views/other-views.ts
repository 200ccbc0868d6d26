// One part, loaded when the first of these is opened.
export { AboutView } from "./about-view";
export { Chooser } from "./chooser";
export { FileView } from "./file-view";
export { FormulaView } from "./formula-view";

export { WorkbookView } from "./workbook-view";
