import { length } from "../draw";
import { callout, diameter, dimension, flow, mirrored, passage, solid, span } from "../draw";

export default [
  passage("M8 29H232"),
  mirrored(solid("M112 29H128V37H112ZM112 47H128V58H112Z")),
  dimension("d0", [146, 69], span([133, 58], [133, 72])),
  length("t", [112, 29], [128, 29]),
  callout("holes", [164, 112], [130, 88]),
  flow(),
  diameter("d1", 62, 36),
];
