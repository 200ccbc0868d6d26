import type { FluidRole } from "../model/subject";
import { glycol } from "./glycol";
import { seawater } from "./seawater";
import { water } from "./water";

export const LIQUID: FluidRole = {
  noun: "Liquid",
  sources: [water.model, glycol.model, seawater.model],
  properties: ["rho", "nu"],
  extras: { pv: "p1" },
  typedIn: "Density and viscosity given",
  hint: "For a dynamic viscosity, choose cP, mPa·s or Pa·s.",
  assumptions: [
    "A liquid flows steadily and fills circular sections. A component's loss leaves out the friction of the pipes beside it.",
  ],
};
