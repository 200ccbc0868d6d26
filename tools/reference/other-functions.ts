// What the pages say of the functions that are no component.
import { COLUMN_PARAMETERS } from "../../src/cells/line-table/header";
import { SCHEDULES } from "../../src/hydraulics/pipes/pipe-id";

export interface Notes {
  example: string;
  unit: string;
  remarks: string[];
}

const WATER = 'HC.WATER(20), HC.WATER(20, "nu")';
const TABLE =
  '{"component","d [mm]","L [m]","roughness"; "ENTRANCE_SHARP",52.5,"",""; "PIPE","",30,"steel"; "EXIT_SHARP","","",""}';
const OUT_OF_RANGE = "Outside that range it is refused.";
const BASIS =
  '`basis` has no default: taking a `"tap"` reading for the permanent `"loss"` changes a bore by more than 10 %.';

const LINE_REMARKS = [
  `The table has a column \`component\`, and any of \`tag\`, ${[...COLUMN_PARAMETERS.keys()].map((name) => `\`${name}\``).join(", ")}, in any order. A header may have a unit: \`d [mm]\`.`,
  "`d` and `d1` both mean the inlet. Left blank, it is the outlet of the row before, and an orifice's `d2` is its inlet.",
  "`n` counts identical items, and `dz` is the rise over the whole row.",
  "`dP` is the sum of the losses. `dPstatic` adds the rise and the change in velocity head: it is what a pump must supply.",
  "With `p1` and `pv` the check warns of cavitation at each outlet and in each orifice's vena contracta.",
  "Blank rows, a title, a row of totals and columns of notes are passed over. Messages count rows from under the header.",
];

export const NOTES: Record<string, Notes> = {
  ORIFICE_ISO_FLOW: {
    example: `=HC.ORIFICE_ISO_FLOW("17 kPa", "tap", "50 mm", "73.66 mm", ${WATER}, "Q L/min")`,
    unit: "L/min",
    remarks: [BASIS, "A negative `dP` gives a reverse flow."],
  },
  ORIFICE_ISO_BORE: {
    example: `=HC.ORIFICE_ISO_BORE("18 m3/h", "0.5 bar", "loss", "70.3 mm", ${WATER}, "d0 mm")`,
    unit: "mm",
    remarks: [BASIS, "Where no bore up to β = 0.95 will do, the result is #N/A."],
  },
  WATER: {
    example: '=HC.WATER("60 °C", "mu cP")',
    unit: "cP",
    remarks: [
      `Valid from 0 to 350 °C, and from the vapour pressure to 100 MPa. ${OUT_OF_RANGE}`,
      "`pv` needs no pressure.",
    ],
  },
  GLYCOL: {
    example: '=HC.GLYCOL("MEG", "30 %", 20)',
    unit: "kg/m³",
    remarks: [
      `Valid up to a mass fraction of 0.6, from freezing to 100 °C. ${OUT_OF_RANGE}`,
      "The fraction is by mass, not by volume.",
    ],
  },
  SEAWATER: {
    example: "=HC.SEAWATER(35, 20)",
    unit: "kg/m³",
    remarks: [
      `Valid up to 150 g/kg, from 0 to 180 °C. ${OUT_OF_RANGE}`,
      "It takes no pressure, so it does not check for boiling.",
    ],
  },
  PIPE_ID: {
    example: '=HC.PIPE_ID("DN50", 40, "mm")',
    unit: "mm",
    remarks: [
      "The bore is the outside diameter less two walls, from the metric tables of ASME B36.10M and B36.19M.",
      `Sizes run from NPS 1/8 (DN6) to NPS 48 (DN1200). The schedules are ${SCHEDULES.join(", ")}.`,
      "A bare size is NPS. From 20 up it must say NPS or DN, and so must a size in NB from 6 up.",
    ],
  },
  LINE: { example: `=HC.LINE("18 m3/h", ${TABLE}, ${WATER}, "dH m")`, unit: "m", remarks: LINE_REMARKS },
  LINE_FLOW: {
    example: `=HC.LINE_FLOW("4 m", "loss", ${TABLE}, ${WATER}, "Q m3/h")`,
    unit: "m³/h",
    remarks: LINE_REMARKS,
  },
  SOLVE: {
    example: `=HC.SOLVE("ORIFICE_ROUND", "dP", "0.1 bar", "18 m3/h", "? mm", "70.3 mm", "43.1 mm", "5 mm", ${WATER})`,
    unit: "mm",
    remarks: [
      'The inputs follow the component\'s own order, without `output`. Exactly one is `"?"`.',
      'What follows the mark picks the result: a unit (`"? mm"`), or any output at the solution (`"? Re0"`, `"? check"`, `"? all"`).',
      "The answer is put back into the model before it is given, so a step in a correlation never passes for a root.",
      "Of several roots it prefers a positive one, then one inside the validity range, then the smallest. The check names the others.",
      "With no root the result is #N/A, with the range that can be reached.",
    ],
  },
};
