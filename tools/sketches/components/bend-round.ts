import { arrow, callout, dimension, flow, guide, line, liquid, span, wall } from "../draw";

export default [
  liquid("M20 10H110A92 92 0 0 1 202 102V124H162V102A52 52 0 0 0 110 50H20Z"),
  wall("M20 10H110A92 92 0 0 1 202 102V124M20 50H110A52 52 0 0 1 162 102V124"),
  guide("M16 30H110A72 72 0 0 1 182 102V128"),
  flow(26, 30),
  dimension("d", [88, 26], span([78, 10], [78, 50])),
  dimension("r", [129, 72], arrow([110, 102], [161, 51])),
  dimension("angle", [139, 96], line("M110 50V102H162M110 82A20 20 0 0 1 130 102")),
  callout("roughness", [200, 22], [178, 39]),
];
