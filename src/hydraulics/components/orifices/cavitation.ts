// What the orifices declare alike about cavitation.
import { FLASHING, WITH_PRESSURE } from "../../model/common-rules";
import type { Inputs, OutputSpec } from "../../model/parameters";
import { inletPressure, needing, output, ratio, vapourPressure } from "../../model/quantities";
import { codesOf, distrust, warn, type Rule } from "../../model/rules";
import type { Gauge, Remedy, Solution } from "../../model/subject";
import type { Warning } from "../../wording/remarks";

export const pressures = { p1: inletPressure, pv: vapourPressure };

const limit = (level: string): OutputSpec & { needs: string } =>
  needing("p1", ratio(`Limit for ${level}, estimated to ±15 %`, "a third party's fit of Miller's chart"));

export const cavitationIndex = { sigma: needing("p1", ratio("Cavitation index")) };
export const jetPressureOutput = { Pvc: needing("p1", output("Vena contracta pressure, absolute", "pressure")) };
export const jetShare = { Xvc: needing("p1", ratio("Share of p1 − pv that the jet uses")) };

export const chokingOutputs = {
  Kvc: ratio("Drop to the vena contracta, on bore velocity V0"),
  sigmaChoking: ratio("Limit for choking, estimated to ±15 %", "HC's own model"),
  Qchoked: needing("p1", output("Choked flow, estimated", "flow", "HC's own model")),
};

export const levelOutputs = {
  sigmaDamage: limit("damage"),
  sigmaCritical: limit("critical cavitation"),
  sigmaIncipient: limit("incipient cavitation"),
  sigmaMargin: needing("p1", ratio("Cavitation margin over the critical limit, estimated")),
};

const CURE = "ORIFICE_STAGES designs plates in series that avoid it";

const reaching = <Name extends string>(rule: Rule<Name>, name: NoInfer<Name>): Rule<Name | "sigma"> => ({
  ...rule,
  lead: [
    "sigma = ",
    { quantity: "sigma" },
    ` is not above ${name} = `,
    { quantity: name },
    ", an estimate to about 15 %: ",
  ],
});

export const chokingRule = reaching(
  distrust(
    "cavitation-choking",
    `the plate cavitates so much that it chokes, and passes no more than Qchoked. ${CURE}`,
    ["sigma", "<=", "sigmaChoking"],
    WITH_PRESSURE,
  ),
  "sigmaChoking",
);

/** Only the worst level that is reached is named. */
const LEVEL_RULES = [
  reaching(
    warn(
      "cavitation-critical",
      `cavitation is past its critical level, and is steady and audible. ${CURE}`,
      ["sigma", "<=", "sigmaCritical"],
      ["sigma", ">", "sigmaDamage"],
      WITH_PRESSURE,
    ),
    "sigmaCritical",
  ),
  reaching(
    warn(
      "cavitation-damage",
      `cavitation is strong enough to damage the pipe. ${CURE}`,
      ["sigma", "<=", "sigmaDamage"],
      ["sigma", ">", "sigmaChoking"],
      WITH_PRESSURE,
    ),
    "sigmaDamage",
  ),
  chokingRule,
];

const UNCHARTED = "the limits of cavitation are taken beyond their source";
export const chartedPipe = warn("cavitation-range", UNCHARTED, ["d1", ">", 0.6], WITH_PRESSURE);

export const thinPlateRules = [
  ...LEVEL_RULES,
  warn("cavitation-range", UNCHARTED, ["beta", ">", 0.8], WITH_PRESSURE),
  chartedPipe,
];

export const boilingJet = {
  ...distrust(
    "choking",
    "vapour pressure reached, so the flow is choking and the result is unreliable",
    ["Pvc", "<=", "pv"],
    WITH_PRESSURE,
  ),
  cause: FLASHING,
};

/** Thin plates reach their critical level at about this share. */
const LIKELY_SHARE = 0.5;

/** For a shape whose levels nobody has charted. */
export const unchartedOnset = warn(
  "cavitation-likely",
  `it may cavitate, as a thin plate does from about there; no limits are known for this shape. ${CURE}`,
  ["Xvc", ">", LIKELY_SHARE],
  ["Pvc", ">", "pv"],
  WITH_PRESSURE,
);

const CAVITATING = codesOf([...LEVEL_RULES, boilingJet, unchartedOnset]);
export const cavitates = ({ code }: Warning): boolean => CAVITATING.includes(code);

/** For a plate with these inputs that loses dP. */
export function platesInSeries({ Q, d1, p1 }: Inputs, dP: number): Remedy | undefined {
  const inputs = { d1, p1, p2: (p1 as number) - dP };
  return (Q as number) > 0 && inputs.p2 > 0
    ? { title: "Design plates in series", subject: "ORIFICE_STAGES", inputs }
    : undefined;
}

export const remedy = ({ inputs, values, warnings }: Solution): Remedy | undefined =>
  warnings().some(cavitates) ? platesInSeries(inputs, values.dP) : undefined;

const SCALE = { title: "Cavitation", output: "sigma" };

export const LEVELS_GAUGE: Gauge = {
  ...SCALE,
  best: "Quiet",
  limits: [
    ["sigmaIncipient", "Incipient"],
    ["sigmaCritical", "Critical"],
    ["sigmaDamage", "Damage"],
    ["sigmaChoking", "Choked"],
  ],
  caption: "The limits are estimates to about 15 %, from a third party's fit of D. S. Miller's chart.",
};

export const CHOKING_GAUGE: Gauge = {
  ...SCALE,
  best: "Not choked",
  limits: [["sigmaChoking", "Choked"]],
  caption: "The limit is HC's own estimate, to about 15 %. Cavitation begins well before it.",
};

export const LEVELS_ASSUMPTION =
  "The limits of cavitation are estimates to about 15 %, for water and a plate no thicker than a tenth of its bore. They come from a third party's fit of D. S. Miller's chart, and that of choking from HC's own model.";
export const CHOKING_ASSUMPTION =
  "The limit of choking is HC's own estimate, with the critical pressure of water. Cavitation begins well before it.";
