import { ICE_POINT } from "../constants";
import { exp } from "../math";
import { choice, type Inputs } from "../model/parameters";
import { input, output, temperature } from "../model/quantities";
import { GLYCOLS } from "./glycol-coefficients";
import { liquid, OUT_OF_RANGE, requireRange } from "./liquid";
import { polynomial } from "../../numerics/polynomial";

type GlycolKind = keyof typeof GLYCOLS;

/** °C. */
function freezingPoint(kind: GlycolKind, fraction: number): number {
  requireRange("fraction", "fraction", fraction, [0, 0.6], ": it is a mass fraction, such as 0.3 for 30 %");
  return polynomial(GLYCOLS[kind].freezingPoint[0], fraction - GLYCOLS[kind].xbase) - ICE_POINT;
}

export const glycol = liquid({
  id: "GLYCOL",
  title: "Glycol in water",
  method: "Melinder, Properties of Secondary Working Fluids (2010)",
  guide: {
    summary: "Density in kg/m³, viscosity or freezing point of glycol in water.",
    use: "Ethylene glycol (MEG) or propylene glycol (MPG) in water, up to 60 % by mass, from freezing to 100 °C.",
    example: { kind: "MEG", fraction: 0.3, T: 20 },
    remarks: [OUT_OF_RANGE, "The fraction is by mass, not by volume."],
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
    fraction: input("Mass fraction of glycol", "fraction", "nonNegative"),
    T: temperature,
  },
  limits: {
    Tfreeze: {
      ...output("Freezing point", "temperature"),
      standalone: ({ kind, fraction }: Inputs) => freezingPoint(kind as GlycolKind, fraction as number),
    },
  },
  properties({ kind, fraction, T }) {
    const Tfreeze = freezingPoint(kind, fraction);
    requireRange("T", "temperature", T, [Tfreeze, 100], T < Tfreeze ? ": the mixture is frozen" : "");
    const { Tbase, xbase, density, logViscosity } = GLYCOLS[kind];
    const fit = (table: number[][]): number =>
      polynomial(
        table.map((row) => polynomial(row, fraction - xbase)),
        T + ICE_POINT - Tbase,
      );
    return { rho: fit(density), mu: exp(fit(logViscosity)), Tfreeze };
  },
});
