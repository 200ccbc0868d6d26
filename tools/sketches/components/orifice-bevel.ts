import { diameter, dimension, flow, length, line, mirrored, passage, solid } from "../draw";

export default [
  passage("M8 29H232"),
  mirrored(solid("M96 29H122V49L96 37Z")),
  diameter("d0", 122, 16),
  length("L", [96, 29], [122, 29]),
  dimension("angle", [80, 92], line("M122 81H84M88 81A34 34 0 0 0 91 95.3L96 93")),
  flow(),
  diameter("d1", 54, 36),
  diameter("d2", 208, 36),
];
