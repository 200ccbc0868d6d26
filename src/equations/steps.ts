import STEPS from "../generated/steps.json";
import type { Equations } from "../hydraulics/model/equations";
import type { Step } from "./tree";

export const stepsOf = ({ id }: Equations): Step[] => (STEPS as Record<string, Step[]>)[id];
