import { callout, diameter, dimension, flow, jet, line, mirrored, passage, solid } from "../draw";

export default [
  passage("M8 29H232"),
  mirrored(solid("M104 29H109V44L105 49H104Z")),
  jet([105, 49], 29),
  diameter("d0", 104, 16, -1),
  dimension("taps", [88, 13], line("M36 29V17H72M104 17H140V29")),
  callout("p1", [30, 114], [22, 96]),
  flow(),
  diameter("d1", 54, 36),
];
