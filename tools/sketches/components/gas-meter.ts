import { callout, diameter, dimension, flow, line, mirrored, passage, solid } from "../draw";

export default [
  passage("M8 29H232"),
  mirrored(solid("M116 29H120V48H116Z")),
  dimension("type", [118, 12], line("M104 29V17H132V29")),
  flow(14, 65, "G"),
  diameter("d1", 66, 36),
  diameter("d0", 118, 17),
  callout("p1", [76, 116], [102, 100]),
];
