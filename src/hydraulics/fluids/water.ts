import { polynomial } from "../../numerics/polynomial";
import { ATMOSPHERE, ICE_POINT } from "../constants";
import { exp, pow, sqrt } from "../math";
import { invalid } from "../model/errors";
import type { Inputs } from "../model/parameters";
import { input, optional, output, temperature } from "../model/quantities";
import { RULE_TOLERANCE } from "../model/rules";
import { amount, say } from "../wording/message";
import { liquid, OUT_OF_RANGE, requireRange } from "./liquid";
import { DENSE_VISCOSITY, DILUTE_VISCOSITY, REGION_1, SATURATION } from "./water-coefficients";

/** IF97 eq. 30. Pa, from °C. */
export function saturationPressure(T: number): number {
  requireRange("T", "temperature", T, [0, 350], T < 0 ? ": the water is frozen" : "");
  const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = SATURATION;
  const theta = T + ICE_POINT + n9 / (T + ICE_POINT - n10);
  const a = theta ** 2 + n1 * theta + n2;
  const b = n3 * theta ** 2 + n4 * theta + n5;
  const c = n6 * theta ** 2 + n7 * theta + n8;
  return 1e6 * pow((2 * c) / (-b + sqrt(b ** 2 - 4 * a * c)), 4);
}

/** IF97 eq. 31. °C, from Pa. */
export function saturationTemperature(p: number): number {
  const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = SATURATION;
  const b = pow(p / 1e6, 0.25);
  const [E, F, G] = [b ** 2 + n3 * b + n6, n1 * b ** 2 + n4 * b + n7, n2 * b ** 2 + n5 * b + n8];
  const D = (2 * G) / (-F - sqrt(F ** 2 - 4 * E * G));
  return (n10 + D - sqrt((n10 + D) ** 2 - 4 * (n9 + n10 * D))) / 2 - ICE_POINT;
}

/** IF97 region 1, from the derivative of the Gibbs energy. */
function density(kelvin: number, p: number): number {
  const x = 7.1 - p / 16.53e6;
  const y = 1386 / kelvin - 1.222;
  const slope = REGION_1.reduce((sum, [I, J, n]) => sum - n * I * pow(x, I - 1) * pow(y, J), 0);
  return 16.53e6 / (461.526 * kelvin * slope);
}

/** IAPWS 2008, without the enhancement near the critical point. */
export function dynamicViscosity(kelvin: number, rho: number): number {
  const t = kelvin / 647.096;
  const delta = rho / 322;
  const dense = DENSE_VISCOSITY.reduce((sum, [i, j, H]) => sum + H * pow(1 / t - 1, i) * pow(delta - 1, j), 0);
  return ((1e-4 * sqrt(t)) / polynomial(DILUTE_VISCOSITY, 1 / t)) * exp(delta * dense);
}

export const water = liquid({
  id: "WATER",
  title: "Water",
  method: "IAPWS-IF97 region 1; viscosity by IAPWS 2008",
  guide: {
    summary: "Density in kg/m³, viscosity or vapour pressure of liquid water, by IAPWS.",
    use: "Liquid water from 0 to 350 °C, and from its vapour pressure to 100 MPa.",
    example: { T: 20 },
    remarks: [OUT_OF_RANGE, "`pv` needs no pressure."],
    outputHints: ["mu", "nu", "pv", "mu cP"],
  },
  inputs: {
    T: temperature,
    p: {
      ...optional(input("Pressure, absolute", "pressure")),
      blankMeans: "1 atm",
      description: 'Pressure, absolute, in Pa, or text such as "2.5 barg". By default 101325 Pa.',
    },
  },
  limits: {
    pv: { ...output("Vapour pressure", "pressure"), standalone: ({ T }: Inputs) => saturationPressure(T as number) },
  },
  others: {},
  properties({ T, p: given }) {
    const p = given || ATMOSPHERE;
    const pv = saturationPressure(T);
    if (p < pv * (1 - RULE_TOLERANCE)) {
      const limit = say`the vapour pressure pv = ${amount("pressure", pv)} at ${amount("temperature", T)}`;
      throw invalid("p", say`p = ${amount("pressure", p)} is below ${limit}: the water is steam`);
    }
    requireRange("p", "pressure", p, [0, 1e8]);
    const rho = density(T + ICE_POINT, p);
    return { rho, mu: dynamicViscosity(T + ICE_POINT, rho), pv };
  },
});
