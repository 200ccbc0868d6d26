import { polynomial } from "../../numerics/polynomial";
import { exp } from "../math";
import { input, output, temperature } from "../model/quantities";
import { liquid, OUT_OF_RANGE, requireRange } from "./liquid";
import { saturationPressure } from "./water";

// The digits are those of the authors' own library.
const FRESH_DENSITY = [999.92293295, 0.020341179217, -0.0061624591598, 2.2614664708e-5, -4.6570659168e-8];
const SALT_DENSITY = [802.00240891, -2.0005183488, 0.016771024982, -3.0600536746e-5];
const SALT_VISCOSITY = [1.540913604, 0.019981117208, -9.5203865864e-5];
const SALT_SQUARED_VISCOSITY = [7.9739318223, -0.075614568881, 0.00047237011074];

export const seawater = liquid({
  id: "SEAWATER",
  title: "Seawater",
  method: "Sharqawy, Lienhard and Zubair (2010)",
  guide: {
    summary: "Density in kg/m³, viscosity or vapour pressure of seawater.",
    use: "Seawater up to 150 g/kg, from 0 to 180 °C.",
    example: { salinity: 35, T: 20 },
    remarks: [OUT_OF_RANGE, "It takes no pressure, so it does not check for boiling."],
    outputHints: ["mu", "nu", "mu cP"],
  },
  inputs: { salinity: input("Salinity", "salinity", "nonNegative"), T: temperature },
  limits: {},
  others: { pv: output("Vapour pressure", "pressure", "Nayar and others (2016)") },
  properties({ salinity, T }) {
    requireRange("salinity", "salinity", salinity, [0, 150]);
    requireRange("T", "temperature", T, [0, 180]);
    const s = salinity / 1000;
    const rho = polynomial(FRESH_DENSITY, T) + s * (polynomial(SALT_DENSITY, T) - 1.6132224742e-5 * s * T ** 2);
    const fresh = 4.2844324477e-5 + 1 / (0.15700386464 * (T + 64.99262005) ** 2 - 91.296496657);
    const mu = fresh * (1 + polynomial(SALT_VISCOSITY, T) * s + polynomial(SALT_SQUARED_VISCOSITY, T) * s ** 2);
    return { rho, mu, pv: saturationPressure(T) * exp(-4.5818e-4 * salinity - 2.0443e-6 * salinity ** 2) };
  },
});
