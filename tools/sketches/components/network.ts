import { wall } from "../draw";
import { pumpSymbol, tank } from "../pump";

export default [
  ...tank(8, 40),
  wall("M28 66V100H56M84 100H110V24H222V112H110V100M110 68H222M166 24V112"),
  ...pumpSymbol([70, 100], 14),
];
