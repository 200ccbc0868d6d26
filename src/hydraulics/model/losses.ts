// What all that loses pressure has in common.
import { g } from "../constants";
import type { OutputSpec } from "./parameters";
import { main, output } from "./quantities";
import type { SweepChart } from "./subject";

export function measures(Q: number, rho: number, dP: number): Record<"dH" | "Wh" | "G", number> {
  const dH = dP / (rho * g);
  const Wh = dP * Q;
  const G = rho * Q;
  return { dH, Wh, G };
}

export type LossName = "dP" | "dH" | "Wh" | "K" | "G" | "dPstatic";

/** `velocity` says what K refers to. */
export const lossOutputs = (velocity: string, source?: string): Record<LossName, OutputSpec> => ({
  dP: main(output("Pressure loss", "pressureDifference")),
  dH: main(output("Head loss", "length")),
  Wh: main(output("Hydraulic power lost", "power")),
  K: main(output(`Loss coefficient, on ${velocity}`, "number", source)),
  G: main(output("Mass flow", "massFlow")),
  dPstatic: main(output("Static pressure difference", "pressureDifference")),
});

export const LOSS_CHART: SweepChart = {
  title: "Loss against flow",
  x: { input: "Q", title: "Flow", kind: "flow" },
  y: { output: "dP", title: "Loss", kind: "pressureDifference" },
};
