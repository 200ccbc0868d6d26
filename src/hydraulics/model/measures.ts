import { g } from "../constants";
import type { Inputs, Output, Values } from "./calculator";
import { output } from "./quantities";

type Measure = "dH" | "Wh" | "G";

/** What follows from any loss. The equation tool reads this as the continuation of every model. */
export function measures({ Q, rho }: Values, { dP }: Values): Record<Measure, number> {
  const dH = dP / (rho * g);
  const Wh = dP * Q;
  const G = rho * Q;
  return { dH, Wh, G };
}

const derived =
  (name: Measure) =>
  (inputs: Inputs, values: Values): number =>
    measures(inputs as Values, values)[name];

export type LossName = Measure | "dP" | "K" | "dPstatic";

/** The main results of anything that loses pressure. `velocity` says what K refers to. */
export const lossOutputs = (velocity: string, source?: string): Output[] =>
  [
    { name: "dP", ...output("Pressure loss", "pressureDifference") },
    { name: "dH", ...output("Head loss", "length"), derive: derived("dH") },
    { name: "Wh", ...output("Hydraulic power lost", "power"), derive: derived("Wh") },
    { name: "K", ...output(`Loss coefficient, on ${velocity}`, "number", source) },
    { name: "G", ...output("Mass flow", "massFlow"), derive: derived("G") },
    { name: "dPstatic", ...output("Static pressure difference", "pressureDifference") },
  ].map((item) => ({ ...item, main: true }));
