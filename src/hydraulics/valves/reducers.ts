// A control valve between reducers, by IEC 60534-2-1, for a liquid and for a gas.
import { downstreamDiameter, input, main, optional, output, ratio, upstreamDiameter } from "../model/quantities";
import { note, refuse } from "../model/rules";

/** The standard's constant N2, for Kv and a size in mm. */
export const N2 = 0.0016;
/** No valve has a Kv above this many times the square of its size in mm. The limit is HC's own. */
const LARGEST_RATING = 0.05;
/** Keeps a root real where the valve is too small, which the limit above then refuses. */
export const TINY = 1e-12;

/** The standard takes a valve's nominal size as its diameter. */
function nominalAsBore(text: string): Record<string, string> | undefined {
  const [, system, size] = /^\s*(dn|nps) ?([\d. /]+)$/i.exec(text) ?? [];
  return size ? { d: `${size.trim()} ${/dn/i.test(system) ? "mm" : "in"}` } : undefined;
}

export const VALVE_SIZES = {
  d: {
    ...optional(input("Valve size", "diameter")),
    blankMeans: "no reducers",
    restates: nominalAsBore,
    description: 'Valve size, in m, or text such as "DN50". Blank for no reducers.',
  },
  d1: { ...optional(upstreamDiameter), blankMeans: "as d" },
  d2: { ...optional(downstreamDiameter), blankMeans: "as d1" },
};

export const RATING_OUTPUTS = {
  Kv: main(output("Flow coefficient needed", "valveCoefficient")),
  Cv: main(ratio("The same in US units")),
};

export const REDUCER_OUTPUTS = {
  Dup: output("Upstream pipe diameter that counts", "diameter"),
  Ddown: output("Downstream pipe diameter that counts", "diameter"),
  zetaIn: ratio("Coefficient of the inlet reducer"),
  zeta: ratio("Coefficient of both reducers"),
};

export const GEOMETRY_OUTPUTS = {
  Krel: ratio("Kv over the square of the size in mm"),
  Fp: ratio("Piping geometry factor"),
};

export function reducers(d: number, d1: number, d2: number): Record<keyof typeof REDUCER_OUTPUTS | "s", number> {
  const Dup = d1 > 0 ? d1 : d;
  const Ddown = d2 > 0 ? d2 : Dup;
  /** Area ratio at the inlet */
  const a = d > 0 ? (d / Dup) ** 2 : 1;
  /** Area ratio at the outlet */
  const b = d > 0 ? (d / Ddown) ** 2 : 1;
  const zetaIn = 0.5 * (1 - a) ** 2 + 1 - a ** 2;
  const zeta = zetaIn + (1 - b) ** 2 - (1 - b ** 2);
  /** The inverse of the square of the size in mm */
  const s = d > 0 ? 1 / (1000 * d) ** 2 : 0;
  return { Dup, Ddown, zetaIn, zeta, s };
}

const TOO_SMALL = "the valve is too small for this duty: take a larger d";
const SIZE_FITS = "the valve must not be larger than its pipe: for one of the line's size leave all three sizes blank";

export const sizesFit = [
  refuse(SIZE_FITS, ["d", ">", "d1"], ["d1", ">", 0]),
  refuse(SIZE_FITS, ["d", ">", "d2"], ["d2", ">", 0]),
];
export const largeEnough = [
  { ...refuse(TOO_SMALL, ["Krel", ">", LARGEST_RATING]), lead: [] },
  { ...refuse(TOO_SMALL, ["Fp", ">", 1e5]), lead: [] },
];
export const blankSize = note("no-size", "d is not given: the reducers were left out", ["d", "=", 0], ["d1", ">", 0]);
