import { BASIS, NO_DEFAULT_BASIS, type Differential } from "../../components/meters/differential";
import { callable } from "../../model/callable";
import { inverse } from "../../solve/inverse";
import { gasCalculator } from "../gas-subject";
import { gasMeter } from "./gas-meter";
import { boreFinder, flowFinder } from "./solve-meter";

const { model } = gasMeter;
type MeterInputs = Parameters<typeof gasMeter>[0];
type MeterResult = ReturnType<typeof gasMeter>;

const { d0, G, ...common } = model.guide.example;
const example = { ...common, dP: 1e4, basis: "tap" };

export const gasMeterFlow = callable<Omit<MeterInputs, "G"> & Differential, MeterResult & { G: number }>(
  inverse(model, {
    id: "GAS_METER_FLOW",
    title: "Gas flow through a meter",
    guide: {
      summary:
        "Mass flow in kg/s of a gas through an ISO 5167 plate, nozzle, venturi, cone or wedge, from its differential.",
      use: "The flow that a transmitter's reading stands for.",
      example: { ...example, d0 },
      remarks: [NO_DEFAULT_BASIS, ...(model.guide.remarks ?? [])],
      outputHints: ["G kg/h", "G Nm3/h", "G SCFM", "eps"],
    },
    unknown: "G",
    domain: "nonNegative",
    basis: BASIS,
    calculator: () => gasCalculator(model, 10, flowFinder, ["dP"]),
  }),
);

export const gasMeterBore = callable<Omit<MeterInputs, "d0"> & Differential, MeterResult & { d0: number }>(
  inverse(model, {
    id: "GAS_METER_BORE",
    title: "Size of a meter for gas",
    guide: {
      summary: "Bore in m of the ISO 5167 plate, nozzle, venturi, cone or wedge that gives a differential in a gas.",
      use: "Sizes a meter for its transmitter's span.",
      example: { ...example, G },
      remarks: [NO_DEFAULT_BASIS, ...(model.guide.remarks ?? [])],
      outputHints: ["d0 mm", "beta", "dP"],
    },
    unknown: "d0",
    domain: "positive",
    basis: BASIS,
    calculator: () => gasCalculator(model, 16, boreFinder, ["dP", "G"]),
  }),
);
