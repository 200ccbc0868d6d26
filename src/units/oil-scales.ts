// The oil trade's scales of density and viscosity. They are not linear, so they are read but never written.
import { ISO_GRADES } from "../hydraulics/fluids/oil-grades";
import { HydraulicsError } from "../hydraulics/model/errors";
import type { Kind } from "../hydraulics/model/kinds";
import { findRoot } from "../numerics/find-root";
import { tidy } from "./unit";

/** Water at 60 °F, kg/m³ (API MPMS 11.1). */
const WATER_AT_60F = 999.016;
const FEWEST_SECONDS = 32;

function fromApiGravity(degrees: number): number {
  if (degrees <= -131.5) throw new HydraulicsError("no liquid has such an API gravity");
  return (WATER_AT_60F * 141.5) / (131.5 + degrees);
}

/** ASTM D2161, at 100 °F. */
const sayboltSeconds = (cSt: number): number =>
  4.6324 * cSt + (1e5 + 3264 * cSt) / (3930.2 + 262.7 * cSt + 23.97 * cSt ** 2 + 1.646 * cSt ** 3);

function fromSaybolt(seconds: number): number {
  if (seconds < FEWEST_SECONDS || seconds > 1e9) {
    throw new HydraulicsError(`the Saybolt scale runs from ${FEWEST_SECONDS} seconds up to that of a tar`);
  }
  const miss = (cSt: number): number => sayboltSeconds(cSt) - seconds;
  return 1e-6 * findRoot(miss, { a: 0, fa: miss(0), b: seconds, fb: miss(seconds) });
}

/** The SI value of so many degrees API or Saybolt universal seconds, or undefined for any other unit. */
export function fromOilScale(value: number, unitText: string, kind: Kind): number | undefined {
  if (kind === "density" && /^([°º˚]|deg(rees?)?\.?)? ?api( gravity)?$/i.test(unitText)) return fromApiGravity(value);
  const isSaybolt = /^(s\.?s\.?u\.?|s\.?u\.?s\.?|saybolt( universal)?( seconds)?|seconds saybolt( universal)?)$/i.test(
    unitText,
  );
  return kind === "viscosity" && isSaybolt ? fromSaybolt(value) : undefined;
}

/** The viscosity at 40 °C of "VG 46" or "ISO 46", or undefined for a text that is no grade. */
export function fromIsoGrade(text: string): number | undefined {
  const [, grade] = /^(?:iso[ -]?vg|vg|iso)[ -]?(\d+)$/i.exec(text) ?? [];
  if (!grade) return undefined;
  const [at40] = ISO_GRADES[Number(grade)] ?? [];
  if (!at40) throw new HydraulicsError(`the ISO grades are ${Object.keys(ISO_GRADES).join(", ")}`);
  return tidy(1e-6 * at40);
}
