import { callout, diameter, flow, length, mirrored, passage, solid } from "../draw";

export default [
  passage("M8 29H232"),
  mirrored(solid("M96 29H136V49H96Z")),
  diameter("d0", 108, 16),
  length("t", [96, 29], [136, 29]),
  callout("roughness", [150, 72], [130, 80]),
  flow(),
  diameter("d1", 54, 36),
  diameter("d2", 208, 36),
];
