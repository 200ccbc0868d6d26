// What few subjects have. One part, loaded when the first of those is opened.
export { TrainDrawing } from "../chart/train";
export { PointsCard } from "./points";
export { ReportCards } from "./reports";
