import { min } from "../math";
import { choice, type Inputs } from "../model/parameters";
import { input, optional, output, temperature } from "../model/quantities";
import { GLYCOLS } from "./glycol-coefficients";
import { liquid, OUT_OF_RANGE, requireRange } from "./liquid";
import { freezingPoint, MELINDER, mixtureProperties, waterVapourPressure } from "./melinder";

type GlycolKind = keyof typeof GLYCOLS;

/** The density of each glycol and of water at 20 °C in kg/m³, and their molar masses in g/mol. */
const PURE = { MEG: { rho: 1113, M: 62.07 }, MPG: { rho: 1036, M: 76.09 }, water: { rho: 998.2, M: 18.015 } };

/** A share by volume is that of the two volumes before mixing. */
function massFraction(kind: GlycolKind, share: number, by: string): number {
  if (by !== "volume") return share;
  const [glycolMass, waterMass] = [PURE[kind].rho, PURE.water.rho];
  const { xMax } = GLYCOLS[kind];
  requireRange(
    "fraction",
    "fraction",
    share,
    [0, xMax / glycolMass / (xMax / glycolMass + (1 - xMax) / waterMass)],
    " by volume",
  );
  return min(xMax, (share * glycolMass) / (share * glycolMass + (1 - share) * waterMass));
}

const BY_VOLUME = /\s*(vol\.?[ -]?%|% ?\(?(by )?(vol(ume|\.)?|v\/v)\)?|v\/v ?%)\s*$/i;
const BY_MASS = /\s*(wt\.?[ -]?%|% ?\(?(by )?(wt\.?|weight|mass|w\/w)\)?)\s*$/i;

function restates(text: string): Record<string, string> | undefined {
  const basis = [BY_VOLUME, BY_MASS].find((pattern) => pattern.test(text));
  return basis && { fraction: text.replace(basis, " %"), by: basis === BY_VOLUME ? "volume" : "mass" };
}

export const glycol = liquid({
  id: "GLYCOL",
  title: "Glycol in water",
  method: MELINDER,
  guide: {
    summary: "Density in kg/m³, viscosity, freezing point or vapour pressure of glycol in water.",
    use: "Ethylene glycol (MEG) or propylene glycol (MPG) in water, up to 60 % by mass, from freezing to 100 °C.",
    example: { kind: "MEG", fraction: 0.3, T: 20 },
    remarks: [
      OUT_OF_RANGE,
      'The fraction is by mass, unless `by` or its text (`"40 vol%"`) says volume.',
      "The vapour pressure is an estimate by Raoult's law, checked only for MEG. Below 0 °C it is that at 0 °C.",
    ],
    outputHints: ["mu", "nu", "Tfreeze"],
  },
  inputs: {
    kind: {
      ...choice("Glycol", "GlycolKind", {
        MEG: { name: "Ethylene", meaning: "Ethylene glycol.", spellings: /^(eg|(mono)?ethylene(glycol)?)$/ },
        MPG: { name: "Propylene", meaning: "Propylene glycol.", spellings: /^(pg|(mono)?propylene(glycol)?)$/ },
      }),
      description: '"MEG" for ethylene glycol or "MPG" for propylene glycol.',
    },
    fraction: {
      ...input("Fraction of glycol", "fraction", "nonNegative"),
      restates,
      description: 'Fraction of glycol in kg/kg, or text such as "30 %" by mass or "30 vol%".',
    },
    T: temperature,
    by: optional({
      ...choice("Fraction by", "FractionBasis", {
        mass: { name: "Mass", meaning: "By mass.", spellings: /^(by)?(mass|weight|wt|ww)$/ },
        volume: { name: "Volume", meaning: "By volume, before mixing.", spellings: /^(by)?(volume|vol|vv)$/ },
      }),
      varies: true,
    }),
  },
  limits: {
    Tfreeze: {
      ...output("Freezing point", "temperature"),
      standalone: ({ kind, fraction, by }: Inputs) =>
        freezingPoint(GLYCOLS[kind as GlycolKind], massFraction(kind as GlycolKind, fraction as number, by as string)),
    },
  },
  others: { pv: output("Vapour pressure, estimated", "pressure"), x: output("Mass fraction of glycol", "fraction") },
  properties({ kind, fraction, T, by }) {
    const x = massFraction(kind, fraction, by);
    const { rho, mu, Tfreeze } = mixtureProperties(GLYCOLS[kind], x, T, 100);
    return { rho, mu, Tfreeze, pv: waterVapourPressure(T) / (1 + (PURE.water.M * x) / (PURE[kind].M * (1 - x))), x };
  },
});
