import { callout, diameter, flow, length, passage } from "../draw";
export default [
  passage("M8 39H232"),
  flow(14, 65, "G"),
  diameter("d", 120, 26),
  length("L", [8, 39], [232, 39], 24),
  callout("p1", [30, 114], [16, 86]),
  callout("p2", [208, 114], [224, 86]),
];
