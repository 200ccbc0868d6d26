import { g } from "../../constants";
import { circleArea, coefficientOf, reynolds } from "../../correlations/pipe-flow";
import { abs, pow, sign } from "../../math";
import { turbulentFlow } from "../../model/common-rules";
import { choice } from "../../model/parameters";
import {
  density,
  flow,
  input,
  optional,
  pipeDiameter,
  pipeLength,
  pressureGradient,
  sections,
  viscosity,
} from "../../model/quantities";
import { isOneOf, warn } from "../../model/rules";
import { component } from "../component";
import { blankMeans } from "../families";

const FORM = choice("Form", "HazenWilliamsForm", {
  water: { name: "Water", meaning: "The waterworks form, as in EPANET.", spellings: /^(waterworks|epanet|si)$/ },
  fire: { name: "Fire", meaning: "The form of NFPA 13.", spellings: /^(nfpa(13)?|sprinklers?|fireprotection)$/ },
});

const NOT_COLD_WATER = "Hazen-Williams holds only for cold water: use PIPE";
const UNUSUAL_C = "no usual pipe has such a C";
const BEYOND_MAINS = "Hazen-Williams was fitted to water mains, and drifts from Colebrook's equation here";
const WATERWORKS = isOneOf("form", ["water"]);

export const pipeHw = component({
  id: "PIPE_HW",
  title: "Pipe by Hazen-Williams",
  method: "Hazen-Williams, in the form of the EPANET 2.2 manual or of NFPA 13",
  guide: {
    group: "Pipe, fittings and valves",
    summary: "Pressure loss in Pa of a straight water pipe, by Hazen-Williams.",
    use: "Cold water in mains and fire systems, where the job calls for a C factor.",
    example: { Q: 0.005, d: 0.0703, L: 25, C: 120 },
    keywords: "hazen williams HW C factor sprinkler NFPA fire main waterworks",
    answer: ["dP", "dH", "V", "gradient"],
    outputHints: ["dP bar", "dH", "gradient psi/100ft"],
    variants: "form",
    assumptions: [
      "The liquid is cold water, in turbulent flow.",
      "The fire form gives a pressure, whatever the density.",
    ],
    remarks: ["The limits at which it warns are HC's own."],
  },
  inputs: {
    Q: flow,
    d: pipeDiameter,
    L: pipeLength,
    C: input("Hazen-Williams coefficient", "hazenWilliams"),
    rho: density,
    nu: viscosity,
    form: optional(FORM),
  },
  outputs: { ...sections(""), gradient: { ...pressureGradient, source: "Hazen-Williams" } },
  K: { on: "V" },
  ends: ["d", "d"],
  blanks: [blankMeans("L", "the pipe loses nothing")],
  compute({ Q, d, L, C, rho, nu, form }) {
    const A = circleArea(d);
    const V = Q / A;
    const Re = reynolds(V, d, nu);
    const gradient =
      form === "fire"
        ? (102625 * sign(Q) * pow(abs(Q) / C, 1.85)) / pow(d, 4.87)
        : (10.667 * rho * g * sign(Q) * pow(abs(Q) / C, 1.852)) / pow(d, 4.871);
    const dP = gradient * L;
    const K = coefficientOf(dP, rho, V);
    const dPstatic = dP;
    return { A, V, Re, gradient, dP, K, dPstatic };
  },
  validity: [
    warn("not-water", NOT_COLD_WATER, ["nu", "<", 0.8e-6]),
    warn("not-water", NOT_COLD_WATER, ["nu", ">", 1.6e-6]),
    turbulentFlow("Re"),
    warn("coefficient", UNUSUAL_C, ["C", "<", 60]),
    warn("coefficient", UNUSUAL_C, ["C", ">", 150]),
    warn("high-velocity", BEYOND_MAINS, ["V", ">", 3], WATERWORKS),
    warn("high-velocity", BEYOND_MAINS, ["V", "<", -3], WATERWORKS),
    warn("small-pipe", BEYOND_MAINS, ["d", "<", 0.05], WATERWORKS),
  ],
});
