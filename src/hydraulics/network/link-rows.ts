// What a row of a link can be: any row of a line, a pump, or a control valve.
import { FITTINGS } from "../components/fittings/constants";
import { componentRow, ROW_TYPES } from "../line/row-names";
import { choice, textInput, toList, type Input, type NumberInput } from "../model/parameters";
import { input, optional, plantPressure } from "../model/quantities";
import { refuse } from "../model/rules";
import type { GivenRow, RowType } from "../model/table";
import { unboundedFlow } from "../pumps/curve-table";
import { pumpSpeed } from "../pumps/point";
import { deviceRow, isPumpRow } from "../pumps/pump-row";
import type { Control } from "./graph";

const STATUS = choice("Status", "LinkStatus", {
  open: {
    name: "Open",
    meaning: "In service.",
    spellings: /^(on|normallyopen|opened|running|run|duty|active|inservice|auto|offen|auf|ouverte?)$/,
  },
  closed: {
    name: "Closed",
    meaning: "Shut off.",
    spellings:
      /^(close|nc|normallyclosed|shut|off|stopped|stop|standby|spare|isolated|outofservice|geschlossen|zu|fermee?)$/,
  },
  forward: {
    name: "Forward",
    meaning: "It passes no reverse flow.",
    spellings: /^(cv|check|checkvalve|oneway|nrv|forwardonly)$/,
  },
  backward: { name: "Backward", meaning: "It passes only reverse flow.", spellings: /^backwards?only$/ },
  "two-way": { name: "TwoWay", meaning: "An FCV that lets flow run backwards, as EPANET's does." },
});

export const LINK_INPUTS = {
  link: textInput("Link"),
  from: textInput("From node"),
  to: textInput("To node"),
  status: optional(STATUS),
};

export const PUMP_INPUTS = {
  curve: textInput("Name of its curve"),
  power: { ...optional(input("Hydraulic power, in place of a curve", "pumpPower")), doubted: () => ({ low: 100 }) },
};

const WHEN_OPEN = {
  K: optional(input("Loss coefficient when open", "number", "nonNegative")),
  Kv: optional(input("Flow coefficient when open", "valveCoefficient")),
};

/** The dimensions that balancing can find. */
export const SIZES = ["d0", "Kv"];
const BALANCED_FLOW = optional(unboundedFlow('Flow to be balanced to, with "?" for the size', "positive"));

export interface LinkRowType extends RowType {
  /** Whether it shuts against reverse flow. */
  isOneWay?: boolean;
  holds?: Control["holds"];
}

function inLink(type: RowType, traits: Partial<LinkRowType> = {}): LinkRowType {
  const canBalance = "model" in type && type.parameters.some(({ name }) => SIZES.includes(name));
  const { settled, fixed } = type;
  const fitting = FITTINGS[fixed?.type as keyof typeof FITTINGS];
  return {
    ...type,
    parameters: [...type.parameters, ...toList<Input>({ ...(canBalance && { set: BALANCED_FLOW }), ...LINK_INPUTS })],
    settled: settled && ((given, earlier) => inLink(settled(given, earlier), traits)),
    isOneWay: Boolean(fitting?.lift),
    ...traits,
  };
}

export const LINK_PUMP = inLink(deviceRow("PUMP", "Pump", { ...PUMP_INPUTS, set: pumpSpeed }), { isOneWay: true });

function controlValve(id: string, title: string, holds: Control["holds"], set: NumberInput): LinkRowType {
  const type = deviceRow(id, title, { set, ...WHEN_OPEN });
  const refusals = [
    ...(type.refusals ?? []),
    { ...refuse("K needs the diameter d that it refers to", ["d", "=", 0], ["K", ">", 0]), lead: [] },
    { ...refuse("the row has both K and Kv: leave one of them blank", ["K", ">", 0], ["Kv", ">", 0]), lead: [] },
  ];
  return inLink({ ...type, refusals }, { holds, isOneWay: true });
}

const VALVES: [LinkRowType, RegExp][] = [
  [
    controlValve(
      "PRV",
      "Pressure reducing valve",
      "downstream",
      plantPressure("Pressure held at the link's end, absolute"),
    ),
    /^(prv|pressure ?(reducing|reducer|regulating|regulator)|reducing|druckminderer)$/,
  ],
  [
    controlValve(
      "PSV",
      "Pressure sustaining valve",
      "upstream",
      plantPressure("Pressure held at the link's start, absolute"),
    ),
    /^(psv|(pressure ?)?sustaining|back ?pressure( ?regulator)?)$/,
  ],
  [
    controlValve("FCV", "Flow control valve", "flow", unboundedFlow("Flow that it holds", "positive")),
    /^(fcv|picv|flow ?(control|controller|regulator|limiter|limiting))$/,
  ],
];

const OF_LINE_ROWS = new Map<RowType, LinkRowType>(ROW_TYPES.map((type) => [type, inLink(type)]));

/** A check valve that is worked out by its own figure still shuts. */
const OWN_CHECKS = new Map(
  Object.entries({ FITTING: "K", VALVE: "Kv", EQUIPMENT: "loss", "equivalent length": "length" }).map(
    ([id, figure]) => {
      const type = componentRow(id);
      return [
        type,
        inLink(type, { id: `check valve of known ${figure}`, title: `Check valve of known ${figure}`, isOneWay: true }),
      ];
    },
  ),
);

export const LINK_ROW_TYPES = [
  ...OF_LINE_ROWS.values(),
  LINK_PUMP,
  ...VALVES.map(([type]) => type),
  ...OWN_CHECKS.values(),
];

const DEVICES = new Map(
  [LINK_PUMP, ...VALVES.map(([type]) => type), ...OWN_CHECKS.values()].map((type) => [type.id, type]),
);

const namesCheckValve = (name: string): boolean => /check|foot|nrv|non.?return|r(ü|ue)ckschlag|clapet/i.test(name);

function valveNamed(name: string): LinkRowType | undefined {
  if (!/pressure|reducing|sustaining|flow|[pf]\w?[rsc]v|druck/i.test(name)) return undefined;
  const words = name
    .toLowerCase()
    .replace(/\bvalve\b|[-_ ]*\d\S*$/g, "")
    .replace(/[\s_-]+/g, " ")
    .trim();
  return VALVES.find(([, pattern]) => pattern.test(words))?.[0];
}

export function linkRow(name: string, cells: GivenRow = {}): LinkRowType {
  const full = cells.type ? `${name} ${cells.type}` : name;
  const device = DEVICES.get(name) ?? (isPumpRow(name, cells) ? LINK_PUMP : valveNamed(full));
  if (device) return device;
  const type = componentRow(name, cells);
  return (namesCheckValve(full) && OWN_CHECKS.get(type)) || (OF_LINE_ROWS.get(type) as LinkRowType);
}
