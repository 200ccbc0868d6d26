import { diameter, flow, jet, mirrored, passage, solid } from "../draw";

export default [
  passage("M8 29H232"),
  mirrored(solid("M104 29H109V49H104Z")),
  jet([105, 49], 29),
  diameter("d0", 104, 16, -1),
  flow(),
  diameter("d1", 54, 36),
];
