import { callout, diameter, flow, length, passage } from "../draw";

export default [
  passage("M8 45H88L160 27H232"),
  flow(),
  diameter("d1", 58, 20),
  diameter("d2", 200, 38),
  length("L", [88, 45], [160, 27]),
  callout("roughness", [102, 110], [118, 94]),
];
