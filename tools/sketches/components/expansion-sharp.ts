import { diameter, flow, guide, mirrored, passage } from "../draw";

export default [
  passage("M8 45H100V23H232"),
  mirrored(guide("M100 45Q150 43 184 23")),
  flow(),
  diameter("d1", 62, 20),
  diameter("d2", 204, 42),
];
