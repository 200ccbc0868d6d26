import { callout, diameter, flow, mirrored, passage, solid } from "../draw";

export default [
  passage("M8 33H232"),
  mirrored(solid("M84 33H88V57H84ZM134 33H138V53H134ZM184 33H188V48H184Z")),
  flow(),
  diameter("d1", 54, 32),
  callout("p1", [30, 114], [22, 92]),
  callout("p2", [208, 114], [216, 92]),
];
