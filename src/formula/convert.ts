// Excel's CONVERT, for the units that are exact by definition. Their names are Excel's, and their letter case counts.
import { FormulaError } from "./syntax";

const [INCH, POUND, GALLON, GRAVITY] = [0.0254, 0.45359237, 0.003785411784, 9.80665];
const PREFIXES: Record<string, number> = { M: 1e6, k: 1e3, h: 100, d: 0.1, c: 0.01, m: 1e-3, u: 1e-6 };

const prefixed = (name: string, size: number): Record<string, number> =>
  Object.fromEntries([
    [name, size],
    ...Object.entries(PREFIXES).map(([prefix, factor]) => [prefix + name, factor * size]),
  ]);

const LENGTHS = { ...prefixed("m", 1), in: INCH, ft: 12 * INCH, yd: 36 * INCH, mi: 63360 * INCH };
const powers = (power: number): Record<string, number> =>
  Object.fromEntries(
    Object.entries(LENGTHS).flatMap(([name, size]) =>
      [`${name}${power}`, `${name}^${power}`].map((each) => [each, size ** power]),
    ),
  );

const GROUPS: Record<string, number>[] = [
  LENGTHS,
  powers(2),
  {
    ...powers(3),
    ...prefixed("l", 1e-3),
    ...prefixed("L", 1e-3),
    gal: GALLON,
    uk_gal: 0.00454609,
    barrel: 42 * GALLON,
  },
  { ...prefixed("g", 1e-3), lbm: POUND },
  { sec: 1, s: 1, mn: 60, min: 60, hr: 3600, day: 86400, d: 86400 },
  { ...prefixed("Pa", 1), atm: 101325, psi: (POUND * GRAVITY) / INCH ** 2 },
  prefixed("W", 1),
  { "m/s": 1, "m/sec": 1, "m/h": 1 / 3600, "km/h": 1 / 3.6, mph: (63360 * INCH) / 3600 },
];

/** The size of a degree in K, and where its zero lies. */
const [CELSIUS, FAHRENHEIT, KELVIN] = [
  [1, 273.15],
  [5 / 9, (459.67 * 5) / 9],
  [1, 0],
];
const TEMPERATURES: Record<string, number[]> = {
  C: CELSIUS,
  cel: CELSIUS,
  F: FAHRENHEIT,
  fah: FAHRENHEIT,
  K: KELVIN,
  kel: KELVIN,
  Rank: [5 / 9, 0],
};

export function convert(value: number, from: string, to: string): number {
  const hasBoth = (group: object): boolean => Object.hasOwn(group, from) && Object.hasOwn(group, to);
  const group = GROUPS.find(hasBoth);
  if (group) return (value * group[from]) / group[to];
  if (!hasBoth(TEMPERATURES)) throw new FormulaError(`it converts "${from}" to "${to}", which only Excel can work out`);
  const [[size, zero], [newSize, newZero]] = [TEMPERATURES[from], TEMPERATURES[to]];
  return Number(((value * size + zero - newZero) / newSize).toFixed(11));
}
