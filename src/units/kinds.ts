import { kindEntry, KINDS, type Kind } from "../hydraulics/model/kinds";
import { PLAIN_SCALES, type Scales } from "../hydraulics/wording/message";
import { DIMENSIONS, type Dimension } from "./dimensions";
import { atState, WITH_STATE } from "./gas-volumes";
import { canonicalSpelling } from "./spelling";
import { scaleToSI, type Unit } from "./unit";

export const UNIT_SYSTEMS = ["SI", "metric", "US"] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export const dimensionOf = (kind: Kind): Dimension => KINDS[kind].dimension;

type Spellings = Map<string, Unit | undefined>;

/** Filled on first use, since a workbook's first result waits for this script. What is looked up is remembered. */
const bySpelling = new Map<Dimension, Spellings>();
const MOST_REMEMBERED = 1000;
const LONGEST_UNIT = 40;

function spellingsOf(dimension: Dimension): Spellings {
  let spellings = bySpelling.get(dimension);
  if (!spellings) {
    spellings = new Map(DIMENSIONS[dimension].map((item) => [canonicalSpelling(item.label), item]));
    bySpelling.set(dimension, spellings);
  }
  return spellings;
}

/** A volume of gas with its state: "actual m³/h", or "Sm³/h at 20 °C". */
function statedVolume(spellings: Spellings, text: string): Unit | undefined {
  const actual = spellings.get(canonicalSpelling(text.replace(/^actual |\(?actual\)?$/i, "")));
  if (actual?.assumes && !actual.reference && actual.referencePower)
    return { ...actual, label: actual.assumes.confirmed, assumes: undefined };
  const [, label = "", written = ""] = WITH_STATE.exec(text) ?? [];
  const base = spellings.get(canonicalSpelling(label));
  if (!base?.assumes) return undefined;
  const state: Record<string, number> = {};
  for (const part of written.split(/\s*(?:, |;|&|\/| and )\s*/)) {
    const [, digits, rest = ""] = /^([\d.]+)\s*(.+)$/.exec(part.trim()) ?? [];
    const [T, p] = [findUnit("temperature", rest), findUnit("pressure", rest)];
    if (!T && !p) return undefined;
    state[T ? "T" : "p"] = scaleToSI(Number(digits), (T ?? p) as Unit);
  }
  return atState(base, written.trim(), state);
}

export function findUnit(kind: Kind, text: string): Unit | undefined {
  const spellings = spellingsOf(dimensionOf(kind));
  if (spellings.has(text) || text.length > LONGEST_UNIT) return spellings.get(text);
  const found = spellings.get(canonicalSpelling(text)) ?? statedVolume(spellings, text);
  if (spellings.size < MOST_REMEMBERED) spellings.set(text, found);
  return found;
}

/** The unit that a bare number is in. */
export const baseUnit = (kind: Kind): Unit => DIMENSIONS[dimensionOf(kind)][0];

export const unitIn = (system: UnitSystem, kind: Kind): Unit =>
  system === "SI" ? baseUnit(kind) : (findUnit(kind, KINDS[kind][system === "US" ? "us" : "metric"]) as Unit);

/** How messages state their values to a reader who has chosen a system, or none. */
export const scalesIn = (system?: UnitSystem): Scales =>
  system
    ? (kind) => {
        const { label, factor, offset } = unitIn(system, kind);
        return { unit: label, factor: 1 / factor, offset: -offset / factor };
      }
    : PLAIN_SCALES;

/** Whether a text is a unit of anything. */
export const isAnyUnit = (text: string): boolean =>
  (Object.keys(KINDS) as Kind[]).some((kind) => kind !== "number" && findUnit(kind, text));

/** The usual units, with `current` among them. Any other that HC knows can be typed after the number. */
export const unitMenu = (kind: Kind, current: string): string[] => [
  ...new Set([...(kindEntry(kind).menu ?? []), ...UNIT_SYSTEMS.map((system) => unitIn(system, kind).label), current]),
];

export const SPEED_DEMAND = 'a speed is given over that of the curve, such as 1450/2900 or "95 %"';

/** Why `text` is no unit for this kind, and what would be. */
export function unitFault(kind: Kind, text: string): string {
  const dimension = dimensionOf(kind);
  if (dimension === "plain number") return "it must be a plain number, with no unit";
  if (kind === "speed") return SPEED_DEMAND;
  if (kind === "pressureDifference" && findUnit("pressure", text)) {
    return "a gauge unit does not apply to a pressure difference: use bar, kPa or psi";
  }
  if (kind === "pressure" && /w[ .]*g/i.test(text)) {
    return "water gauge may or may not count from the atmosphere: use mmH2Og or inH2Og if it does";
  }
  if (kind === "flow" && (findUnit("standardFlow", text) || /^([ns]m[3³^]|m*scf)/i.test(text)))
    return "that is an amount of gas, and no volume: GAS_PIPE, GAS_ORIFICE, GAS_METER and GAS_VALVE_KV take it as G, and give it as Qn";
  if (kind === "gasFlow" && /\b(fad|anr|at)\b|@/i.test(text))
    return 'a volume at a state of your own is written as a standard one near the atmosphere, such as "100 Nm3/h at 20 °C, 1 bar"';
  const examples = new Set(UNIT_SYSTEMS.map((system) => unitIn(system, kind).label));
  return `"${text}" is not a unit of ${dimension} that HC knows, such as ${[...examples].join(", ")}`;
}
