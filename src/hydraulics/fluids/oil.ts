import { ICE_POINT } from "../constants";
import { abs, exp, log, log10, max, min } from "../math";
import { invalid } from "../model/errors";
import { ASSUMED, choice, type Inputs, type NumberInput } from "../model/parameters";
import { input, optional, output, temperature } from "../model/quantities";
import { note, warn } from "../model/rules";
import { amount, say } from "../wording/message";
import { liquid, OUT_OF_RANGE, requireRange } from "./liquid";
import { ISO_GRADES } from "./oil-grades";

const CST = 1e-6;
/** Below this, in cSt, ASTM D341's form does not hold. */
const THINNEST = 0.21;

/** API MPMS 11.1 (2004): from each density at 60 °F up, the constants K0, K1 and K2 of the expansion per °F. */
const EXPANSION = {
  product: [
    [610.6, 192.4571, 0.2438, 0],
    [770.352, 1489.067, 0, -0.0018684],
    [787.5195, 330.301, 0, 0],
    [838.3127, 103.872, 0.2701, 0],
  ],
  crude: [[610.6, 341.0957, 0, 0]],
  lube: [[610.6, 0, 0.34878, 0]],
};

function densityAt({ rho60, T, group }: Inputs): number {
  const [base, t] = [rho60, T] as number[];
  requireRange("rho60", "density", base, [610.6, 1163.5]);
  requireRange("T", "temperature", t, [-50, 150]);
  const [, K0, K1, K2] = EXPANSION[group as keyof typeof EXPANSION].findLast(([from]) => base >= from) as number[];
  const y = (K0 / base ** 2 + K1 / base + K2) * (1.8 * t - 28);
  return base * exp(-y * (1 + 0.8 * y));
}

/** ASTM D341: this function of the viscosity in cSt is a straight line against the logarithm of the temperature. */
const chartHeight = (cSt: number): number => log10(log10(cSt + 0.7 + exp(-1.47 - 1.84 * cSt - 0.51 * cSt ** 2)));

function chartViscosity(height: number): number {
  const z = 10 ** (10 ** height) - 0.7;
  return z - exp(-0.7487 - 3.295 * z + 0.6119 * z ** 2 - 0.3193 * z ** 3);
}

/** That of an ISO grade at 100 °C. */
function assumedSecondPoint(nu1: number, T1: number, T2: number): number {
  const [, at100] = Object.values(ISO_GRADES).find(([at40]) => abs(nu1 / CST / at40 - 1) < 1e-9) ?? [];
  if (at100 && T1 === 40 && T2 === 100) return at100 * CST;
  throw invalid(
    "nu2",
    "nu2 is blank, but only an ISO grade from VG 7 up, with T1 and T2 left blank, needs no second viscosity",
  );
}

function viscosityAt(nu1: number, nu2: number, T: number, T1: number, T2: number): number {
  for (const [name, each] of Object.entries({ T1, T2 })) requireRange(name, "temperature", each, [-100, 400]);
  if (T1 === T2) throw invalid("T2", say`T1 and T2 are both ${amount("temperature", T1)}, but must differ`);
  if (min(nu1, nu2) < THINNEST * CST)
    throw invalid(nu1 < nu2 ? "nu1" : "nu2", `ASTM D341 does not hold below ${THINNEST} cSt`);
  if (!((nu2 - nu1) * (T2 - T1) < 0))
    throw invalid("nu2", "an oil gets thinner as it warms, but nu1 at T1 and nu2 at T2 say otherwise");
  const along = log((T + ICE_POINT) / (T1 + ICE_POINT)) / log((T2 + ICE_POINT) / (T1 + ICE_POINT));
  const [first, second] = [chartHeight(nu1 / CST), chartHeight(nu2 / CST)];
  const cSt = chartViscosity(first + along * (second - first));
  if (!(cSt >= THINNEST && cSt < 1e12))
    throw invalid("T", "T is so far from T1 and T2 that ASTM D341 gives no viscosity");
  return cSt * CST;
}

const pointAt = (label: string, blank: number): NumberInput & { optional: true } => ({
  ...optional(input(label, "temperature", "any")),
  blank,
  blankMeans: `${blank} °C`,
  description: `${label}, in °C, or text such as "100 °F". By default ${blank} °C; write "0 °C" for zero.`,
});

const FAR_OUTSIDE = "the viscosity is taken further outside its two points than they are apart";

export const oil = liquid({
  id: "OIL",
  title: "Petroleum oil",
  method: "Density by API MPMS 11.1 (2004); viscosity by ASTM D341",
  guide: {
    summary: "Density in kg/m³ or viscosity of a petroleum oil at a temperature, from its data sheet.",
    use: "A crude, fuel or lubricating oil, from −50 to 150 °C.",
    example: { rho60: 870, nu1: 46e-6, nu2: 6.8e-6, T: 50 },
    keywords: "diesel fuel lube hydraulic crude API gravity ISO VG Saybolt Walther",
    remarks: [
      OUT_OF_RANGE,
      '`rho60` may be an API gravity, such as `"30 API"`. A density at 15 °C is within 0.06 % of it.',
      '`nu1` may be a grade, such as `"VG 46"`, and `nu2` then blank. A grade fixes only the viscosity at 40 °C, within 10 %.',
      "It holds for a Newtonian oil between its cloud point and the start of boiling. It has no pressure term, and is not for custody transfer.",
    ],
    outputHints: ["nu", "mu", "nu cSt"],
  },
  inputs: {
    rho60: input("Density at 60 °F", "density"),
    nu1: {
      ...input("Kinematic viscosity at T1", "viscosity"),
      description: 'Kinematic viscosity at T1, in m²/s, or text such as "46 cSt" or "VG 46".',
    },
    nu2: { ...input("Kinematic viscosity at T2", "viscosity", "nonNegative"), blankMeans: "by the grade" },
    T: temperature,
    T1: pointAt("Temperature of nu1", 40),
    T2: pointAt("Temperature of nu2", 100),
    group: optional(
      choice("Kind of oil", "OilGroup", {
        product: {
          name: "Product",
          meaning: "A refined product, such as a fuel.",
          spellings: /^(refined(products?)?|products|fuel(oil)?|diesel|gasoline|petrol|jet|kerosene)$/,
        },
        crude: { name: "Crude", meaning: "A crude oil.", spellings: /^crudeoil$/ },
        lube: {
          name: "Lube",
          meaning: "A lubricating oil.",
          spellings: /^(lube|lubricating|lubricant|hydraulic)(oil)?$/,
        },
      }),
    ),
  },
  limits: {},
  others: {
    Tlow: output("Lowest temperature that the two points support", "temperature"),
    Thigh: output("Highest temperature that they support", "temperature"),
  },
  properties(inputs) {
    const { nu1, nu2, T, T1, T2 } = inputs;
    const rho = densityAt(inputs);
    const nu = !nu2 && T === T1 ? nu1 : viscosityAt(nu1, nu2 || assumedSecondPoint(nu1, T1, T2), T, T1, T2);
    return { rho, mu: nu * rho, Tlow: min(T1, T2) - abs(T2 - T1), Thigh: max(T1, T2) + abs(T2 - T1) };
  },
  validity: [
    ...(["<", ">"] as const).map((relation) =>
      note(
        ASSUMED,
        "nu2 is blank: a viscosity index of 100 was assumed for the grade",
        ["nu2", "=", 0],
        ["T", relation, "T1"],
      ),
    ),
    warn("extrapolated", FAR_OUTSIDE, ["T", "<", "Tlow"]),
    warn("extrapolated", FAR_OUTSIDE, ["T", ">", "Thigh"]),
  ],
});
