import { sqrt } from "../math";
import { output, plantPressure } from "../model/quantities";
import { gasCalculation, gasInput, gasTemperature } from "./gas-subject";
import { gasDensity } from "./properties";

export const gas = gasCalculation({
  id: "GAS",
  title: "Properties of a gas",
  method: "Steam by IAPWS-IF97 and IAPWS 2008. Other gases by GERG-2008, with HC's own fit of their viscosity",
  guide: {
    summary:
      "Density in kg/m³, compressibility, isentropic exponent or viscosity of steam, air, a pure gas or a mixture.",
    use: "Steam, air, the pure gases and natural gas.",
    example: { gas: "air", p: 1e6, T: 20 },
    keywords: "steam table saturated superheated nitrogen methane natural gas composition AGA8 compressibility Z",
    outputHints: ["Z", "kappa", "mu cP", "T"],
    answer: ["rho", "Z", "kappa", "mu", "T"],
    remarks: [
      "Mole fractions that are within 1 % of a whole are scaled to it. One of them may be `balance`.",
      "Own figures are `M` in g/mol or `SG` against air, `kappa`, and if known `Z` and `mu`.",
      "A state that is liquid is refused. For a mixture the check only estimates that, and misses condensation at high pressure.",
      "Steam is dry, from 0 to 800 °C, and saturated up to 16.5 MPa. The region around its critical point is refused.",
    ],
    assumptions: [
      "κ is the isentropic exponent ρw²/p, which is cp/cv only for an ideal gas.",
      "The viscosity of a gas other than steam is HC's own fit: within 1 % for air and the light pure gases, 3 % for propane, the butanes and H2S, and an estimate for mixtures and CO.",
    ],
  },
  inputs: { gas: gasInput, p: plantPressure("Pressure, absolute"), T: gasTemperature("Temperature") },
  outputs: {
    rho: output("Density", "density"),
    nu: output("Kinematic viscosity", "viscosity"),
    w: output("Speed of sound", "velocity"),
    T: output("Temperature", "temperature"),
  },
  presets: {},
  first: ["rho", "Z", "M", "kappa", "mu", "nu", "w", "T"],
  compute({ p, T: given, M, Z, Ru, kappa, mu }) {
    const T = given;
    const rho = gasDensity(p, T, M, Z, Ru);
    const nu = mu / rho;
    const w = sqrt((kappa * p) / rho);
    return { T, rho, nu, w };
  },
  validity: [],
  cost: 6,
});
