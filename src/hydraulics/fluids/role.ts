import { distrust, note, warn } from "../model/rules";
import type { FluidRole } from "../model/subject";
import { brine } from "./brine";
import { glycol } from "./glycol";
import { oil } from "./oil";
import { seawater } from "./seawater";
import { water } from "./water";

export const LIQUID: FluidRole = {
  noun: "Liquid",
  sources: [water.model, glycol.model, seawater.model, brine.model, oil.model],
  properties: ["rho", "nu"],
  extras: { pv: "p1" },
  borrows: { p: "p1" },
  typedIn: "Density and viscosity given",
  hint: "For a dynamic viscosity, choose cP, mPa·s or Pa·s.",
  doubts: [
    distrust(
      "gas",
      "that is a gas, and this is a method for liquids: use a GAS_ function; if a point parts its thousands, leave the point out",
      ["rho", "<", 100],
    ),
    warn(
      "gas",
      "that is lighter and thinner than any usual liquid, and may be a dense gas, for which this method does not hold",
      ["rho", "<", 300],
      ["rho", ">=", 100],
      ["nu", "<", 2.5e-7],
    ),
    note("heavy-liquid", "no liquid is so heavy, so check its unit; water has 1 SG, or 1000 kg/m³", ["rho", ">", 25e3]),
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
