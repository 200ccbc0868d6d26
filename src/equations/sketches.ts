import SKETCHES from "../generated/sketches.json";

/** SVG. Every component has one. */
export const sketchOf = ({ id }: { id: string }): string | undefined => (SKETCHES as Record<string, string>)[id];
