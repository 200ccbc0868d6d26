import { callout, diameter, flow, length, passage } from "../draw";

export default [
  passage("M8 27H88L160 45H232"),
  flow(),
  diameter("d1", 58, 38),
  diameter("d2", 200, 20),
  length("L", [88, 27], [160, 45]),
  callout("roughness", [146, 110], [130, 94]),
];
