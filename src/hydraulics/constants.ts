/** Standard gravity, m/s². */
export const g = 9.80665;
/** Pa. */
export const ATMOSPHERE = 101325;
/** 0 °C in K. */
export const ICE_POINT = 273.15;
