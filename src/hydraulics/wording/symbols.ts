const WHOLE_NAMES: Record<string, string> = {
  areaRatio: "σ",
  angle: "θ",
  roughness: "ε",
  eRel: "ε_rel",
  fraction: "x",
  salinity: "S",
  dz: "Δz",
  sigma: "σ_cav",
  marginReached: "M",
  angleIn: "θ_in",
  angleOut: "θ_out",
  efficiency: "η",
  eps: "ε",
  uEps: "u_ε",
  Mach: "Ma",
  xTP: "x_TP",
  NPSHmargin: "ΔNPSH",
};

const GREEK = {
  ...{
    alpha: "α",
    beta: "β",
    gamma: "γ",
    delta: "δ",
    epsilon: "ε",
    zeta: "ζ",
    eta: "η",
    theta: "θ",
    kappa: "κ",
    lambda: "λ",
  },
  ...{
    mu: "μ",
    nu: "ν",
    xi: "ξ",
    pi: "π",
    rho: "ρ",
    sigma: "σ",
    tau: "τ",
    phi: "φ",
    chi: "χ",
    psi: "ψ",
    omega: "ω",
    Delta: "Δ",
  },
};

export const greekName = (letter: string): string =>
  Object.entries(GREEK).find(([, each]) => each === letter)?.[0] ?? letter;

const STEMS: Record<string, string> = { ...GREEK, dP: "ΔP", dH: "ΔH", Re: "Re", NPSH: "NPSH" };

/** The handbook symbol of a name, as its letter and its subscript: ["β", "2"] for beta2. */
export function symbolParts(name: string): [base: string, subscript: string] {
  if (Object.hasOwn(WHOLE_NAMES, name)) {
    const [base, subscript = ""] = WHOLE_NAMES[name].split("_");
    return [base, subscript];
  }
  // A plain word, such as "taps" or "count", is its own symbol.
  const stem =
    Object.keys(STEMS).find((candidate) => name.startsWith(candidate)) ??
    /^(?:[a-z]{3,}(?![a-z])|.)/.exec(name)?.[0] ??
    "";
  const rest = name.slice(stem.length);
  return [STEMS[stem] ?? stem, rest.length > 1 ? rest.toLowerCase() : rest];
}

export const symbolOf = (name: string): string => symbolParts(name).join("");
