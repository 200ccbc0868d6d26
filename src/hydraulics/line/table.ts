// A line's table: a row for each component, in the order of flow.
import { COMPONENTS } from "../components/all";
import { pipeHw } from "../components/piping/pipe-hw";
import { toList } from "../model/parameters";
import { input, pipeDiameter } from "../model/quantities";
import type { TableInput } from "../model/table";
import { componentRow, ROW_TYPES } from "./row-names";
import { dimensionsOf, isRun, ROW_INPUTS } from "./row-types";
import { LINE_TITLES } from "./titles";

/** Of the parameters that share a column, the last says which units its title may have. */
const EVERY_PARAMETER = [
  { ...pipeDiameter, name: "d" },
  ...[pipeHw.model, ...COMPONENTS.filter((model) => model !== pipeHw.model)].flatMap(dimensionsOf),
  ...toList({ r: input("Radius", "bendRadius"), Le: input("Equivalent length", "equivalentLength"), ...ROW_INPUTS }),
];

export const LINE_TABLE: TableInput = {
  label: "Components, in the order of flow",
  kind: "table",
  description: "A header row (component, d [mm], L [m] and so on), then a row for each component in the order of flow.",
  columns: [...new Map(EVERY_PARAMETER.map((parameter) => [parameter.name, parameter])).values()],
  types: { column: "component", qualifier: "type", all: ROW_TYPES, named: componentRow },
  otherTitles: {
    diameter: "d",
    length: "L",
    rise: "dz",
    qty: "n",
    "qty.": "n",
    quantity: "n",
    count: "n",
    cv: "Kv",
    kvs: "Kv",
  },
  looseTitles: LINE_TITLES,
  count: { column: "n", isMeasured: isRun },
  takesDensity: true,
  mostRows: 1000,
  libraryName: "rows",
  example: [
    { component: "ENTRANCE_SHARP", d: 0.0779 },
    { component: "PIPE", tag: "P-101", L: 12, roughness: 4.5e-5, dz: -3 },
    { component: "LR elbow", n: 2 },
    { component: "CONTRACTION_SHARP", d2: 0.0525 },
    { component: "PIPE", tag: "P-102", L: 6, roughness: 4.5e-5 },
    { component: "EXIT_SHARP" },
  ],
};
