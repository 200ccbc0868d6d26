import GUIDES from "../generated/guides.json";
import { COMPONENTS } from "../hydraulics/catalogue";
import type { Component } from "../hydraulics/model/component";
import { GROUPS, type Guide } from "./guide";

export const guideOf = ({ id }: Component): Guide => (GUIDES as Record<string, Guide>)[id];

/** The catalogue as people are shown it. */
export const GROUPED_COMPONENTS: [group: string, models: Component[]][] = GROUPS.map((group) => [
  group,
  COMPONENTS.filter((model) => guideOf(model).group === group),
]);
