import { diameter, flow, guide, liquid, mirrored, wall } from "../draw";

export default [
  mirrored(liquid("M8 39H140V6H232V65.3H8Z"), wall("M8 39H140V6"), guide("M140 39L228 22")),
  guide("M4 65H236"),
  flow(),
  diameter("d", 84, 26),
];
