// What the components of one family declare alike.
import type { OutputSpec } from "../model/parameters";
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
import { note, type Rule, type WrittenTest } from "../model/rules";

export const RENNELS = "Rennels and Hudson, Pipe Flow (2012)";

/** `where` says when that makes a difference, if not always. */
export const blankMeans = (name: string, consequence: string, ...where: WrittenTest[]): Rule =>
  note("zero", `${name} is blank or 0: ${consequence}`, [name, "=", 0], ...where);

export const blankRoughness = (...where: WrittenTest[]): Rule =>
  blankMeans("roughness", "the wall was taken as smooth", ...where);

export const orificeInputs = {
  Q: forwardFlow,
  d0: bore,
  d1: upstreamDiameter,
  d2: { ...downstreamDiameter, asIfBlank: "d1" },
};
export const THIN_PLATE = "thin square-edged plate";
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

export const OUT_OF_SCOPE = "outside the standard's scope";
export const SAME_READING = {
  output: "dPtap",
  unknown: "d0",
  caption: "Each is sized for the same reading at this flow.",
};
