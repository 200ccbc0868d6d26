// What some pages have besides their declarations: the tables behind names, and the equations of a subject's parts.
import { CONES, FITTING_TYPES, FITTINGS, SEAT } from "../../src/hydraulics/components/fittings/constants";
import { OPEN_NAMES, OTHER_NAMES, UNCLEAR_NAMES } from "../../src/hydraulics/components/fittings/names";
import { OTHER_GAS_NAMES } from "../../src/hydraulics/gas/gas-names";
import { METER_NAMES, TEXTBOOK } from "../../src/hydraulics/line/row-names";
import { HAZEN_WILLIAMS, ROUGHNESS } from "../../src/hydraulics/pipes/materials";
import { NPSH_MARGIN, POINT, RATED } from "../../src/hydraulics/pumps/point";
import { DUTY } from "../../src/hydraulics/pumps/pump-duty";
import { SYSTEM } from "../../src/hydraulics/pumps/pumped-line";
import { PLATE } from "../../src/hydraulics/stages/plate";
import { tidy } from "../../src/units/unit";
import type { Block } from "./document";
import { equationSection } from "./sections";

const PORTS: Record<number, string> = { [CONES]: "cones", [SEAT]: "steps" };

function fittingTables(): Block[] {
  const constants = FITTING_TYPES.map((type) => {
    const { n, n10, n16, K1, darbyK1, borrowed, oneSource, Ki, Kd, Kinf, Kfit, power, lift, port = 0 } = FITTINGS[type];
    const source = Kfit
      ? "HC's fit of the Hydraulic Institute's chart"
      : !n
        ? "Darby"
        : oneSource
          ? "Crane, from one source"
          : "Crane";
    return [
      `\`${type}\``,
      Kfit ? `K = ${Kfit}·D^${power}` : [n, n10, n16].filter(Boolean).join(", "),
      `${K1 ?? ""}${borrowed ? " (borrowed)" : ""}`,
      Ki ? `${darbyK1 ?? K1}, ${Ki}, ${Kd}` : "",
      Kinf ? `${K1}, ${Kinf}` : "",
      String(lift ?? ""),
      PORTS[port] ?? "",
      source,
      OTHER_NAMES[type] ?? "",
    ];
  });
  return [
    { heading: "Names and constants" },
    {
      paragraph:
        "Three values of n are for 2 to 8 in, 10 to 14 in and from 16 in; HC changes at bores of 225 and 350 mm. A borrowed K1 is that of a like fitting, by HC's choice. The constant for full lift is confirmed only for the two swing checks and the lift check. Short forms such as ell, THD, BW, NRV and long radius are read too.",
    },
    {
      table: [
        [
          "Name",
          "Crane's n",
          "K1",
          "Darby's K1, Ki, Kd",
          "Hooper's K1, K∞",
          "Full lift",
          "Seat",
          "Source",
          "Also written",
        ],
        ...constants,
      ],
    },
    { paragraph: "These names leave the type open, and the check says what was taken:" },
    { table: [["Name", "Taken as"], ...OPEN_NAMES.map(([type, names]) => [names, `\`${type}\``])] },
    { paragraph: "These are refused, unless a row of a line gives its own K, Kv or loss:" },
    { table: [["Name", "Why"], ...UNCLEAR_NAMES] },
  ];
}

const materials = (head: string, values: Record<string, number>, factor: number, source: string): Block[] => [
  { heading: "Materials" },
  { paragraph: `${source} Short forms such as CS, SS, GI and HDPE are read too.` },
  {
    table: [["Material", head], ...Object.entries(values).map(([name, value]) => [name, String(tidy(value * factor))])],
  },
];

export const MORE_SECTIONS: Record<string, (() => Block[]) | undefined> = {
  FITTING_NAMED: fittingTables,
  PIPE: () =>
    materials(
      "Roughness, mm",
      ROUGHNESS,
      1000,
      "From Moody (1944), the Hydraulic Institute and Idelchik. Where only a range is published the value is HC's pick, and used pipe may differ from it twofold.",
    ),
  PIPE_HW: () =>
    materials(
      "C",
      HAZEN_WILLIAMS,
      1,
      "NFPA 13's design values, for a wet system unless they say dry. For new steel, and cast iron by its age, the low end of the range in EPANET's manual or, as the only source, LMNO Engineering's table.",
    ),
  LINE: () => [
    { heading: "Other names of rows" },
    { paragraph: { link: "FITTING_NAMED", text: "The names of valves, elbows and tees" } },
    {
      table: [
        ["Row", "Also written"],
        ...TEXTBOOK.map(([{ id }, names]) => [`\`${id}\``, names]),
        ...Object.values(METER_NAMES).map((name) => [`\`${name}\``, ""]),
      ],
    },
  ],
  ORIFICE_STAGES: () => equationSection(PLATE),
  GAS: () => [
    { heading: "Names" },
    {
      table: [
        ["Gas", "Also written"],
        ["air", "Luft"],
        ...Object.entries(OTHER_GAS_NAMES).map(([name, others]) => [name, others.replaceAll(" ", ", ")]),
      ],
    },
  ],
  PUMP: () => equationSection(RATED, POINT),
  PUMP_DUTY: () => equationSection(SYSTEM, DUTY),
  PUMP_FLOW: () => equationSection(SYSTEM, RATED, POINT, NPSH_MARGIN),
};
