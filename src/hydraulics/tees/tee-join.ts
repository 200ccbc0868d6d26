import { pressureLoss, staticDifference } from "../correlations/pipe-flow";
import { cos, radians } from "../math";
import { callableCalculation } from "../model/callable";
import { measures } from "../model/losses";
import { TEE_ASSUMPTIONS, teeFlows, teeGuide, teeInputs, teeOutputs, teeTraits, teeValidity } from "./tee";

/** Of the run, for a branch at up to 60°. */
const runOfWye = (q: number, w: number, angle: number): number => 1 - (1 - q) ** 2 - 2 * q * w * cos(radians(angle));

export const teeJoin = callableCalculation({
  ...teeTraits,
  id: "TEE_JOIN",
  title: "Tee that joins two flows",
  guide: {
    ...teeGuide,
    summary: "Pressure loss in Pa along the run or the branch of a tee or wye in which two flows join.",
    use: "A branch that feeds a header, with the split known.",
    keywords: "tee wye junction converging combining merging lateral header",
    assumptions: [...TEE_ASSUMPTIONS, "Between 60° and 90° the run's K is HC's own straight line."],
  },
  inputs: teeInputs,
  outputs: teeOutputs,
  compute({ Q, Qbranch, d, dBranch, angle, path, rho, nu }) {
    const { A, V, Re, areaRatio, q, w, Qpath, Vpath } = teeFlows(Q, Qbranch, d, dBranch, path, nu);
    /** Factor for the branch */
    const C = areaRatio <= 0.35 ? 1 : q <= 0.4 ? 0.9 * (1 - q) : 0.55;
    const Kbranch = C * (1 + w ** 2 - 2 * (1 - q) ** 2 - 2 * q * w * cos(radians(angle)));
    const Krun =
      angle <= 60
        ? runOfWye(q, w, angle)
        : ((90 - angle) * runOfWye(q, w, 60) + (angle - 60) * (1.55 * q - q ** 2)) / 30;
    const K = path === "branch" ? Kbranch : Krun;
    const dP = pressureLoss(K, rho, V);
    const dPstatic = staticDifference(dP, rho, Vpath, V);
    const { dH, Wh, G } = measures(Qpath, rho, dP);
    return { A, V, Re, areaRatio, q, w, Qpath, Vpath, Kbranch, Krun, K, dP, dPstatic, dH, Wh, G };
  },
  validity: teeValidity,
});
