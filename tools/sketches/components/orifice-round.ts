import { callout, diameter, flow, mirrored, passage, solid } from "../draw";

export default [
  passage("M8 25H120V37H232"),
  mirrored(solid("M100 25H120V49H114A14 14 0 0 1 100 35Z")),
  flow(),
  diameter("d1", 54, 40),
  diameter("d0", 117, 16),
  diameter("d2", 208, 28),
  callout("r", [90, 72], [104, 85]),
];
