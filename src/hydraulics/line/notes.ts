// What is doubtful about a row at any flow.
import { isNumeric, type Warning } from "../model/calculator";
import type { Component } from "../model/component";
import { warningsFrom } from "../model/enforce";
import { describe } from "../model/kinds";
import { warn, type Rule } from "../model/rules";
import { inletOf, outletOf, type Stage } from "./stage";

/** Diameters this close are one pipe, stated in two ways. */
export const SAME_DIAMETER = 0.005;

/** A mismatch between a row and the one before it, whose loss no row counts. */
export function jointFault(before: Stage, stage: Stage): string | undefined {
  const fromVessel = before.model.vessel === "outlet";
  if (fromVessel === (stage.model.vessel === "inlet")) return undefined;
  return fromVessel ? "it follows an exit, with no entrance between" : "it is an entrance, with no exit before it";
}

export const UNCOUNTED_STEP = "no row accounts for that step in diameter";
export const REPEATED_STEP = `each item starts again at its inlet size: ${UNCOUNTED_STEP}`;
export const RISE_OF_ROW = "dz was taken as the rise of the whole row, not of each item";

export const zeroRules = ({ parameters }: Component): Rule[] =>
  parameters
    .filter(isNumeric)
    .flatMap(({ name, zeroMeans, zeroMatters = [] }) =>
      zeroMeans ? warn("zero", `${name} is blank or 0: ${zeroMeans}`, [name, "=", 0], ...zeroMatters) : [],
    );

export function notesOn(stage: Stage, before?: Stage): Warning[] {
  const { model, inputs, n, dz } = stage;
  const notes: Warning[] = [];
  const differ = (a: number, b: number): boolean => Math.abs(a / b - 1) > SAME_DIAMETER;
  const joint = before && jointFault(before, stage);
  if (joint) notes.push({ code: "joint", message: joint });
  if (before && before.model.vessel !== "outlet" && differ(inletOf(stage), outletOf(before))) {
    const [from, to] = [outletOf(before), inletOf(stage)].map((d) => describe("diameter", d));
    notes.push({ code: "diameter-step", message: `the pipe goes from ${from} to ${to}: ${UNCOUNTED_STEP}` });
  }
  if (n > 1 && differ(inletOf(stage), outletOf(stage))) {
    notes.push({ code: "diameter-step", message: REPEATED_STEP });
  }
  if (n > 1 && dz) notes.push({ code: "rise", message: RISE_OF_ROW });
  return [...notes, ...warningsFrom(zeroRules(model), model, inputs, {})];
}
