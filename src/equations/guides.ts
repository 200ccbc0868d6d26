import SKETCHES from "../generated/sketches.json";
import { COMPONENTS } from "../hydraulics/catalogue";
import type { Component } from "../hydraulics/model/component";
import { GROUPS } from "../hydraulics/model/guide";
export const sketchOf = ({ id }: { id: string }): string => (SKETCHES as Record<string, string>)[id];

/** The catalogue as people are shown it. */
export const GROUPED_COMPONENTS: [group: string, models: Component[]][] = GROUPS.map((group) => [
  group,
  COMPONENTS.filter((model) => model.guide.group === group),
]);
