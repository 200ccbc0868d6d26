// K0 of orifices after Rennels and Hudson, from Pipe Flow Software's "Pipe Flow Expert: Liquid Results Verification".
import { WATER, type Case, type Given } from "./case";

const BORE = 0.05;

function orifice(number: number, call: string, quantity: string, dimensions: Given[], expected: number): Case {
  const args = [0.01, BORE, ...dimensions, ...WATER, "K0"];
  return {
    source: `Pipe Flow Expert case ${number}`,
    quantity: `K0, ${quantity}`,
    call,
    args,
    expected,
    tolerance: 5e-4,
    absolute: true,
  };
}

const thick = (x: number, K0: number): Case =>
  orifice(53, "ORIFICE_THICK", `β 0.75, t/d0 ${x}`, [BORE / 0.75, BORE / 0.75, x * BORE], K0);
const sharp = (beta: number, beta2: number, K0: number): Case =>
  orifice(54, "ORIFICE_SHARP", `β ${beta}, β2 ${beta2}`, [BORE / beta, BORE / beta2], K0);
const round = (beta: number, x: number, K0: number): Case =>
  orifice(57, "ORIFICE_ROUND", `β ${beta}, r/d0 ${x}, into a vessel`, [BORE / beta, "1000 m", x * BORE], K0);
const bevel = (angle: number, x: number, beta: number, K0: number, pipe = BORE / beta): Case =>
  orifice(angle === 5 ? 55 : 56, "ORIFICE_BEVEL", `${angle}°, L/d0 ${x}, β ${beta}`, [pipe, pipe, x * BORE, angle], K0);

/** By angle and L/d0: K0 for β = 0.1, 0.2 and so on. */
const BEVELS: [number, number, number[]][] = [
  [5, 1, [2.0103, 1.9193, 1.7709, 1.5691, 1.3191, 1.0323, 0.698, 0.3946, 0.1255]],
  [5, 0.5, [2.1859, 2.0906, 1.9347, 1.722, 1.4563, 1.1486, 0.7849, 0.4497, 0.1465]],
  [5, 0.3, [2.2945, 2.1965, 2.036, 1.8164, 1.5412, 1.2204, 0.8385]],
  [45, 1, [1.94, 1.8514, 1.7065]],
  [45, 0.5, [2.0367, 1.9457, 1.791, 1.5949, 1.3439]],
];
const bevels = BEVELS.flatMap(([angle, x, values]) => values.map((K0, i) => ({ angle, x, beta: (i + 1) / 10, K0 })));

/** By stated β, the ratio d1/d0 with three digits at which the published values do come out. */
const THREE_DIGIT_RATIOS: Record<number, number> = { 0.6: 1.67, 0.7: 1.42, 0.9: 1.11 };
const misses = ({ angle, x, beta }: (typeof bevels)[0]): boolean =>
  beta in THREE_DIGIT_RATIOS || (angle === 45 && x === 0.5 && beta === 0.3);

export const PIPE_FLOW_EXPERT: Case[] = [
  ...[
    [0.2, 0.8539],
    [0.4, 0.8093],
    [0.6, 0.7211],
    [0.8, 0.6114],
    [1, 0.5243],
    [1.2, 0.4889],
    [1.3, 0.486],
    [1.39, 0.4858],
  ].map(([x, K0]) => thick(x, K0)),
  ...[
    [0.1, 1, 0.568],
    [0.3, 1, 0.5503],
    [0.5, 1, 0.4956],
    [0.7, 1, 0.3508],
    [0.9, 1, 0.0935],
    [0.2, 0.9, 0.8322],
    [0.4, 0.9, 0.7926],
  ].map(([beta, beta2, K0]) => sharp(beta, beta2, K0)),
  ...[
    [0.1, 1, 1.027],
    [0.3, 1, 1.0209],
    [0.2, 0.7, 1.0406],
    [0.4, 0.7, 1.0331],
  ].map(([beta, x, K0]) => round(beta, x, K0)),
  ...bevels.filter((item) => !misses(item)).map(({ angle, x, beta, K0 }) => bevel(angle, x, beta, K0)),
];

/** Published values that HC does not reproduce. */
export const BEVEL_MISSES: Case[] = bevels.filter(misses).map(({ angle, x, beta, K0 }) => bevel(angle, x, beta, K0));

/** The same values at a pipe diameter that was found by trial, which explains the misses but verifies nothing. */
export const BEVEL_MISSES_EXPLAINED: Case[] = bevels
  .filter(({ beta }) => beta in THREE_DIGIT_RATIOS)
  .map(({ angle, x, beta, K0 }) => bevel(angle, x, beta, K0, BORE * THREE_DIGIT_RATIOS[beta]));
