import { unknownName } from "../components/fittings/find-fitting";
import { invalid } from "../model/errors";
import type { Fractions } from "./gerg";
import type { GasName } from "./gerg-pure";

/** Each gas's other names, parted by spaces. */
export const OTHER_GAS_NAMES: Record<GasName, string> = {
  methane: "CH4 C1 Methan",
  nitrogen: "N2 GAN Stickstoff azote",
  "carbon dioxide": "CO2 Kohlendioxid",
  ethane: "C2H6 C2 Ethan",
  propane: "C3H8 C3 Propan",
  isobutane: "i-butane i-C4H10 iC4 iso-C4",
  "n-butane": "butane C4H10 n-C4H10 nC4 C4 Butan",
  isopentane: "i-pentane i-C5H12 iC5 iso-C5",
  "n-pentane": "pentane C5H12 n-C5H12 nC5 C5",
  "n-hexane": "hexane hexanes C6H14 n-C6H14 nC6 C6",
  "n-heptane": "heptane heptanes C7H16 n-C7H16 nC7 C7",
  "n-octane": "octane octanes C8H18 n-C8H18 nC8 C8",
  "n-nonane": "nonane nonanes C9H20 n-C9H20 nC9 C9",
  "n-decane": "decane decanes C10H22 n-C10H22 nC10 C10",
  hydrogen: "H2 Wasserstoff hydrogène",
  oxygen: "O2 GOX Sauerstoff oxygène",
  "carbon monoxide": "CO Kohlenmonoxid",
  water: "H2O steam Dampf Wasserdampf vapeur",
  "hydrogen sulfide": "H2S hydrogen-sulphide",
  helium: "He",
  argon: "Ar",
};

const AIR: Fractions = new Map([
  ["nitrogen", 0.7808],
  ["oxygen", 0.2095],
  ["argon", 0.0093],
  ["carbon dioxide", 0.0004],
]);

const keyOf = (name: string): string =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(
      /\b(dry|pure|gas|gaseous|vapou?r|compressed|instrument|plant|superheated|saturated|sat|[hml]p)\b|[^a-z\d]/g,
      "",
    );

const BY_KEY = new Map<string, Fractions>([
  ...Object.entries(OTHER_GAS_NAMES).flatMap(([name, others]) =>
    [name, ...others.split(" ")].map((each): [string, Fractions] => [keyOf(each), new Map([[name as GasName, 1]])]),
  ),
  ...["air", "luft", "druckluft"].map((name): [string, Fractions] => [name, AIR]),
]);

export const GAS_NAMES = ["air", "steam", ...Object.keys(OTHER_GAS_NAMES).filter((name) => name !== "water")];

/** "Carbon dioxide (CO2)" is known by either part. */
export function fractionsNamed(name: string): Fractions {
  const [known, ...others] = [name, ...name.split(/[()]/)].flatMap((part) => BY_KEY.get(keyOf(part)) ?? []);
  if (known && others.every((other) => String([...other]) === String([...known]))) return known;
  if (/natural|fuel|flue|bio|erdgas|^\s*(l?n|lp)g\s*$/i.test(name))
    throw invalid(
      "gas",
      `"${name}" may be many things: give its mole fractions, such as "methane 90 %, ethane 6 %, nitrogen 4 %"`,
    );
  throw unknownName("gas", "gas", name, GAS_NAMES, 'give its own figures, in the form "M …, Z …, kappa …, mu … cP"');
}
