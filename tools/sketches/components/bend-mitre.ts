import { dimension, flow, guide, line, liquid, span, wall } from "../draw";

export default [
  liquid("M14 14H132L196 105L163 128L111 54H14Z"),
  wall("M14 14H132L196 105M14 54H111L163 128"),
  guide("M10 34H121.5L182 120M132 14L111 54"),
  flow(20, 34),
  dimension("d", [82, 30], span([72, 14], [72, 54])),
  dimension("angle", [184, 42], line("M132 14H196M176 14A44 44 0 0 1 157.3 50")),
];
