import { callout, diameter, flow, guide, liquid, mirrored, wall } from "../draw";

export default [
  mirrored(liquid("M8 6H90V21A18 18 0 0 0 108 39H232V65.3H8Z"), wall("M90 6V21A18 18 0 0 0 108 39H232")),
  guide("M4 65H236"),
  flow(34),
  diameter("d", 180, 26),
  callout("r", [110, 19], [96, 33]),
];
