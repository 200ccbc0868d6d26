import fc from "fast-check";
import { functionById, HC_FUNCTIONS, signatureOf } from "../../src/cells/call-function";
import { CellError } from "../../src/cells/values";
import { findSubject, SUBJECTS } from "../../src/hydraulics/catalogue";
import { COMPONENTS } from "../../src/hydraulics/components/all";
import { exampleOf } from "./model-cases";

const TABLE = [
  ["component", "d [mm]", "d0 [mm]", "L", "roughness", "n", "dz"],
  ["PIPE", 70, "", 10, "steel", 2, 1],
  ["ORIFICE_ISO", "", 35, "", "", "", ""],
];
const SOUND = {
  Q: 0.005,
  dP: 2e4,
  basis: "loss",
  d0: 0.035,
  d1: 0.0703,
  rho: 998,
  nu: 1e-6,
  T: 20,
  kind: "MEG",
  fraction: 0.3,
  salinity: 35,
  size: "DN50",
  schedule: 40,
  table: TABLE,
};
const WORDS = [
  "all",
  "check",
  "all US",
  "?",
  "? all",
  "static",
  "flange",
  "35 mm",
  "1e308 m",
  "1e-300 m",
  "1e200 m3/s",
  "1e-200 cSt",
  "-2 barg",
  "5 kg/s",
  "2 m",
  "steel",
  "",
  " ",
  "__proto__",
  "constructor",
];

/** A function's id and its arguments: a sound call, with any cells in place of a few. `wire` is for office.js. */
export function anyArguments(wire = false) {
  const outputs = [...new Set(SUBJECTS.flatMap((item) => item.outputs.map(({ name }) => name)))];
  const errors = ["#N/A", "#VALUE!", "#REF!"].map((code) => (wire ? { error: code } : new CellError(code)));
  const text = fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(...outputs), fc.string());
  const cell = fc.oneof(
    fc.double({ noNaN: wire, noDefaultInfinity: wire }),
    fc.integer({ min: -5, max: 400 }),
    text,
    fc.constantFrom(0, null, true, ...errors),
  );
  const grid = fc
    .integer({ min: 1, max: 2 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }));
  const changes = fc.array(
    fc.tuple(
      fc.nat(),
      fc.oneof(
        cell.map((value) => [[value]]),
        grid,
      ),
      text,
      fc.nat(),
    ),
    { maxLength: 3 },
  );

  return fc
    .tuple(fc.constantFrom(...HC_FUNCTIONS.keys()), fc.constantFrom(...COMPONENTS), fc.nat(), changes)
    .map(([id, solved, unknown, list]) => {
      const model = id === "SOLVE" ? solved : COMPONENTS.find((item) => item.id === id);
      const sound = {
        ...SOUND,
        ...findSubject(id)?.guide.example,
        ...(model && exampleOf(model)),
        component: solved.id,
        target: 1e4,
      };
      const inputs = id === "SOLVE" ? model.parameters.map(({ name }) => name) : [];
      const own = signatureOf(id).filter((name) => name !== "args");
      const names = [...own, ...inputs];
      if (id === "SOLVE") sound[inputs[unknown % inputs.length]] = "?";
      const isScalar = (i) => wire && i < own.length && functionById(id).arguments[i].form !== undefined;
      const args = names.map((name, i) =>
        name === "table" ? TABLE : isScalar(i) ? (sound[name] ?? null) : [[sound[name] ?? null]],
      );
      for (const [place, replacement, word, spot] of list) {
        const i = place % names.length;
        const inTable = TABLE.map((row, r) =>
          row.map((value, c) => (r * row.length + c === spot % 21 ? replacement[0][0] : value)),
        );
        args[i] = isScalar(i) ? word : names[i] === "table" && spot % 5 ? inTable : replacement;
      }
      return [id, args];
    });
}
