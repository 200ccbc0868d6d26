// A row as liquid meets it that runs backwards. This is HC's own assumption.
import { takesReverseFlow, type Component } from "../components/component";
import { entranceSharp } from "../components/ends/entrance-sharp";
import { exitSharp } from "../components/ends/exit-sharp";
import { orificeSharp } from "../components/orifices/orifice-sharp";
import { orificeThick } from "../components/orifices/orifice-thick";
import { contractionCone } from "../components/transitions/contraction-cone";
import { contractionSharp } from "../components/transitions/contraction-sharp";
import { expansionCone } from "../components/transitions/expansion-cone";
import { expansionSharp } from "../components/transitions/expansion-sharp";
import type { Segment } from "../line/segment";
import { isBroken } from "../model/rules";
import type { Warning } from "../wording/remarks";

const MIRRORS: Record<string, { model: Component } | undefined> = {
  ENTRANCE_SHARP: exitSharp,
  ENTRANCE_ROUND: exitSharp,
  ENTRANCE_PROJECTING: exitSharp,
  EXIT_SHARP: entranceSharp,
  CONTRACTION_SHARP: expansionSharp,
  CONTRACTION_ROUND: expansionSharp,
  CONTRACTION_CONE: expansionCone,
  EXPANSION_SHARP: contractionSharp,
  EXPANSION_CONE: contractionCone,
  ORIFICE_ROUND: orificeSharp,
  ORIFICE_BEVEL: orificeSharp,
  ORIFICE_SHARP: orificeSharp,
  ORIFICE_THICK: orificeThick,
};

export const RUNS_BACKWARDS = "runs-backwards";

/** The same from either side. */
const SYMMETRIC = ["ORIFICE_SHARP", "ORIFICE_THICK", "ORIFICE_PERFORATED"];

export const isAlikeBothWays = ({ model, inlet, outlet }: Segment): boolean =>
  !MIRRORS[model.id] || (SYMMETRIC.includes(model.id) && inlet === outlet);

export function mirrored(segment: Segment): Segment {
  const { model, inputs, inlet, outlet, dz } = segment;
  const mirror = MIRRORS[model.id]?.model;
  const swapped = inlet === outlet || !mirror ? inputs : { ...inputs, d1: outlet, d2: inlet };
  // A bore as wide as the pipe behind it is no orifice from that side.
  if (!mirror || mirror.refusals.some((rule) => isBroken(rule, swapped))) return { ...segment, dz: -dz };
  return { ...segment, model: mirror, inputs: swapped, inlet: outlet, outlet: inlet, dz: -dz };
}

/** Where a result rests on the assumption. */
export function reversalWarnings(segment: Segment): Warning[] {
  const { model, place, type } = segment;

  const isTee = /\btee\b|branch/.test(type.id);
  if ((takesReverseFlow(model) && !isTee) || SYMMETRIC.includes(model.id)) return [];
  const taken = mirrored(segment).model;
  const assumed = taken === model ? "to lose as much as it does forwards" : `as ${taken.id}`;
  const reason = [
    `the flow runs backwards through a shape that has one way, which was taken ${assumed}: swap from and to, and list the rows as the liquid meets them`,
  ];
  return [{ code: RUNS_BACKWARDS, weight: "range", reason, row: place, cause: RUNS_BACKWARDS }];
}
