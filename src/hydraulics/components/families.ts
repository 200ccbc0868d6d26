// What the components of one family declare alike.
import {
  areaRatio,
  bore,
  diameterRatio,
  downstreamDiameter,
  forwardFlow,
  input,
  jetRatio,
  jetVelocity,
  output,
  ratio,
  sections,
  upstreamDiameter,
} from "../model/quantities";
import type { OutputSpec } from "../model/calculator";

export const orificeInputs = { Q: forwardFlow, d0: bore, d1: upstreamDiameter, d2: downstreamDiameter };
export const orificeSections = {
  beta: diameterRatio,
  beta2: ratio("Downstream diameter ratio"),
  ...sections("0", "1", "2"),
};

export const orificeJet = (
  jetSource: string,
  lossSource: string,
): Record<"lambda" | "Ac" | "Vc" | "K0", OutputSpec> => ({
  lambda: jetRatio(jetSource),
  Ac: output("Vena contracta area", "area"),
  Vc: jetVelocity,
  K0: ratio("Loss coefficient, on bore velocity V0", lossSource),
});

export const transitionInputs = { Q: forwardFlow, d1: upstreamDiameter, d2: downstreamDiameter };
export const transitionSections = { beta: diameterRatio, areaRatio, ...sections("1", "2") };

export const coneLength = input("Cone length", "size");
export const coneShape = { LRel: ratio("Length over the small diameter"), alpha: output("Full cone angle", "angle") };
