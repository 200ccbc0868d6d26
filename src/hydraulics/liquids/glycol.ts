import { ICE_POINT } from "../constants";
import { exp } from "../math";
import type { Inputs } from "../model/calculator";
import { input, output, temperature } from "../model/quantities";
import { GLYCOLS } from "./glycol-coefficients";
import { liquid } from "./liquid";
import { polynomial } from "./polynomial";
import { requireRange } from "./range";

type GlycolKind = keyof typeof GLYCOLS;

/** °C. */
function freezingPoint(kind: GlycolKind, fraction: number): number {
  requireRange("fraction", "fraction", fraction, [0, 0.6], ": it is a mass fraction, such as 0.3 for 30 %");
  return polynomial(GLYCOLS[kind].freezingPoint[0], fraction - GLYCOLS[kind].xbase) - ICE_POINT;
}

/** Ethylene glycol (MEG) or propylene glycol (MPG) in water, up to 60 % by mass, from freezing to 100 °C. */
export const glycol = liquid({
  id: "GLYCOL",
  title: "Glycol in water",
  method: "Melinder, Properties of Secondary Working Fluids (2010)",
  inputs: {
    kind: { label: "Glycol", kind: "choice", options: ["MEG", "MPG"] } as const,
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
  example: { kind: "MEG", fraction: 0.3, T: 20 },
});
