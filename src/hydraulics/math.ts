// Models take their functions from here, which is how the equation tool knows them.
export const { abs, atan, exp, log, log10, max, min, pow, sin, sqrt, tan, PI } = Math;

export const radians = (degrees: number): number => (PI * degrees) / 180;
export const degrees = (radians: number): number => (180 * radians) / PI;
