// ISO 5167-3 to -6 and ISO/TR 15377, as the fluids and NeqSim libraries and GOST 8.586.3 have them.
import { choice } from "../../model/parameters";
import { isOneOf, warn, type Rule } from "../../model/rules";
import { OUT_OF_SCOPE } from "../families";

/** The scope of each meter: the pipe and the least bore in m, the diameter ratio, and the pipe's Reynolds number. */
export const METERS = {
  "ISA 1932": { pipe: [0.05, 0.5], beta: [0.3, 0.8], ReMin: 2e4, ReMax: 1e7 },
  "long radius": { pipe: [0.05, 0.63], beta: [0.2, 0.8], ReMin: 1e4, ReMax: 1e7 },
  "venturi nozzle": { pipe: [0.065, 0.5], beta: [0.316, 0.775], ReMin: 1.5e5, ReMax: 2e6 },
  "venturi cast": { pipe: [0.1, 0.8], beta: [0.3, 0.75], ReMin: 2e5, ReMax: 2e6 },
  "venturi machined": { pipe: [0.05, 0.25], beta: [0.4, 0.75], ReMin: 2e5, ReMax: 1e6 },
  "venturi welded": { pipe: [0.2, 1.2], beta: [0.4, 0.7], ReMin: 2e5, ReMax: 2e6 },
  cone: { pipe: [0.05, 0.5], beta: [0.45, 0.75], ReMin: 8e4, ReMax: 1.2e7 },
  wedge: { pipe: [0.05, 0.6], beta: [0.377, 0.791], ReMin: 1e4, ReMax: 9e6 },
  // Its Reynolds numbers are these times β² and β.
  eccentric: { pipe: [0.1, 1], beta: [0.46, 0.84], ReMin: 2e5, ReMax: 1e6 },
};

export type MeterType = keyof typeof METERS;

const tube = (finish: string): RegExp =>
  new RegExp(
    `^(classical)?((${finish})(convergent)?venturi(tube|meter)?|venturi(tube|meter)?(${finish})(convergent)?)$`,
  );

export const METER_TYPE = choice<MeterType>("Type of meter", "MeterType", {
  "ISA 1932": { name: "Isa1932", meaning: "The ISA 1932 nozzle.", spellings: /^(nozzle)?isa(1932)?(flow)?(nozzle)?$/ },
  "long radius": {
    name: "LongRadius",
    meaning: "The long radius nozzle.",
    spellings: /^(nozzle)?(asme)?(longradius|lr)(flow)?(nozzle)?$/,
  },
  "venturi nozzle": { name: "VenturiNozzle", meaning: "The venturi nozzle.", spellings: /^nozzleventuri$/ },
  "venturi cast": {
    name: "VenturiCast",
    meaning: "A venturi tube with an as-cast inlet.",
    spellings: tube("(as|rough)?cast"),
  },
  "venturi machined": {
    name: "VenturiMachined",
    meaning: "A venturi tube with a machined inlet.",
    spellings: tube("machined"),
  },
  "venturi welded": {
    name: "VenturiWelded",
    meaning: "A venturi tube with a welded sheet inlet.",
    spellings: tube("(rough)?welded(sheet(iron)?)?|fabricated"),
  },
  cone: {
    name: "Cone",
    meaning: "A cone meter; d0 is the cone's largest diameter.",
    spellings: /^v?cone(flow)?(meter)?$/,
  },
  wedge: { name: "Wedge", meaning: "A wedge meter; d0 is the gap under the wedge.", spellings: /^wedge(flow)?meter$/ },
  eccentric: { name: "Eccentric", meaning: "An eccentric orifice plate.", spellings: /^eccentric(orifice)?(plate)?$/ },
});

export const VENTURIS: MeterType[] = ["venturi nozzle", "venturi cast", "venturi machined", "venturi welded"];

const outside = <Name extends string>(
  code: string,
  name: Name,
  type: string,
  [low, high]: number[],
): Rule<Name | "type">[] => [
  warn<Name | "type">(`small-${code}`, OUT_OF_SCOPE, [name, "<", low], isOneOf("type", [type])),
  warn<Name | "type">(`large-${code}`, OUT_OF_SCOPE, [name, ">", high], isOneOf("type", [type])),
];

export const SCOPE_RULES = [
  ...Object.entries(METERS).flatMap(([type, { pipe, beta }]) => [
    ...outside("pipe", "d1", type, pipe),
    ...outside("beta", "beta", type, beta),
  ]),
  warn("small-bore", OUT_OF_SCOPE, ["d0", "<", 0.05], isOneOf("type", ["venturi nozzle", "eccentric"])),
];
