import { callout, diameter, flow, mirrored, passage, solid, wall } from "../draw";

export default [
  passage("M8 39H232"),
  mirrored(solid("M100 39L128 51H148L190 39Z")),
  wall("M138 39V14M124 14H152"),
  callout("type", [172, 16], [154, 14]),
  flow(),
  diameter("d", 62, 26),
  diameter("seat", 132, 14, 1.7),
  callout("angleIn", [96, 112], [112, 86]),
  callout("angleOut", [186, 112], [170, 86]),
];
