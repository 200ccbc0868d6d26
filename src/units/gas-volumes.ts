// A standard volume is an amount of gas: that of the ideal gas at a reference state. The states are the GPA's.
import { ATMOSPHERE, FOOT, GAS_CONSTANT, ICE_POINT } from "../hydraulics/constants";
import { unit, type Unit } from "./unit";

interface Reference {
  /** °C and Pa. */
  T: number;
  p: number;
}

/** By unit, the volume flow in m³/s that it is at its state. */
const FAMILIES: { T: number; written: string; flows: Record<string, number> }[] = [
  {
    T: 0,
    written: "0 °C",
    flows: {
      "Nm³/s": 1,
      "Nm³/min": 1 / 60,
      "Nm³/h": 1 / 3600,
      "Nm³/d": 1 / 86400,
      "kNm³/h": 1 / 3.6,
      "NL/s": 1e-3,
      "NL/min": 1e-3 / 60,
      "NL/h": 1e-3 / 3600,
      "Ncm³/min": 1e-6 / 60,
    },
  },
  {
    T: 15,
    written: "15 °C",
    flows: {
      "Sm³/s": 1,
      "Sm³/min": 1 / 60,
      "Sm³/h": 1 / 3600,
      "Sm³/d": 1 / 86400,
      "kSm³/h": 1 / 3.6,
      "MSm³/d": 1e6 / 86400,
    },
  },
  {
    T: (60 - 32) / 1.8,
    written: "60 °F",
    flows: Object.fromEntries(
      Object.entries({
        SCFS: 1,
        SCFM: 1 / 60,
        SCFH: 1 / 3600,
        SCFD: 1 / 86400,
        MSCFH: 1e3 / 3600,
        MSCFD: 1e3 / 86400,
        MMSCFD: 1e6 / 86400,
      }).map(([label, rate]) => [label, rate * FOOT ** 3]),
    ),
  },
];

/** mol/m³. */
const molarDensity = ({ T, p }: Reference): number => p / (GAS_CONSTANT * (T + ICE_POINT));
const usual = (T: number): Reference => ({ T, p: ATMOSPHERE });

/** In mol/s. */
const AMOUNTS: Unit[] = [
  ...FAMILIES.flatMap(({ T, written, flows }) =>
    Object.entries(flows).map(([label, flow]) => ({
      ...unit(label, flow * molarDensity(usual(T))),
      assumes: { state: `the ideal gas at ${written} and 101.325 kPa`, confirmed: `${label} at ${written}` },
    })),
  ),
  ...Object.entries({ "mol/s": 1, "kmol/s": 1e3, "kmol/h": 1 / 3.6, "lbmol/h": 453.59237 / 3600 }).map(
    ([label, factor]) => unit(label, factor),
  ),
];

export const STANDARD_FLOWS = AMOUNTS.map((each) => ({ ...each, factor: each.factor / molarDensity(usual(0)) }));

/** As mass flows, for a molar mass in g/mol. */
export const GAS_AMOUNTS = AMOUNTS.map((each) => ({
  ...each,
  factor: each.factor / 1000,
  referencePower: 1,
  reference: "M",
}));

/** A unit, and then "at 20 °C", "@ 70 F, 14.73 psia" or the like in brackets. */
export const WITH_STATE = /^(.+?)\s*(?:\bat\b|@|\()\s*(\d[^()]*)\)?$/i;

/** The same standard volume at another state. */
export function atState(base: Unit, written: string, { T, p }: Partial<Reference>): Unit | undefined {
  const family = FAMILIES.find(({ flows }) => base.label in flows);
  const factor =
    family && (base.factor * molarDensity({ T: T ?? family.T, p: p ?? ATMOSPHERE })) / molarDensity(usual(family.T));
  // No reference state is far from the usual ones.
  return factor && Math.abs(factor / base.factor - 1) < 0.15
    ? { ...base, label: `${base.label} at ${written}`, factor, assumes: undefined }
    : undefined;
}
