// A line that has a pump among its rows.
import { componentRow, namesPump, ROW_TYPES } from "../line/row-names";
import { ROW_INPUTS } from "../line/row-types";
import { LINE_TABLE } from "../line/table";
import type { InputSpecs } from "../model/equations";
import { toList } from "../model/parameters";
import { downstreamDiameter, optional, pipeDiameter } from "../model/quantities";
import { refuse } from "../model/rules";
import { ROW_BEFORE, type GivenRow, type RowType, type TableInput } from "../model/table";

/** A row that sets the pressure or the flow, and needs no diameter of its own. */
export const deviceRow = (id: string, title: string, own: InputSpecs): RowType => ({
  id,
  title,
  parameters: toList({
    d: { ...optional(pipeDiameter), blankMeans: "as the row before" },
    d2: { ...optional(downstreamDiameter), blankMeans: "as d" },
    ...own,
    ...ROW_INPUTS,
  }),
  aliases: { d1: "d" },
  copies: { d: ROW_BEFORE, d2: "d" },
  handsOn: "d2",
  refusals: [
    refuse("they may stand in parallel or in series: use count in PUMP_FLOW, or a link for each in NETWORK", [
      "n",
      ">",
      1,
    ]),
  ],
  isHarmless: (column) => ["roughness", "C", "type", "form", "correlation"].includes(column),
});

export const PUMP_ROW = deviceRow("PUMP", "Pump", {});

export const isPumpRow = (name: string, { type }: GivenRow): boolean =>
  namesPump(name) || (!name && namesPump(String(type)));

export const PUMPED_TABLE: TableInput = {
  ...LINE_TABLE,
  description: "A line's table, from the source to the destination, with one row whose component is PUMP.",
  types: {
    column: "component",
    qualifier: "type",
    all: [...ROW_TYPES, PUMP_ROW],
    named: (name, cells) => (isPumpRow(name, cells) ? PUMP_ROW : componentRow(name, cells)),
  },
  example: [
    { component: "ENTRANCE_SHARP", d: 0.154, dz: -2 },
    { component: "PIPE", tag: "Suction", L: 6, roughness: 4.5e-5 },
    { component: "PUMP" },
    { component: "swing check", d: 0.1023 },
    { component: "PIPE", tag: "Discharge", L: 150, roughness: 4.5e-5, dz: 18 },
    { component: "LR elbow", n: 4 },
    { component: "EXIT_SHARP" },
  ],
};
