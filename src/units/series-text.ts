// Pipes other than ASME steel, as people write them.
import { HydraulicsError } from "../hydraulics/model/errors";

/** ISO 4427: the pressure class of PE100 at each SDR. PE80 is one class lower. */
const CLASSES = [25, 20, 16, 12.5, 10, 8, 6, 5];
const RATIOS = [7.4, 9, 11, 13.6, 17, 21, 26];

const PE = /\b(?:[hm]dpe|pe)(?:[ -]?(80|100)(?![\d.]| ?mm))?(?![a-z])/;
/** What says nothing of the bore once the series is known. */
const INCIDENTAL =
  /\b(?:(?:din |bs )?en|bs|astm|iso|din|is) ?[bdf]? ?\d{2,5}(?:-\d)?\b|\b(?:[uc]?pvc(?:-[uc])?|pe-?x|pp-?[rh]?|copper|cu|(?:carbon |stainless |mild )?steel|stainless|cs|ms|ss|gi|galv(?:ani[sz]ed)?|pipe|tub(?:e|ing)|series|class|od)\b|[(),](?!\d)/g;

export const withoutIncidental = (text: string): string => text.replace(INCIDENTAL, " ").replace(/\s+/g, " ").trim();

function ratioOfClass(pressure: number, grade?: string): number {
  if (!grade) throw new HydraulicsError('a PN class needs its grade, as in "110 PE100 PN16"');
  const ratio = RATIOS[CLASSES.indexOf(pressure) - (grade === "80" ? 1 : 0)];
  if (!ratio) throw new HydraulicsError(`PE${grade} has no class PN${pressure} here: give its SDR`);
  return ratio;
}

function polyethylene(text: string): [series: string, rest: string] | undefined {
  const [ratioText, ratio] = /s?dr[ -]?(\d+(?:[.,]\d)?)/.exec(text) ?? [];
  const [classText, pressure] = /pn[ -]?(\d+(?:[.,]\d)?)/.exec(text) ?? [];
  const [gradeText = "", grade] = PE.exec(text) ?? [];
  if (!ratioText && !(classText && gradeText)) return undefined;
  if (/pvc|\bpp|pex|dips|cts/.test(text))
    throw new HydraulicsError(
      'only PE to ISO 4427 or in IPS sizes is known by its SDR: give the outside diameter and the wall, as in "110 x 5.3"',
    );
  const number = (digits: string): number => Number(digits.replace(",", "."));
  const rest = [ratioText, classText, gradeText, /\bips\b/].reduce<string>(
    (sofar, part) => sofar.replace(part ?? "", " "),
    text,
  );
  const own = ratio ? number(ratio) : ratioOfClass(number(pressure as string), grade);
  if (ratio && pressure && grade && ratioOfClass(number(pressure), grade) !== own)
    throw new HydraulicsError(`PE${grade} PN${pressure} is not SDR${ratio}`);
  if (/\bips\b/.test(text)) return [`IPS DR${own}`, rest];
  if (/["”]|\bin(ch)?\b|\din\b|nps/.test(text))
    throw new HydraulicsError('PE in inches has several series: write IPS if it is that, as in "4 in IPS DR11"');
  return [`SDR${own}`, rest];
}

const NAMED: [RegExp, (found: string) => string][] = [
  [/\b(medium|med|mittel(?:schwer)?|din ?2440|class b)\b/, () => "medium"],
  [/\b(heavy|hvy|schwer|din ?2441|class c)\b/, () => "heavy"],
  [/\b(?:type[ -]?)([klm])\b/, (type) => `type ${type.toUpperCase()}`],
  [/\b([klm])\b(?=.*\b(?:copper|cu)\b)/, (type) => `type ${type.toUpperCase()}`],
  [/\b(?:copper|cu) ([klm])\b/, (type) => `type ${type.toUpperCase()}`],
  [/\btab(?:le)?\.?[ -]?([xy])\b/, (table) => `table ${table.toUpperCase()}`],
];

/** The series that a text in small letters names, and the rest of that text. Undefined where it names none. */
export function findSeries(text: string): [series: string, rest: string] | undefined {
  const [scheduleText, schedule] = /pvc/.test(text) ? (/\b(?:schedule|sched|sch|s)\.?[ -]?(\d+)/.exec(text) ?? []) : [];
  if (scheduleText && /cpvc|pvc-c/.test(text) && schedule === "120")
    throw new HydraulicsError("CPVC has schedules 40 and 80");
  if (scheduleText) return [`PVC sch ${schedule}`, text.replace(scheduleText, " ")];
  for (const [pattern, nameOf] of /extra/.test(text) ? [] : NAMED) {
    const [whole, found] = pattern.exec(text) ?? [];
    if (whole) return [nameOf(found), text.replace(whole, " ")];
  }
  return polyethylene(text);
}

/** What a text lacks that names a standard or a material, and no wall. */
export function missingWall(text: string): string | undefined {
  if (/\blight\b/.test(text))
    return 'light tube is not in the tables: give the outside diameter and the wall, as in "60.3 x 2.9"';
  if (/bs ?1387|en ?10255/.test(text)) return 'say whether it is "medium" or "heavy"';
  if (/en ?10220/.test(text)) return 'EN 10220 fixes no wall: give it, as in "DN50 x 2.9"';
  if (/\b(copper|cu)\b/.test(text))
    return 'copper tube needs its wall, as in "15 x 1", "15 mm table X" or "1/2 in type L"';
  if (PE.test(text)) return 'PE pipe needs its SDR, as in "PE100 110 SDR11"';
  return /nps|dn|pvc|nb\b/.test(text) ? 'a pipe size needs its schedule, as in "DN50 sch 40"' : undefined;
}

export const withoutGrade = (text: string): string => text.replace(PE, " ");
export const isPlastic = (text: string): boolean => PE.test(text) || /pvc/.test(text);
