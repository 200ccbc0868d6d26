import { arrow, diameter, dimension, flow, passage, solid, wall } from "../draw";

export default [
  passage("M8 39H232"),
  solid("M104 37V93L168 37V93Z"),
  wall("M136 65V20M122 20H150"),
  flow(),
  diameter("d", 64, 26),
  dimension("Kv", [198, 24], arrow([186, 24], [169, 37])),
];
