import { arrow, diameter, dimension, flow, guide, liquid, mirrored, solid, wall } from "../draw";

export default [
  mirrored(liquid("M8 6H130V39H232V65.3H8Z"), wall("M130 6V33"), solid("M72 33H232V39H72Z")),
  guide("M4 65H236"),
  flow(24),
  diameter("d", 190, 26),
  dimension("t", [99, 24], arrow([90, 19], [90, 33]), arrow([90, 53], [90, 39])),
];
