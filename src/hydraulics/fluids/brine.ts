import { choice, type Inputs } from "../model/parameters";
import { input, output, temperature } from "../model/quantities";
import { BRINES } from "./brine-coefficients";
import { liquid, OUT_OF_RANGE } from "./liquid";
import { freezingPoint, MELINDER, mixtureProperties, waterVapourPressure } from "./melinder";

const KIND = choice<keyof typeof BRINES>("Substance", "BrineKind", {
  MCA: { name: "CalciumChloride", meaning: "Calcium chloride.", spellings: /^(cacl2?|calciumchloride)(brine)?$/ },
  MNA: { name: "SodiumChloride", meaning: "Sodium chloride.", spellings: /^(nacl|sodiumchloride|salt)(brine)?$/ },
  MKA: {
    name: "PotassiumAcetate",
    meaning: "Potassium acetate.",
    spellings: /^(kac|koac|ch3cook|ch3co2k|kc2h3o2|potassiumacetate)$/,
  },
  MKF: {
    name: "PotassiumFormate",
    meaning: "Potassium formate.",
    spellings: /^(kfo|hcook|hco2k|kcooh|khco2|potassiumformate)$/,
  },
  MMA: { name: "Methanol", meaning: "Methanol.", spellings: /^(meoh|ch3oh|methanol|methylalcohol)$/ },
  MEA: { name: "Ethanol", meaning: "Ethanol.", spellings: /^(etoh|c2h5oh|ethanol|ethylalcohol)$/ },
  MGL: { name: "Glycerol", meaning: "Glycerol.", spellings: /^(c3h8o3|glycerol|glycerine?)$/ },
});

/** Their vapour pressure is above that of water. */
const ALCOHOLS = ["MMA", "MEA"];

export const brine = liquid({
  id: "BRINE",
  title: "Brine or alcohol in water",
  method: MELINDER,
  guide: {
    summary: "Density in kg/m³, viscosity or freezing point of a salt, an alcohol or glycerol in water.",
    use: "Calcium or sodium chloride, potassium acetate or formate, methanol, ethanol or glycerol in water, from freezing to 40 °C.",
    example: { kind: "MCA", fraction: 0.2, T: 10 },
    remarks: [
      OUT_OF_RANGE,
      "The fraction is by mass, of the anhydrous substance. The code `MEA` is ethanol, not the amine.",
      "The vapour pressure is that of water, which is an upper bound. The alcohols have none.",
      "Densities are within 0.7 % of other data, and viscosities within 2 to 16 %; below −5 °C that of calcium chloride is up to 24 % under the VDI table. Those of ethanol and glycerol are unverified.",
    ],
    outputHints: ["mu", "nu", "Tfreeze"],
  },
  inputs: {
    kind: {
      ...KIND,
      description: 'The substance by name, formula or code, such as "CaCl2", "sodium chloride" or "methanol".',
    },
    fraction: input("Mass fraction", "fraction", "nonNegative"),
    T: temperature,
  },
  limits: {
    Tfreeze: {
      ...output("Freezing point", "temperature"),
      standalone: ({ kind, fraction }: Inputs) =>
        freezingPoint(BRINES[kind as keyof typeof BRINES], fraction as number),
    },
  },
  others: { pv: { ...output("Vapour pressure, at most", "pressure"), lacking: { choice: "kind", options: ALCOHOLS } } },
  properties({ kind, fraction, T }) {
    const { rho, mu, Tfreeze } = mixtureProperties(BRINES[kind], fraction, T, 40);
    return { rho, mu, Tfreeze, pv: ALCOHOLS.includes(kind) ? NaN : waterVapourPressure(T) };
  },
});
