/**
 * ISO 3448: each grade's viscosity at 40 °C, in cSt. That at 100 °C is no part of the grade: it follows from
 * ASTM D2270 for a viscosity index of 100, as the chemicals library tabulates it.
 */
export const ISO_GRADES: Record<number, [at40: number, at100?: number]> = {
  2: [2.2],
  3: [3.2],
  5: [4.6],
  7: [6.8, 2.08],
  10: [10, 2.66],
  15: [15, 3.41],
  22: [22, 4.29],
  32: [32, 5.36],
  46: [46, 6.76],
  68: [68, 8.73],
  100: [100, 11.38],
  150: [150, 15.02],
  220: [220, 19.44],
  320: [320, 24.95],
  460: [460, 31.78],
  680: [680, 41.14],
  1000: [1000, 52.77],
  1500: [1500, 68.33],
};
