import { callout, diameter, flow, passage, solid } from "../draw";

export default [
  passage("M8 39H232"),
  solid("M112 31H160V99H112Z"),
  flow(),
  diameter("d", 68, 26),
  callout("K", [178, 20], [160, 33]),
];
