import { callout, liquid, solid, wall } from "../draw";

const MOLECULES = [
  [84, 44],
  [112, 58],
  [146, 40],
  [160, 72],
  [98, 86],
  [132, 92],
  [76, 68],
];

export default [
  liquid("M60 25H180V105H60Z"),
  wall("M60 25H180V105H60Z"),
  solid(MOLECULES.map(([x, y]) => `M${x - 3} ${y}a3 3 0 1 0 6 0a3 3 0 1 0 -6 0`).join("")),
  callout("p", [36, 36], [58, 48]),
  callout("T", [206, 36], [182, 48]),
];
