// Short names, so that a model reads like its handbook.
export const { abs, acos, asin, atan, cos, exp, floor, log, log10, max, min, pow, sign, sin, sqrt, tan, PI } = Math;

export const radians = (degrees: number): number => (PI * degrees) / 180;
export const degrees = (radians: number): number => (180 * radians) / PI;

/** What an equation gives where its source states nothing. */
export const NO_VALUE = 0 / 0;
