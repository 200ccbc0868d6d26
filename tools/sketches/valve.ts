import { callout, diameter, dimension, flow, passage, solid, span, wall } from "./draw";

/** A control valve between reducers. `flowName` is the input that its arrow stands for. */
export const controlValve = (flowName: string): string[] => [
  passage("M8 35H72L96 47H144L168 35H232"),
  solid("M100 47V83L140 47V83Z"),
  wall("M120 65V26M104 26H136Q120 4 104 26"),
  flow(14, 65, flowName),
  diameter("d1", 54, 30),
  diameter("d2", 200, 30),
  dimension("d", [154, 61], span([145, 47], [145, 83])),
  callout("p1", [30, 114], [22, 90]),
  callout("p2", [214, 114], [222, 90]),
];
