// An engineer's own workbook, with each way in which a call is saved. Its values are those of the inputs as given.
import { cell, spill } from "../support/cells";
import { placed } from "../support/saved-workbook";

export const INPUTS = { flow: 0.005, second: 0.008, bore: 0.035, T: 20, size: "DN65 sch 40", length: 25 };

export function plantBook({ flow, second, bore, T, size, length } = INPUTS) {
  const line = [
    ["component", "d [mm]", "L [m]", "roughness"],
    ["PIPE", 50, length, "steel"],
  ];
  const plate = (Q, output = null) => cell("ORIFICE_SHARP", Q, bore, 0.07, 0.07, 998, 1e-6, output);
  const valve = (Q) => cell("VALVE", Q, 0.05, 40, 998, "1 cP", "dP bar");
  const plates = (Q, output = "") => `HC.ORIFICE_SHARP(${Q},bore,0.07,0.07,998,1E-6${output})`;
  const inTable = 'HC.VALVE(Duties[[#This Row],[Q]],0.05,40,998,"1 cP","dP bar")';
  const sweep = spill("LINE", [[flow], [second]], line, 998, 1e-6);
  const pipe = cell("PIPE", flow, size, 25, "steel", cell("WATER", T), 1e-6, "dP kPa");
  return {
    names: { bore: "'Plant data'!$A$1", water: "HC.WATER('Plant data'!$A$2)" },
    table: { name: "Duties", ref: "A1:B3", columns: { Q: "", dP: inTable } },
    sheets: {
      Duties: {
        ...placed("A1", [["Q", "dP"], [flow], [second]]),
        B2: { f: inTable, v: valve(flow) },
        B3: { f: inTable, v: valve(second) },
        D2: { f: plates("A2"), v: plate(flow), attributes: 't="shared" ref="D2:D3" si="0"' },
        D3: { v: plate(second), attributes: 't="shared" si="0"' },
        E2: { f: `2*${plates("A2*1.1", ',"dH ft"')}+1`, v: 2 * plate(flow * 1.1, "dH ft") + 1, attributes: "" },
        F2: { f: plates("A2", ',"check"'), v: plate(flow, "check") },
        G2: { f: `HC.PIPE(A2,'Plant data'!A3,25,"steel",HC.WATER('Plant data'!A2),1E-6,"dP kPa")`, v: pipe },
        H2: {
          f: "HC.LINE(Duties[Q],'Plant data'!$A$5:$D$6,998,1E-6)",
          v: sweep[0][0],
          attributes: 't="array" ref="H2:H3"',
        },
        H3: sweep[1][0],
        I2: { f: "HC.WATER(SUM(_xlfn.ANCHORARRAY(H2))/1E5)", v: cell("WATER", (sweep[0][0] + sweep[1][0]) / 1e5) },
        J2: { f: "water/1000", v: cell("WATER", T) / 1000, attributes: "" },
        K2: { f: "HC.WATER(MEDIAN('Plant data'!A2,1,99))", v: cell("WATER", T) },
        L2: { f: 'HC.WATER(INDIRECT("A2"))', v: cell("WATER", flow) },
      },
      "Plant data": { ...placed("A1", [[bore], [T], [size]]), ...placed("A5", line) },
    },
  };
}
