// A pump's curve as its maker lists it.
import { toList, type Domain, type NumberInput } from "../model/parameters";
import { input, optional } from "../model/quantities";
import { refuse } from "../model/rules";
import type { TableInput } from "../model/table";

/** There is no diameter to judge a bare flow by. */
export const unboundedFlow = (label: string, domain: Domain): NumberInput => ({
  ...input(label, "flow", domain),
  refused: { high: 20 },
  doubted: () => ({ high: 2 }),
});

export const pumpEfficiency = {
  ...optional(input("Efficiency", "percent", "nonNegative")),
  description: "The pump's efficiency in %, or as a fraction up to 1.",
};

export const FULL_EFFICIENCY = refuse("no pump gives more power than it takes", ["efficiency", ">", 100]);

export const CURVE_TABLE: TableInput = {
  label: "Pump curve",
  kind: "table",
  description: "A header row (Q [m3/h], H [m] and, if known, efficiency [%] and NPSHr [m]), then a row for each point.",
  columns: toList({
    Q: unboundedFlow("Flow", "nonNegative"),
    H: input("Head", "head", "nonNegative"),
    efficiency: pumpEfficiency,
    NPSHr: optional(input("NPSH required", "head", "nonNegative")),
  }),
  looseTitles: {
    taken: [
      [
        "Q",
        /^((volume|volumetric|pump) )?(flow|flow ?rate|capacity|discharge)( q)?$|^(forderstrom|volumenstrom|durchfluss|debit)$/,
      ],
      ["H", /^((total|pump|differential|diff|dynamic|total dynamic) )?head( h)?$|^(tdh|δh|dh|forderhohe|hmt|hauteur)$/],
      ["efficiency", /^((pump|hydraulic) )?(eff|effy|efficiency|eta|η)$|^(wirkungsgrad|rendement)$/],
      ["NPSHr", /^npsh ?(r|3|req|reqd|required|erf|requis)?$|^required npsh$/],
    ],
    only: {},
    unclear: [[/^(p2|bhp|((shaft|absorbed|brake) )?power)$/, "HC works the power out from the efficiency"]],
  },
  isStrict: true,
  mostRows: 200,
  example: [
    { Q: 0, H: 42 },
    { Q: 40 / 3600, H: 40, efficiency: 62, NPSHr: 2 },
    { Q: 80 / 3600, H: 34, efficiency: 76, NPSHr: 3.1 },
    { Q: 110 / 3600, H: 26, efficiency: 70, NPSHr: 5 },
  ],
};
