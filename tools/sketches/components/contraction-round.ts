import { callout, diameter, flow, passage } from "../draw";

export default [
  passage("M8 23H112V31A14 14 0 0 0 126 45H232"),
  flow(),
  diameter("d1", 64, 42),
  diameter("d2", 196, 20),
  callout("r", [132, 25], [117, 40]),
];
