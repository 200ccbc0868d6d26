// A gas that the user gives by its figures, which then hold at any state.
import { GAS_CONSTANT } from "../constants";
import { invalid } from "../model/errors";
import type { Listed } from "./gas-list";
import type { Gas } from "./properties";

const FIGURES = {
  M: /^(m|mw|mm|mol(ar|ecular)? ?(mass|weight|wt))$/,
  SG: /^(sg|specific gravity|relative density)$/,
  Z: /^(z|compressibility( factor)?)$/,
  kappa: /^(kappa|κ|k|gamma|γ|cp\/cv|isentropic exponent|(specific heat|heat capacity) ratio)$/,
  mu: /^(mu|μ|(dynamic )?viscosity)$/,
};
type Figure = keyof typeof FIGURES;

/** What any gas has. */
const RANGES: Record<Figure, number[]> = {
  M: [1, 500],
  SG: [0.03, 6],
  Z: [0.1, 3],
  kappa: [0.7, 6],
  mu: [1e-6, 3e-4],
};
const PA_S: Record<string, number | undefined> = {
  "": 1,
  pas: 1,
  cp: 1e-3,
  mpas: 1e-3,
  μpas: 1e-6,
  upas: 1e-6,
  μp: 1e-7,
  up: 1e-7,
};

/** g/mol, and Pa·s. */
const AIR_MASS = 28.9647;
const USUAL_VISCOSITY = 1.5e-5;

/** A range of two columns may have the unit in brackets behind the name. */
const wordsAndUnit = (name: string): string[] => name.toLowerCase().split(/ ?[()]/);

export const figureNamed = (name: string): Figure | undefined =>
  (Object.keys(FIGURES) as Figure[]).find((figure) => FIGURES[figure].test(wordsAndUnit(name)[0]));

function valueOfFigure(figure: Figure, { name, value, unit }: Listed): number {
  const stated = unit || (wordsAndUnit(name)[1] ?? "").replace(/[ ·.*-]/g, "");
  const factor =
    figure === "mu"
      ? PA_S[stated]
      : !stated || (figure === "M" && /^(g\/mol|kg\/kmol|lb\/lbmol)$/.test(stated))
        ? 1
        : undefined;
  const [least, most] = RANGES[figure];
  if (factor && value * factor >= least && value * factor <= most) return value * factor;
  const demand =
    figure === "mu"
      ? 'such as "0.011 cP" or 1.1e-5 (Pa·s)'
      : `from ${least} to ${most}${figure === "M" ? ", in g/mol" : ""}`;
  throw invalid("gas", `gas has ${name} ${value}${stated && ` ${stated}`}, but that must be ${demand}`);
}

export function gasOfFigures(list: Listed[]): Gas {
  const given: Partial<Record<Figure, number>> = {};
  for (const item of list) {
    const figure = figureNamed(item.name);
    if (!figure) throw invalid("gas", `gas has "${item.name}" among its figures, which are M or SG, Z, kappa and mu`);
    if (figure in given) throw invalid("gas", `gas has ${figure} twice`);
    given[figure] = valueOfFigure(figure, item);
  }
  const { SG, M = SG && SG * AIR_MASS, Z = 1, kappa, mu = USUAL_VISCOSITY } = given;
  if (SG && given.M) throw invalid("gas", "gas has both M and SG: leave one of them out");
  if (!M || !kappa)
    throw invalid(
      "gas",
      `gas needs ${M ? "kappa" : "M"} among its figures, as in "M 17.38, Z 1, kappa 1.31, mu 0.011 cP"`,
    );
  const assumed = [!given.Z && "Z was taken as 1", !given.mu && "mu was taken as 0.015 cP"].filter(Boolean);
  return {
    at: (_, T) => ({ T, M, Ru: GAS_CONSTANT, Z, kappa, mu, warnings: [] }),
    assumption: assumed.length ? `${assumed.join(", and ")}: add the gas's own to its figures` : undefined,
  };
}
