import { diameter, flow, jet, passage } from "../draw";

export default [
  passage("M8 23H112V45H232"),
  jet([112, 45], 45),
  flow(),
  diameter("d1", 64, 42),
  diameter("d2", 210, 20),
];
