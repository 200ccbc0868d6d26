import { distrust, note } from "../model/rules";
import type { FluidRole } from "../model/subject";
import { glycol } from "./glycol";
import { seawater } from "./seawater";
import { water } from "./water";

export const LIQUID: FluidRole = {
  noun: "Liquid",
  sources: [water.model, glycol.model, seawater.model],
  properties: ["rho", "nu"],
  extras: { pv: "p1" },
  borrows: { p: "p1" },
  typedIn: "Density and viscosity given",
  hint: "For a dynamic viscosity, choose cP, mPa·s or Pa·s.",
  doubts: [
    distrust(
      "gas",
      "that is a gas, and this is a method for liquids; if a point parts its thousands, leave the point out",
      ["rho", "<", 100],
    ),
    note(
      "thin-liquid",
      "no liquid is so thin, so its unit may have been converted twice; water has 1 cSt, or 1e-6 m²/s",
      ["nu", "<", 5e-8],
    ),
  ],
  assumptions: [
    "A liquid flows steadily and fills circular sections. A component's loss leaves out the friction of the pipes beside it.",
  ],
};
