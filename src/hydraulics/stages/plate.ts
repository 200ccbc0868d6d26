// One plate of a train. The add-in designs with these equations, and a portable sheet is printed from them.
import { chokingOutputs, levelOutputs } from "../components/orifices/cavitation";
import { jetDrop, thinPlateLevels } from "../correlations/cavitation";
import { sharpJetRatio, thinPlateLoss } from "../correlations/jet";
import { circleArea, pressureLoss, reynolds } from "../correlations/pipe-flow";
import { turbulentFlow } from "../model/common-rules";
import { equations } from "../model/equations";
import { choice } from "../model/parameters";
import {
  bore,
  density,
  diameterRatio,
  forwardFlow,
  input,
  jetRatio,
  optional,
  output,
  pipeDiameter,
  ratio,
  requiredVapourPressure,
  viscosity,
} from "../model/quantities";
import { distrust, note, refuse } from "../model/rules";

export const LEVEL = {
  ...choice("Level of cavitation to stay clear of", "CavitationLevel", {
    critical: { name: "Critical", meaning: "Light and steady cavitation." },
    incipient: { name: "Incipient", meaning: "Where it is first heard.", spellings: /^(inception|onset)$/ },
    damage: { name: "Damage", meaning: "Where it begins to erode.", spellings: /^(damaging|incipientdamage)$/ },
    choking: { name: "Choking", meaning: "Where the flow no longer rises.", spellings: /^choked?$/ },
  }),
  description:
    'The level to stay clear of: "critical" (default), "incipient", "damage" or "choking". Or your own sigma.',
  varies: true,
  restates: (text: string) =>
    /^\s*[\d.,]+\s*$/.test(text) && /[1-9]/.test(text) ? { level: "critical", sigmaOwn: text } : undefined,
};

export const OWN_LIMIT = {
  ...optional(input("Your own limit of sigma, in place of the level's", "number")),
  description: "Your own limit of sigma = (p1 - pv)/dP, with no unit. It takes the place of the level's.",
};

const PAST_CRITICAL = "the plate is past the critical level, as the limit that was chosen allows";

export const PLATE = equations({
  id: "ORIFICE_STAGES.plate",
  inputs: {
    Q: forwardFlow,
    d0: bore,
    d1: pipeDiameter,
    pIn: input("Inlet pressure, absolute", "pressure"),
    rho: density,
    nu: viscosity,
    pv: requiredVapourPressure,
    level: LEVEL,
    sigmaOwn: OWN_LIMIT,
  },
  outputs: {
    beta: diameterRatio,
    V0: output("Bore velocity", "velocity"),
    Re0: ratio("Bore Reynolds number"),
    lambda: jetRatio("Rennels and Hudson, ch. 13"),
    K0: ratio("Loss coefficient, on bore velocity V0", "Rennels and Hudson, ch. 13"),
    dP: output("Pressure loss", "pressureDifference"),
    pOut: output("Outlet pressure, absolute", "pressure"),
    Kvc: chokingOutputs.Kvc,
    Pvc: output("Vena contracta pressure, absolute", "pressure"),
    sigma: ratio("Cavitation index"),
    sigmaChoking: chokingOutputs.sigmaChoking,
    sigmaDamage: { ...levelOutputs.sigmaDamage, needs: undefined },
    sigmaCritical: { ...levelOutputs.sigmaCritical, needs: undefined },
    sigmaIncipient: { ...levelOutputs.sigmaIncipient, needs: undefined },
    sigmaLimit: ratio("Limit that counts"),
    sigmaMargin: ratio("Margin over that limit"),
  },
  compute({ Q, d0, d1, pIn, rho, nu, pv, level, sigmaOwn }) {
    const beta = d0 / d1;
    const V0 = Q / circleArea(d0);
    const Re0 = reynolds(V0, d0, nu);
    const lambda = sharpJetRatio(beta);
    const K0 = thinPlateLoss(beta, beta, lambda);
    const dP = pressureLoss(K0, rho, V0);
    const pOut = pIn - dP;
    const Kvc = jetDrop(beta, lambda);
    const Pvc = pIn - pressureLoss(Kvc, rho, V0);
    const sigma = (pIn - pv) / dP;
    const sigmaChoking = Kvc / K0;
    const { sigmaDamage, sigmaCritical, sigmaIncipient } = thinPlateLevels(beta, d1, rho, pIn - pv, sigmaChoking);
    const sigmaLimit =
      sigmaOwn > 0
        ? sigmaOwn
        : level === "incipient"
          ? sigmaIncipient
          : level === "damage"
            ? sigmaDamage
            : level === "choking"
              ? sigmaChoking
              : sigmaCritical;
    const sigmaMargin = sigma / sigmaLimit;
    return {
      beta,
      V0,
      Re0,
      lambda,
      K0,
      dP,
      pOut,
      Kvc,
      Pvc,
      sigma,
      sigmaChoking,
      sigmaDamage,
      sigmaCritical,
      sigmaIncipient,
      sigmaLimit,
      sigmaMargin,
    };
  },
  refusals: [refuse("the bore must be smaller than the pipe", ["d0", ">=", "d1"])],
  validity: [
    turbulentFlow("Re0"),
    note("cavitation-critical", PAST_CRITICAL, ["sigma", "<", "sigmaCritical"], ["sigma", ">=", "sigmaChoking"]),
    distrust("cavitation-choking", "the plate chokes, by an estimate to about 15 %", ["sigma", "<", "sigmaChoking"]),
  ],
});
