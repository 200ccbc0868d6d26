import { arrow, callout, dimension, liquid, solid, wall, type Point } from "./draw";

/** A centrifugal pump, with its middle at a point. */
export const pumpSymbol = ([x, y]: Point, r: number): string[] => [
  ...[liquid, wall].map((draw) => draw(`M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`)),
  solid(`M${x - 0.4 * r} ${y - 0.6 * r}L${x + 0.7 * r} ${y}L${x - 0.4 * r} ${y + 0.6 * r}Z`),
];

/** A tank whose surface is at the height y. */
export const tank = (x: number, y: number, depth = 26): string[] => [
  liquid(`M${x} ${y}h40v${depth}h-40Z`),
  wall(`M${x} ${y - 10}v${depth + 10}h40v${-depth - 10}`),
];

/** A pump between two tanks. */
export const pumpedLine = [
  ...tank(14, 66),
  ...tank(186, 34),
  wall("M34 92V112H96M124 112H206V60"),
  ...pumpSymbol([110, 112], 14),
  dimension("Q", [160, 100], arrow([146, 104], [176, 104])),
  callout("p1", [52, 40], [38, 62]),
  callout("p2", [170, 16], [200, 30]),
];
