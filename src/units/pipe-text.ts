// Pipe sizes and materials as people write them.
import { HydraulicsError } from "../hydraulics/model/errors";
import { ROUGHNESS } from "../hydraulics/pipes/materials";
import { pipeId, type NominalSize } from "../hydraulics/pipes/pipe-id";
import { findUnit } from "./kinds";
import { parseLeadingNumber, plainText } from "./parse-number";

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

/** The bore of "DN50 sch 40" or "NPS 2 XS" in m, or undefined where the text is no pipe size. */
export function parsePipe(written: string): number | undefined {
  const text = plainText(written).toLowerCase();
  const schedule = SCHEDULE_WORD.exec(text) ?? NAMED_SCHEDULES.exec(text) ?? / (?:s?\d+s|s\d+)$/.exec(text);
  if (schedule) {
    const size = parseSize(text.slice(0, schedule.index).replace(/[ ,/-]+$/, ""));
    return pipeId(size, parseSchedule(text.slice(schedule.index).trim()));
  }
  if (/nps|dn/.test(text)) throw new HydraulicsError('a pipe size needs its schedule, as in "DN50 sch 40"');
  return undefined;
}

const MATERIAL_NAMES: [keyof typeof ROUGHNESS, RegExp][] = [
  ["drawn tubing", /^drawn( tub(e|ing))?$/],
  ["copper", /^copper$/],
  ["plastic", /^(plastic|pvc)$/],
  ["steel", /^((commercial|carbon|mild) )?steel$/],
  ["galvanised", /^galvani[sz]ed( (iron|steel))?$/],
  ["cast iron", /^cast ?iron$/],
];

/** The roughness of a material in m. */
export function parseMaterial(written: string): number {
  const text = plainText(written.replace(/[-_]/g, " ")).toLowerCase();
  const material = MATERIAL_NAMES.find(([, pattern]) => pattern.test(text))?.[0];
  if (material) return ROUGHNESS[material];
  throw new HydraulicsError(`it must be a length or one of ${Object.keys(ROUGHNESS).join(", ")}`);
}
