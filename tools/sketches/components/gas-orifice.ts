import { callout, diameter, flow, jet, length, mirrored, passage, solid } from "../draw";
export default [
  passage("M8 33H232"),
  mirrored(solid("M100 33H124V55H100Z")),
  jet([124, 55], 33),
  flow(14, 65, "G"),
  diameter("d1", 60, 32),
  diameter("d0", 112, 10, 2.2),
  length("t", [100, 33], [124, 33], 20),
  callout("p1", [30, 114], [22, 92]),
  callout("p2", [208, 114], [216, 92]),
];
