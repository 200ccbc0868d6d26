// The inputs and outputs that several models share.
import type { Kind } from "./kinds";
import type { Domain, NumberInput, OutputSpec } from "./parameters";

export const input = (label: string, kind: Kind, domain: Domain = "positive"): NumberInput => ({ label, kind, domain });
export const optional = <Spec>(spec: Spec): Spec & { optional: true } => ({ ...spec, optional: true });

/** Either way: a negative flow runs from outlet to inlet. */
export const flow = input("Volume flow", "flow", "any");
export const forwardFlow = input("Volume flow", "flow", "nonNegative");
export const density = input("Density", "density");
export const viscosity = input("Kinematic viscosity", "viscosity");
export const temperature = input("Temperature", "temperature", "any");
export const bore = input("Bore diameter", "diameter");
export const diameterOfPipe = (label: string): NumberInput => ({ ...input(label, "diameter"), ofPipe: true });
export const pipeDiameter = diameterOfPipe("Pipe inside diameter");
export const upstreamDiameter = diameterOfPipe("Upstream pipe diameter");
export const downstreamDiameter = diameterOfPipe("Downstream pipe diameter");
export const plateThickness: NumberInput = {
  ...input("Plate thickness", "size"),
  doubted: ({ d1 }) => ({ high: 2 * d1 }),
};
/** What a transmitter reads, or a gauge across a line. */
export const givenDifference = (label: string, domain: Domain): NumberInput => ({
  ...input(label, "pressureDifference", domain),
  doubted: () => ({ low: 500 }),
});
export const edgeRadius = input("Edge radius", "edgeRadius", "nonNegative");
export const wallRoughness = input("Wall roughness", "roughness", "nonNegative");
export const inletPressure = optional(input("Inlet pressure, absolute", "pressure"));
export const requiredVapourPressure: NumberInput = {
  ...input("Vapour pressure", "pressure", "nonNegative"),
  doubted: () => ({}),
};
export const vapourPressure = optional(requiredVapourPressure);

export const output = (label: string, kind: Kind, source?: string): OutputSpec => ({ label, kind, source });
export const main = <Spec>(spec: Spec): Spec & { main: true } => ({ ...spec, main: true });
export const ratio = (label: string, source?: string): OutputSpec => output(label, "number", source);
export const needing = (needs: string, spec: OutputSpec): OutputSpec & { needs: string } => ({ ...spec, needs });

const SECTION_NAMES: Record<Section, string> = { "": "Pipe", 0: "Bore", 1: "Upstream", 2: "Downstream" };
type Section = "" | "0" | "1" | "2";

/** The area, velocity and Reynolds number of each section: A1, V1 and Re1 for "1". */
export function sections<Index extends Section>(
  ...indices: Index[]
): Record<`${"A" | "V" | "Re"}${Index}`, OutputSpec> {
  const each = (symbol: string, noun: string, kind: Kind): [string, OutputSpec][] =>
    indices.map((index) => [symbol + index, output(`${SECTION_NAMES[index]} ${noun}`, kind)]);
  return Object.fromEntries([
    ...each("A", "area", "area"),
    ...each("V", "velocity", "velocity"),
    ...each("Re", "Reynolds number", "number"),
  ]) as Record<string, OutputSpec>;
}

export const diameterRatio = ratio("Diameter ratio");
export const areaRatio = ratio("Area ratio");
export const relativeEdgeRadius = ratio("Relative edge radius");
export const largestEdgeRadius = output("Largest edge radius that fits", "edgeRadius");
export const jetRatio = (source: string): OutputSpec => ratio("Jet velocity ratio", source);
export const jetVelocity = output("Vena contracta velocity", "velocity");
export const frictionOutputs = { eRel: ratio("Relative roughness"), f: ratio("Darcy friction factor", "Colebrook") };
export const frictionPart = ratio("Friction's part of the coefficient");

export const pressureGradient = output("Loss per length", "gradient");
export const pipeLength = input("Length", "length", "nonNegative");
export const outletPressure = input("Outlet pressure, absolute", "pressure");

export const recoveryFactor = input("Liquid pressure recovery factor", "number");

export const plantPressure = (label: string): NumberInput => ({ ...input(label, "pressure"), oftenGauge: true });
