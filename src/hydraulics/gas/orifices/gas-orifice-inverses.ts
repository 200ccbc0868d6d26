import { solvePowerLaw } from "../../../numerics/power-law";
import { min } from "../../math";
import { callable } from "../../model/callable";
import { noSolution } from "../../model/errors";
import type { Values } from "../../model/parameters";
import { inverseFrom } from "../../solve/inverse";
import { amount, say } from "../../wording/message";
import { flowPassed, OUTLET_PRESSURE } from "../choking";
import { gasCalculator, type Finder } from "../gas-subject";
import { gasOrifice, WIDEST } from "./gas-orifice";

const { model } = gasOrifice;
type OrificeInputs = Parameters<typeof gasOrifice>[0] & { p2: number };
type OrificeResult = ReturnType<typeof gasOrifice>;

const { d0, G, ...common } = model.guide.example;
const example = { ...common, p2: 2e5 };

/**
 * The flow steps where the bore passes the plate's thickness, so two bores may pass it, or none. That of a thick plate
 * comes first, since the model knows it better than one that is neither thick nor thin.
 */
const findBore: Finder = (known) => {
  const { G, d1, t, p1, p2 } = known as Values;
  if (!G || p1 === p2)
    throw noSolution(G ? "no bore passes a flow with p2 equal to p1" : "G is 0, so there is no bore to find");
  function boreAs(output: string): number {
    const ratio = (size: number): number => G / model.compute(Object.assign(known, { d0: size }))[output];
    return solvePowerLaw(ratio, { scale: 0.2 * d1, exponent: -2, largest: WIDEST * d1 }) ?? NaN;
  }
  const thick = t ? boreAs("Gthick") : NaN;
  known.d0 = thick <= t * (1 + 1e-9) ? min(thick, t) : boreAs("Gthin");
  if (Number.isNaN(known.d0))
    throw noSolution(
      say`no bore up to beta = ${String(WIDEST)} passes G = ${amount("gasFlow", G)} between these pressures`,
    );
  if (known.d0 <= t && !(thick <= t * (1 + 1e-9)))
    throw noSolution(
      "the bore would be just the plate's thickness, where the model steps from thick to thin: choose a thicker plate",
    );
};

export const gasOrificeFlow = callable<Omit<OrificeInputs, "G">, OrificeResult & { G: number }>(
  inverseFrom(model, OUTLET_PRESSURE, {
    id: "GAS_ORIFICE_FLOW",
    title: "Gas flow through a restriction orifice",
    guide: {
      summary:
        "Mass flow in kg/s of a gas through a restriction orifice. HC's own model, to about 5 %: not for relief sizing.",
      use: "What a plate passes between two pressures, choked or not.",
      example: { ...example, d0 },
      outputHints: ["G kg/h", "G Nm3/h", "G SCFM"],
    },
    unknown: "G",
    calculator: () => gasCalculator(model, 40, () => (known) => void (known.G = flowPassed(model, known))),
  }),
);

export const gasOrificeBore = callable<Omit<OrificeInputs, "d0">, OrificeResult & { d0: number }>(
  inverseFrom(model, OUTLET_PRESSURE, {
    id: "GAS_ORIFICE_BORE",
    title: "Bore of a restriction orifice for gas",
    guide: {
      summary:
        "Bore in m of the restriction orifice that passes a flow of gas. HC's own model, to about 5 %: not for relief sizing.",
      use: "Sizes a purge, a bleed or a let-down plate.",
      example: { ...example, G },
      remarks: [
        ...(model.guide.remarks ?? []),
        "Where both a thick plate's bore and a larger one would pass the flow, the thick plate's is given.",
      ],
      outputHints: ["d0 mm", "beta"],
    },
    unknown: "d0",
    calculator: () => gasCalculator(model, 80, () => findBore),
  }),
);
