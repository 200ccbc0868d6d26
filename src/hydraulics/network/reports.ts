// A network's tables of results.
import type { Values } from "../model/parameters";
import type { Report, ReportRow } from "../model/subject";
import type { RowPlace } from "../wording/remarks";
import type { Liquid } from "./link-law";
import { linkValues, pumpValues } from "./link-values";
import type { LinkState, NodeState } from "./steady-state";

type Columns = Report["columns"];
const columns = (specs: Record<string, [title: string, kind: Columns[0]["kind"]]>): Columns => [
  ...Object.entries(specs).map(([name, [title, kind]]) => ({ name, title, kind })),
  { name: "check", title: "Check", kind: "check" },
];

export const NETWORK_REPORTS: Report[] = [
  {
    name: "links",
    title: "Each link",
    columns: columns({
      link: ["Link", "text"],
      from: ["From", "text"],
      to: ["To", "text"],
      Q: ["Flow", "flow"],
      V: ["Velocity", "velocity"],
      dP: ["Loss", "pressureDifference"],
      dH: ["Head loss", "length"],
      state: ["State", "text"],
      d0: ["Bore", "diameter"],
      Kv: ["Valve", "valveCoefficient"],
    }),
  },
  {
    name: "nodes",
    title: "Each node",
    columns: columns({
      node: ["Node", "text"],
      z: ["Level", "length"],
      H: ["Head", "head"],
      p: ["Pressure", "pressure"],
      demand: ["Demand", "flow"],
      inflow: ["Inflow", "flow"],
      outflow: ["Outflow", "flow"],
    }),
  },
  {
    name: "pumps",
    title: "Each pump",
    columns: columns({
      link: ["Link", "text"],
      Q: ["Flow", "flow"],
      H: ["Head", "head"],
      efficiency: ["Efficiency", "percent"],
      Wshaft: ["Shaft power", "pumpPower"],
      NPSHa: ["NPSHa", "head"],
      NPSHr: ["NPSHr", "head"],
    }),
  },
];

/** A value that a link or a node does not have is blank. */
const known = (values: Values, names: string[]): Values =>
  Object.fromEntries(names.filter((name) => Number.isFinite(values[name])).map((name) => [name, values[name]]));

const placesOf = ({ link }: LinkState): RowPlace[] => link.rows.map(({ place }) => place);

export function linkRowOf(state: LinkState, liquid: Liquid): ReportRow {
  const { link, edge } = state;
  const word = edge.forward || edge.backward ? (link.regulator?.unknown ? "balanced" : state.state) : "closed";
  const values = known(linkValues(state, liquid), ["Q", "V", "dP", "dH", "d0", "Kv"]);
  return {
    about: placesOf(state),
    cells: { link: link.name, from: link.from.name, to: link.to.name, state: word, ...values },
  };
}

export const pumpRowOf = (state: LinkState, liquid: Liquid): ReportRow => ({
  about: placesOf(state),
  cells: {
    link: state.link.name,
    Q: state.Q,
    ...known(pumpValues(state, liquid), ["H", "efficiency", "Wshaft", "NPSHa", "NPSHr"]),
  },
});

export const nodeRowOf = ({ node, H, p, demand, inflow, outflow }: NodeState): ReportRow => ({
  about: [node.row.place],
  cells: { node: node.name, z: node.z, ...known({ H, p }, ["H", "p"]), demand, inflow, outflow },
});
