import { orificeIso } from "../components/orifice-iso";
import { circleArea } from "../correlations/pipe-flow";
import { abs, min, pow, sqrt } from "../math";
import type { Domain, Inputs, NumberParameter, Parameter, Values } from "../model/calculator";
import { callable } from "../model/callable";
import { LARGEST_BETA, liquidAtInlet } from "../model/common-rules";
import { enforce } from "../model/enforce";
import { noSolution } from "../model/errors";
import { describe } from "../model/kinds";
import { input } from "../model/quantities";
import { basisParameter, solvedOutputs, type Inverse } from "./inverse";
import { solvePowerLaw } from "./power-law";

const plate = orificeIso.model;
const TARGETS: Record<string, string> = { loss: "dP", tap: "dPtap" };
const PRESSURE_RULES = [liquidAtInlet];

type PlateInputs = Parameters<typeof orificeIso>[0];
type PlateResult = ReturnType<typeof orificeIso>;
/** `basis` says whether `dP` is the permanent loss or the differential at the taps. */
type Differential = { dP: number; basis: "loss" | "tap" };

const differential = (inputs: Inputs, values: Values): number => (inputs.basis === "tap" ? values.dPtap : values.dP);

/** `dP` and `basis` take the unknown's place among the arguments. */
function inverse(id: string, title: string, unknown: string, domain: Domain, run: Inverse["run"]): Inverse {
  const target: Parameter[] = [
    { name: "dP", ...input("Pressure difference", "pressureDifference", domain) },
    basisParameter(TARGETS),
  ];
  const solved = plate.parameters.find(({ name }) => name === unknown) as NumberParameter;
  return {
    id,
    title,
    unknown,
    run,
    forward: plate.id,
    targets: TARGETS,
    method: plate.method,
    parameters: plate.parameters.flatMap((parameter) => (parameter === solved ? target : parameter)),
    outputs: solvedOutputs(solved, plate.outputs),
    cost: 10,
    warnings: plate.warnings,
  };
}

/** Only sets where the search starts. */
const USUAL_COEFFICIENT = 0.61;
const idealVelocity = (dP: number, rho: number): number => USUAL_COEFFICIENT * sqrt((2 * abs(dP)) / rho);

function solveFlow(inputs: Inputs): Values {
  const { dP, d0, d1, rho } = inputs as Values;
  inputs.Q = 0;
  if (dP === 0) return plate.run(inputs);
  enforce(plate.refusals, plate, inputs);
  let values!: Values;
  const ratio = (Q: number): number => {
    inputs.Q = dP > 0 ? Q : -Q;
    return differential(inputs, (values = plate.compute(inputs))) / dP;
  };
  const scale = (circleArea(d0) * idealVelocity(dP, rho)) / sqrt(1 - pow(d0 / d1, 4));
  if (solvePowerLaw(ratio, { scale, exponent: 2 })) return values;
  throw noSolution(`no flow gives dP = ${describe("pressureDifference", dP)}`);
}

function solveBore(inputs: Inputs): Values {
  const { Q, dP, d1, rho } = inputs as Values;
  enforce(PRESSURE_RULES, plate, inputs);
  const failure = (reason: string): Error =>
    noSolution(`no bore gives dP = ${describe("pressureDifference", dP)}: ${reason}`);
  if (Q * dP <= 0) throw failure(Q === 0 ? "Q is 0, so dP can only be 0" : "dP must have the sign of Q");
  let values!: Values;
  const ratio = (d0: number): number => {
    inputs.d0 = d0;
    return differential(inputs, (values = plate.compute(inputs))) / dP;
  };
  const largest = LARGEST_BETA * d1;
  const scale = min(0.7 * d1, sqrt(abs(Q) / idealVelocity(dP, rho) / circleArea(1)));
  if (solvePowerLaw(ratio, { scale, exponent: -4, largest })) return values;
  const least = describe("pressureDifference", ratio(largest) * dP);
  throw failure(`the least that can be reached is ${least}, at beta = ${LARGEST_BETA}`);
}

/** The flow through an ISO 5167 plate that gives a pressure difference. */
export const orificeIsoFlow = callable<Omit<PlateInputs, "Q"> & Differential, PlateResult & { Q: number }, Inverse>(
  inverse("ORIFICE_ISO_FLOW", "Flow through an ISO 5167 plate", "Q", "any", solveFlow),
);

/** The bore of an ISO 5167 plate that gives a pressure difference. */
export const orificeIsoBore = callable<Omit<PlateInputs, "d0"> & Differential, PlateResult & { d0: number }, Inverse>(
  inverse("ORIFICE_ISO_BORE", "Bore of an ISO 5167 plate", "d0", "nonZero", solveBore),
);
