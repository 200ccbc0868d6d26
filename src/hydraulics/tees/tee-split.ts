import { pressureLoss, staticDifference } from "../correlations/pipe-flow";
import { cos, radians } from "../math";
import { callableCalculation } from "../model/callable";
import { measures } from "../model/losses";
import { TEE_ASSUMPTIONS, teeFlows, teeGuide, teeInputs, teeOutputs, teeTraits, teeValidity } from "./tee";

export const teeSplit = callableCalculation({
  ...teeTraits,
  id: "TEE_SPLIT",
  title: "Tee that splits a flow",
  guide: {
    ...teeGuide,
    summary: "Pressure loss in Pa along the run or the branch of a tee or wye in which a flow splits.",
    use: "A branch that leaves a header, with the split known.",
    keywords: "tee wye junction diverging dividing take-off lateral header",
    assumptions: [
      ...TEE_ASSUMPTIONS,
      "The branch at 90° is Idelchik's and has no published check. Crane's own row gives up to 40 % more.",
    ],
  },
  inputs: teeInputs,
  outputs: teeOutputs,
  compute({ Q, Qbranch, d, dBranch, angle, path, rho, nu }) {
    const { A, V, Re, areaRatio, q, w, Qpath, Vpath } = teeFlows(Q, Qbranch, d, dBranch, path, nu);
    /** Factor for the branch */
    const Cb = areaRatio <= 0.35 ? (q <= 0.4 ? 1.1 - 0.7 * q : 0.85) : q <= 0.6 ? 1 - 0.6 * q : 0.6;
    const Kbranch = Cb * (1 + w ** 2 - 2 * w * cos(radians(angle)));
    /** Factor for the run */
    const M = areaRatio <= 0.4 ? 0.4 : q <= 0.5 ? 2 * (2 * q - 1) : 0.3 * (2 * q - 1);
    const Krun = M * q ** 2;
    const K = path === "branch" ? Kbranch : Krun;
    const dP = pressureLoss(K, rho, V);
    const dPstatic = staticDifference(dP, rho, V, Vpath);
    const { dH, Wh, G } = measures(Qpath, rho, dP);
    return { A, V, Re, areaRatio, q, w, Qpath, Vpath, Kbranch, Krun, K, dP, dPstatic, dH, Wh, G };
  },
  validity: teeValidity,
});
