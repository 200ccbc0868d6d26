// What [OPTIONS], [TIMES] and [PATTERNS] settle at time zero.
import { FOOT, g } from "../hydraulics/constants";
import { rounded } from "../numerics/rounding";
import { findUnit } from "../units/kinds";
import type { Unit } from "../units/unit";
import { byId, InpLine, linesIn, shortQuote, type Sections } from "./sections";

/** EPANET's own rounded constants. */
const PSI_PER_FOOT = 0.4333;
const USUAL_VISCOSITY = 1.1e-5 * FOOT ** 2;

/** Each of EPANET's units of flow as one of HC's, and how many of those it is. */
const FLOWS: Record<string, [label: string, factor: number, isUS?: boolean]> = {
  CFS: ["ft³/s", 1, true],
  GPM: ["gpm", 1, true],
  MGD: ["MGD", 1, true],
  IMGD: ["UK gal/d", 1e6, true],
  AFD: ["ft³/d", 43_560, true],
  LPS: ["L/s", 1],
  SI: ["L/s", 1],
  LPM: ["L/min", 1],
  MLD: ["MLD", 1],
  CMH: ["m³/h", 1],
  CMD: ["m³/d", 1],
  CMS: ["m³/s", 1],
};

/** The head in m of one of each unit of pressure, for a specific gravity. */
const HEADS: Record<string, (gravity: number) => number> = {
  PSI: (gravity) => FOOT / (PSI_PER_FOOT * gravity),
  KPA: (gravity) => FOOT / (6.895 * PSI_PER_FOOT * gravity),
  BAR: (gravity) => FOOT / (0.068948 * PSI_PER_FOOT * gravity),
  METERS: () => 1,
  FEET: () => FOOT,
};

export interface Options {
  isUS: boolean;
  flowUnit: string;
  /** How many of `flowUnit` one of the file's flows is. */
  flowFactor: number;
  /** The head in m of one of its pressures, and of one of those in its emitters' coefficients. */
  headPerPressure: number;
  headPerEmitterPressure: number;
  headLoss: "H-W" | "D-W" | "C-M";
  rho: number;
  nu: number;
  demandFactor: number;
  emitterExponent: number;
  /** In seconds after midnight. */
  startClock: number;
  /** The multiplier at time zero of the pattern that a line names at an index. A demand has one by default. */
  factorOf(line: InpLine, index: number, isDemand?: boolean): number | undefined;
}

const SECONDS = { SEC: 1, MIN: 60, HOU: 3600, DAY: 86_400 };

/** "1:30", "1.5", "90 MIN" or "1:30 PM". */
export function secondsIn(line: InpLine, index: number): number {
  const [, clock, attached] = /^([\d.:]+)([ap]m)?$/i.exec(line.word(index, "the time")) ?? [];
  const hours = clock?.split(":").reduce((sum, part, i) => sum + Number(part) / 60 ** i, 0);
  if (!Number.isFinite(hours)) throw line.fault(`${shortQuote(line.words[index])} is no time`);
  const unit = attached?.toUpperCase() ?? line.keyword(index + 1);
  if (unit === "AM" || unit === "PM") return Math.round(3600 * ((hours % 12) + (unit === "PM" ? 12 : 0)));
  return Math.round(hours * (Object.entries(SECONDS).find(([name]) => unit.startsWith(name))?.[1] ?? 3600));
}

function oneOf<Key extends string>(line: InpLine | undefined, index: number, keys: Key[], otherwise: Key): Key {
  const key = line ? keys.find((each) => line.keyword(index).startsWith(each)) : otherwise;
  if (!key)
    throw line?.fault(
      `${line.keyword(0).slice(0, 20)} is ${shortQuote(line.keyword(index))}, but must be one of ${keys.join(", ")}`,
    );
  return key;
}

function patternsOf(sections: Sections, period: number, usual: string): Options["factorOf"] {
  const factors = new Map<string, number>();
  for (const [id, lines] of byId(linesIn(sections, "PATTERNS"))) {
    const all = lines.flatMap((line) => line.words.slice(1).map((_, i) => line.value(i + 1, "a multiplier")));
    factors.set(id, all[period % all.length] ?? 1);
  }
  return (line, index, isDemand) => {
    const id = line.words[index];
    if (!id) return isDemand ? factors.get(usual) : undefined;
    if (!factors.has(id)) throw line.fault(`there is no pattern ${shortQuote(id)}`);
    return factors.get(id);
  };
}

export function readOptions(sections: Sections): Options {
  /** Keywords count by their first letters, and the last line for one wins. */
  const find = (section: string, pattern: RegExp): InpLine | undefined =>
    linesIn(sections, section).findLast(
      (line) => line.words.length > 1 && pattern.test(`${line.keyword(0)} ${line.keyword(1)}`),
    );
  const option = (pattern: RegExp): InpLine | undefined => find("OPTIONS", pattern);
  const time = (pattern: RegExp): number | undefined => {
    const line = find("TIMES", pattern);
    return line && secondsIn(line, 2);
  };

  const model = option(/^DEMAND MODEL/);
  if (model && model.keyword(2) !== "DDA")
    throw model.fault("HC has no demands that follow the pressure: set DEMAND MODEL to DDA");
  const [flowUnit, flowFactor, isUS = false] = FLOWS[oneOf(option(/^UNIT/), 1, Object.keys(FLOWS), "GPM")];
  const own = isUS ? "PSI" : "METERS";
  const gravity = option(/^SPEC/)?.value(2, "the specific gravity", "positive") ?? 1;
  const viscosity = option(/^VISC/)?.value(1, "the viscosity", "positive") ?? 1;
  const psi = findUnit("pressureDifference", "psi") as Unit;
  const period = Math.floor((time(/^PATT\w* STAR/) ?? 0) / (time(/^PATT\w* TIME/) || 3600));
  return {
    isUS,
    flowUnit,
    flowFactor,
    headPerPressure: HEADS[oneOf(option(/^PRES\w* (?!EXP)/), 1, Object.keys(HEADS), own)](gravity),
    headPerEmitterPressure: HEADS[own](gravity),
    headLoss: oneOf(option(/^HEADL/), 1, ["H-W", "D-W", "C-M"], "H-W"),
    // With this density the file's pressures and its heads both keep their numbers.
    rho: rounded(gravity * (isUS ? (PSI_PER_FOOT * psi.factor) / (FOOT * g) : 1000), 9),
    nu: rounded(viscosity > 1e-3 ? viscosity * USUAL_VISCOSITY : viscosity * (isUS ? FOOT ** 2 : 1), 6),
    demandFactor: option(/^DEMAND MULT/)?.value(2, "the demand multiplier", "nonNegative") ?? 1,
    emitterExponent: option(/^EMIT\w* EXP/)?.value(2, "the emitter exponent", "positive") ?? 0.5,
    startClock: time(/^STAR/) ?? 0,
    factorOf: patternsOf(sections, period, option(/^PATT/)?.words[1] ?? "1"),
  };
}
