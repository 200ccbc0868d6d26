import { length } from "../draw";
import { callout, diameter, flow, passage } from "../draw";

export default [
  passage("M8 39H232"),
  flow(),
  diameter("d", 120, 26),
  length("L", [8, 39], [232, 39], 24),
  callout("C", [186, 110], [172, 92]),
];
