import { callout, diameter, dimension, flow, line, passage } from "../draw";

export default [
  passage("M8 29H72L104 48H128L208 29H232"),
  dimension("type", [88, 12], line("M60 29V17H116V48")),
  flow(),
  diameter("d1", 54, 36),
  diameter("d0", 116, 17),
  callout("angle", [190, 116], [176, 95]),
];
