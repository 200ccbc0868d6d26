import { diameter, flow, guide, jet, liquid, mirrored, wall } from "../draw";

export default [
  mirrored(liquid("M8 6H90V39H232V65.3H8Z"), wall("M90 6V39H232")),
  guide("M4 65H236"),
  jet([90, 39], 39),
  flow(34),
  diameter("d", 200, 26),
];
