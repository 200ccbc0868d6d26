// What few subjects have. One part, loaded when the first of those is opened.
export { TrainDrawing } from "../chart/train";
export { ReportCards } from "./reports";
export { TableCard } from "./table";
