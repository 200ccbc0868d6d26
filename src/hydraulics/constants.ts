/** Standard gravity, m/s². */
export const g = 9.80665;
/** Pa. */
export const ATMOSPHERE = 101325;
/** 0 °C in K. */
export const ICE_POINT = 273.15;

/** A valve's Cv, in US gallons a minute at 1 psi, for each m³/h at 1 bar. */
export const CV_PER_KV = 1.156099;

/** m. */
export const INCH = 0.0254;
export const FOOT = 0.3048;

/** J/(mol·K). */
export const GAS_CONSTANT = 8.314462618;
