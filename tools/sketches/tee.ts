import { arrow, dimension, flow, guide, line, liquid, span, wall, type Point } from "./draw";

/** A run from left to right, with a branch below it whose mouth is at x = 120 and whose end is at `end`. */
export function tee(end: number, combinedAt: number, branchFlow: [Point, Point]): string[] {
  const lean = Math.sign(end - 120);
  return [
    liquid(`M8 18H232V62H140L${end + 20} 124H${end - 20}L100 62H8Z`),
    wall(`M8 18H232M232 62H140L${end + 20} 124M${end - 20} 124L100 62H8`),
    guide(`M4 40H236M${120 - 13 * lean} 40L${end} 124`),
    flow(combinedAt, 40),
    dimension(
      "d",
      [combinedAt > 120 ? 50 : 200, 36],
      span([combinedAt > 120 ? 40 : 190, 18], [combinedAt > 120 ? 40 : 190, 62]),
    ),
    dimension("Qbranch", [end + 48 * -lean, 106], arrow(...branchFlow)),
    dimension("dBranch", [end + 50 * lean, 122], span([end - 22, 119], [end + 16, 119])),
    dimension(
      "angle",
      [120 + 52 * lean, 80],
      line(`M${120 + 44 * lean} 62A24 24 0 0 ${lean > 0 ? 1 : 0} ${120 + 32 * lean} 83`),
    ),
  ];
}
