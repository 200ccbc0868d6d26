// The loss of a cone of full angle alpha, without friction, relative to a sharp expansion. Rennels and Hudson, ch. 11.
import { pow, radians, sin, sqrt, tan } from "../math";

/** Up to 20°. */
export const narrowDiffuserRatio = (alpha: number): number => 8.3 * pow(tan(radians(alpha) / 2), 1.75);
export function diffuserRatio(beta: number, alpha: number): number {
  /** Allowance for a large step */
  const P = beta < 0.5 ? 3.28 * (0.0625 - pow(beta, 4)) : 0;
  /** Allowance for a wide angle */
  const H = beta < 0.5 ? 12.8 * pow(beta, 6) : 0.2;
  return alpha <= 20
    ? narrowDiffuserRatio(alpha)
    : alpha <= 60
      ? 1.366 * sqrt(sin(2 * radians(alpha - 15))) - 0.17 - P * sqrt((alpha - 20) / 40)
      : 1.205 - P - H * sqrt((alpha - 60) / 120);
}
