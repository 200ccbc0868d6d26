// Pipe sizes as people write them.
import { HydraulicsError } from "../hydraulics/model/errors";
import { pipeId, type NominalSize } from "../hydraulics/pipes/pipe-id";
import { seriesNamed, type PipeSeries } from "../hydraulics/pipes/series";
import { DN, NPS, OUTSIDE_MM, WALLS } from "../hydraulics/pipes/size-table";
import { EN_10220 } from "../hydraulics/pipes/standards";
import { findUnit } from "./kinds";
import { hasFraction, parseLeadingNumber, plainText } from "./parse-number";
import { findSeries, isPlastic, missingWall, withoutGrade, withoutIncidental } from "./series-text";
import { tidy } from "./unit";

/** From here up a size could be either NPS or DN. */
const SMALLEST_UNCLEAR_SIZE = 20;
/** The same for a nominal bore, "8 NB", which is more often in millimetres. */
const SMALLEST_UNCLEAR_BORE = 6;
const SCHEDULE_WORD = /(?:schedule|sched|sch)\.?[ -]?/;
const NAMED_SCHEDULES = /(?:std|standard|xxs|xs|xxh|xh)$/;
const SCHEDULE_ALIASES: Record<string, string> = { standard: "std", xh: "xs", xxh: "xxs" };

export function parseSize(written: string): NominalSize {
  const text = plainText(written).toLowerCase();
  const system = /nps|dn/.exec(text)?.[0];
  const number = parseLeadingNumber(text.replace(/(?:nps|dn)[ -]?|nb$/, ""));
  const unit = number?.rest && findUnit("diameter", number.rest)?.label;
  const stated = new Set([system, unit === "in" ? "nps" : unit === "mm" ? "dn" : undefined].filter(Boolean));
  if (!number || (number.rest && unit !== "in" && unit !== "mm") || stated.size > 1) {
    throw new HydraulicsError('a pipe size must be such as "DN50", "NPS 2" or "1 1/2"');
  }
  const { value } = number;
  if (!stated.size && value >= (/nb$/.test(text) ? SMALLEST_UNCLEAR_BORE : SMALLEST_UNCLEAR_SIZE)) {
    throw new HydraulicsError(`say whether that is "DN${value}" or "NPS ${value}"`);
  }
  return stated.has("dn") ? { dn: value } : { nps: value };
}

export function parseSchedule(written: string): string {
  const name = plainText(written)
    .toLowerCase()
    .replace(SCHEDULE_WORD, "")
    .replace(/^s(?=\d)|[ .]/g, "");
  return Object.hasOwn(SCHEDULE_ALIASES, name) ? SCHEDULE_ALIASES[name] : name;
}

const UNIT = String.raw`(mm|cm|in(?:ch(?:es)?)?\.?|["”″]|'')?`;
const BY_WALL = new RegExp(
  String.raw`^(dn|nps|d)? ?([\d., /-]+?) ?${UNIT} ?[x×*] ?([\d., /]+?) ?${UNIT}(?: wall| wt| thk)?$`,
);

/** A size as the series counts them. */
function sizeIn({ sizedBy }: PipeSeries, text: string): number {
  if (sizedBy === "outside") {
    const number = parseLeadingNumber(text.replace(/^(?:dn|da?|ø) ?/, ""));
    if (!number || !["", "mm"].includes(number.rest))
      throw new HydraulicsError('its size is the outside diameter in mm, as in "110 SDR11" or "15 mm table X"');
    return number.value;
  }
  // These tubes end at 6 in, so a larger number is DN.
  const size = parseSize(sizedBy === "dn" ? text.replace(/^(\d{2,3}|8) ?(nb|mm nb)?$/, "dn$1") : text);
  if ("dn" in size) return sizedBy === "dn" ? size.dn : (NPS[DN.indexOf(size.dn)] ?? NaN);
  return sizedBy === "dn" ? (DN[NPS.indexOf(size.nps)] ?? NaN) : size.nps;
}

export function boreInSeries(name: string, sizeText: string): number {
  const series = seriesNamed(name);
  const size = sizeIn(series, withoutIncidental(sizeText).replace(/^[ ,/-]+|[ ,/-]+$/g, ""));
  const found = series.pipes.find((pipe) => pipe.size === size);
  if (!found)
    throw new HydraulicsError(`${name} has no such size: it has ${series.pipes.map((pipe) => pipe.size).join(", ")}`);
  return found.bore;
}

/** Whether inches that could be an outside diameter are more likely a pipe's size, as tubing seldom is so large or has such a wall. */
const isPipeWall = (nps: number, wallMm: number): boolean =>
  NPS.includes(nps) &&
  nps < 14 &&
  (nps > 2 ||
    ["40", "80", "160"].some((schedule) => Math.abs((WALLS[schedule][NPS.indexOf(nps)] ?? 0) / 100 - wallMm) < 0.03));

/** The bore of "60.3 x 3.2", "1/2 x 0.049 in" or "DN50 x 2.9". A second number of half the first or more is the bore. */
function boreByWall(text: string): number | undefined {
  const [, prefix, first, firstUnit, second, secondUnit] = BY_WALL.exec(withoutIncidental(withoutGrade(text))) ?? [];
  const [size, other] = [first, second].map((part) => (part ? parseLeadingNumber(part) : undefined));
  if (!size || !other || size.rest || other.rest) return undefined;
  const isNominal = prefix === "nps" || (prefix === "dn" && !isPlastic(text));
  const usual = firstUnit ?? secondUnit ?? (prefix === "nps" || hasFraction(first) ? "in" : "mm");
  const inMm = (value: number, unit = usual): number => 1000 * value * (findUnit("diameter", unit)?.factor ?? NaN);
  const nominal =
    prefix === "dn" ? EN_10220.outside?.[EN_10220.sizes.indexOf(size.value)] : OUTSIDE_MM[NPS.indexOf(size.value)];
  if (isNominal && !nominal) throw new HydraulicsError(`there is no size ${prefix.toUpperCase()} ${size.value}`);
  const [outside, wall] = [
    isNominal ? (nominal as number) : inMm(size.value, firstUnit),
    inMm(other.value, secondUnit),
  ];
  const isInches = !isNominal && Math.abs(outside / size.value - 25.4) < 1e-9;
  if (!firstUnit && !secondUnit && !isNominal && outside < 5)
    throw new HydraulicsError("say whether that is in mm or in inches");
  if (
    (isNominal && wall >= outside / 4) ||
    (/^[\d x×*]+$/.test(text) && DN.includes(size.value) && DN.includes(other.value) && other.value >= 15) ||
    (isInches && NPS.includes(size.value) && other.value >= 0.5 && NPS.includes(other.value) && wall >= outside / 6)
  ) {
    throw new HydraulicsError(
      "that looks like the two sizes of a reducer: give each in a column of its own, or add OD if it is a tube",
    );
  }
  if (isInches && !/\bod\b|tub/.test(text) && isPipeWall(size.value, wall)) {
    throw new HydraulicsError(
      `write "NPS ${first} x ${second} ${secondUnit === "mm" ? "mm" : "in"}" if that is a pipe's size, or add OD if it is the outside diameter`,
    );
  }
  if (!(wall > 0 && wall < outside))
    throw new HydraulicsError("the wall, or the bore, must be above 0 and smaller than the outside diameter");
  return wall >= outside / 2 ? tidy(wall / 1000) : tidy(tidy(outside - 2 * wall) / 1000);
}

function steelBore(text: string): number | undefined {
  const schedule = SCHEDULE_WORD.exec(text) ?? NAMED_SCHEDULES.exec(text) ?? /[ -](?:s?\d+s|s\d+)$/.exec(text);
  if (!schedule) return undefined;
  const size = parseSize(text.slice(0, schedule.index).replace(/[ ,/x-]+$/, ""));
  return pipeId(size, parseSchedule(text.slice(schedule.index).replace(/^[ -]/, "")));
}

/** The bore of "DN50 sch 40", "3/4 in type L" or "60.3 x 3.2" in m, or undefined where the text is no pipe size. */
export function parsePipe(written: string): number | undefined {
  const text = plainText(written)
    .toLowerCase()
    .replace(/\bextra[ -]?(strong|heavy)/, "xs");
  const series = findSeries(text);
  const bore = series ? boreInSeries(...series) : (boreByWall(text) ?? steelBore(withoutIncidental(text)));
  const fault = bore === undefined && missingWall(text);
  if (fault) throw new HydraulicsError(fault);
  return bore;
}

/** A schedule or a series, by the name that the library has for it. */
export function parseSeries(written: string): string {
  const text = plainText(written).toLowerCase();
  return (
    findSeries(/^[klm]$/.test(text) ? `type ${text}` : text)?.[0] ?? parseSchedule(withoutIncidental(text) || text)
  );
}

/** Whether a name from `parseSeries` is of no other series than ASME's. */
export const isAsmeLike = (series: string): boolean => !/^(medium|heavy|type |table |PVC|SDR|IPS)/.test(series);
