// The worked examples of the HydrauCalc model sheets, which print seven digits unless a tolerance says otherwise.
import { outputsOf, WATER, type Case } from "./case";

const SOURCE = "HydrauCalc example";
const ROUND_ORIFICE = [0.005, 0.035, 0.0703, 0.0431, 0.005, ...WATER];
const CRANE_PLATE = [0.005, 0.035, 0.0703, ...WATER];
const CHART_READING = 0.6226917;

export const HYDRAUCALC: Case[] = [
  ...outputsOf(
    SOURCE,
    "ORIFICE_ROUND",
    ROUND_ORIFICE,
    {
      "dP bar": 0.05240612,
      beta: 0.4978663,
      beta2: 0.812065,
      A0: 0.0009621127,
      A1: 0.003881508,
      A2: 0.001458963,
      Re0: 181275.6,
      Re1: 90251,
      Re2: 147207.5,
      Ac: 0.0007887919,
      Vc: 6.338807,
      rRel: 0.1428571,
      lambda: 1.219729,
      K0: 0.3887799,
      K: 6.327802,
    },
    1e-6,
  ),
  { ...outputsOf(SOURCE, "ORIFICE_ROUND", ROUND_ORIFICE, { dH: 0.5354 }, 5e-5)[0], absolute: true },
  ...outputsOf(
    SOURCE,
    "ENTRANCE_ROUND",
    [0.005, 0.0703, 0.005, ...WATER],
    {
      "dP bar": 0.00207164,
      Dhyd: 0.0703,
      A: 0.003881508,
      rRel: 0.07112376,
      Re: 90251,
      lambda: 1.35668,
      K: 0.2501411,
      Wh: 1.03582,
    },
    1e-6,
  ),
  ...outputsOf(
    SOURCE,
    "CONTRACTION_ROUND",
    [0.005, 0.0703, 0.0431, 0.005, ...WATER],
    {
      "dP bar": 0.007452494,
      beta: 0.6130868,
      areaRatio: 0.3758754,
      rRel: 0.1160093,
      Re1: 90251,
      Re2: 147207.5,
      lambda: 1.235441,
      K: 0.1271336,
      Wh: 3.726247,
    },
    1e-6,
  ),
  ...outputsOf(
    `${SOURCE}, given its chart reading`,
    "ORIFICE_CRANE",
    CRANE_PLATE,
    { "dP bar": 0.2614716, areaRatio: 0.2478708, Re0: 181275.6, K: 31.57151, Wh: 130.7358 },
    1e-6,
    [CHART_READING],
  ),
  // The stated accuracy of the approximation to the chart.
  ...outputsOf(`${SOURCE}, with C approximated`, "ORIFICE_CRANE", CRANE_PLATE, { C: CHART_READING }, 0.0052),
  ...outputsOf(SOURCE, "WATER", [20], { rho: 998.2061 }, 1e-7, ["1.013 bar"]),
  ...outputsOf(SOURCE, "WATER", [20], { mu: 0.00100159, nu: 1.0034e-6 }, 1e-5, ["1.013 bar"]),
];
