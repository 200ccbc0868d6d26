// Takes sound cases, writes one argument as a bare number in another usual unit, and sees whether HC says anything.
import fs from "node:fs";
import fc from "fast-check";
import { signatureOf } from "../../src/cells/call-function";
import { SUBJECTS } from "../../src/hydraulics/catalogue";
import { isNumeric } from "../../src/hydraulics/model/parameters";
import { findUnit } from "../../src/units/kinds";
import { fromSI } from "../../src/units/unit";
import { cell } from "../support/cells";
import { between } from "../support/property";

const SLIPS = {
  flow: ["m³/h", "L/s", "gpm", "kg/s"],
  diameter: ["mm", "in"],
  length: ["ft", "mm"],
  size: ["mm", "in"],
  edgeRadius: ["mm", "in"],
  bendRadius: ["mm", "in", "D"],
  roughness: ["mm", "in", "ft"],
  density: ["SG", "lb/ft³"],
  viscosity: ["cSt", "cP", "Pa·s", "ft²/s"],
  pressure: ["bara", "kPa", "psia"],
  pressureDifference: ["bar", "mbar", "kPa", "psi", "m"],
  temperature: ["°F", "K"],
  angle: ["rad"],
  valveCoefficient: ["Cv"],
  salinity: ["%", "kg/kg"],
  fraction: ["%"],
};
const NOUNS = { size: "thickness or short length", valveCoefficient: "valve coefficient" };
const nounOf = (kind) => NOUNS[kind] ?? kind.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);

/** A subject's example at another size and speed, for some water or light oil. */
function caseOf(subject, [size, speed, nu]) {
  const factors = { flow: size ** 2 * speed, pressureDifference: speed ** 2, valveCoefficient: size ** 2 };
  for (const kind of ["diameter", "size", "edgeRadius", "bendRadius"]) factors[kind] = size;
  const example = { ...subject.guide.example, rho: 998, nu, ...(subject.guide.example.p1 && { pv: 2339 }) };
  const given = subject.parameters.filter(({ name }) => name in example);
  return Object.fromEntries(
    given.map((item) => [
      item.name,
      isNumeric(item) ? example[item.name] * (factors[item.kind] ?? 1) : example[item.name],
    ]),
  );
}

const checkOf = ({ id }, inputs) =>
  cell(id, ...signatureOf(id).map((name) => (name === "output" ? "check" : (inputs[name] ?? null))));

test("the slips that get neither a refusal nor a doubt are those that docs/functions.md states", () => {
  const tally = new Map();
  const samples = fc.sample(fc.tuple(between(0.3, 8), between(0.5, 2.5), between(3e-7, 5e-6)), {
    seed: 5167,
    numRuns: 40,
  });
  for (const subject of SUBJECTS.filter(({ tables }) => !tables.length)) {
    for (const inputs of samples
      .map((sample) => caseOf(subject, sample))
      .filter((each) => checkOf(subject, each) === "OK")) {
      for (const { name, kind } of subject.parameters.filter((item) => inputs[item.name])) {
        for (const label of SLIPS[kind] ?? []) {
          const slipped = fromSI(inputs[name], findUnit(kind, label), inputs[kind === "bendRadius" ? "d" : "rho"]);
          const key = `${nounOf(kind)}, in ${label}`;
          const [tried, missed] = tally.get(key) ?? [0, 0];
          tally.set(key, [tried + 1, missed + Number(checkOf(subject, { ...inputs, [name]: slipped }) === "OK")]);
        }
      }
    }
  }
  const often = (share) => (share > 0.9 ? "Nearly always" : share > 0.1 ? "Often" : share > 0 ? "Seldom" : "Never");
  const found = ["Nearly always", "Often", "Seldom"].map((word) => [
    word,
    [...tally]
      .filter(([, [tried, missed]]) => often(missed / tried) === word)
      .map(([key]) => key)
      .sort()
      .join("; "),
  ]);
  const rows = fs
    .readFileSync("docs/functions.md", "utf8")
    .matchAll(/^\| (Nearly always|Often|Seldom) +\| (.*?) *\|$/gm);
  expect(tally.size).toBe(Object.values(SLIPS).flat().length);
  expect([...rows].map(([, word, list]) => [word, list])).toEqual(found);
});
