import { log, log10, max, pow, sin, radians } from "../math";
import { LAMINAR_LIMIT, TURBULENT_LIMIT } from "./pipe-flow";

/** Colebrook's equation says that this is x, which is 1/√f. */
function colebrook(x: number, a: number, b: number): number {
  return -2 * log10(a + b * x);
}

/** One step of Newton's method on that equation. */
const newtonStep = (x: number, a: number, b: number): number =>
  x - (x - colebrook(x, a, b)) / (1 + (2 * b) / (log(10) * (a + b * x)));

/** The Darcy factor: Hagen-Poiseuille, Colebrook (1939), and a straight line between them. */
export function frictionFactor(Re: number, eRel: number): number {
  /** Colebrook's roughness term */
  const aC = eRel / 3.7;
  /** Colebrook's viscous term */
  const bC = 2.51 / max(Re, TURBULENT_LIMIT);
  /** First estimate of 1/√f @iteration */
  const x0 = colebrook(8, aC, bC);
  /** Newton step 1 @iteration */
  const x1 = newtonStep(x0, aC, bC);
  /** Newton step 2 @iteration */
  const x2 = newtonStep(x1, aC, bC);
  /** 1/√f by Colebrook, solved to 1e-12 @solves colebrook */
  const xC = newtonStep(x2, aC, bC);
  return Re <= LAMINAR_LIMIT
    ? 64 / Re
    : Re < TURBULENT_LIMIT
      ? 0.032 + ((1 / xC ** 2 - 0.032) * (Re - LAMINAR_LIMIT)) / 2000
      : 1 / xC ** 2;
}

/** Wall friction in a cone of full angle alpha, on the velocity at its small end. Rennels and Hudson, ch. 10 and 11. */
export const coneFriction = (f: number, beta: number, alpha: number): number =>
  (f * (1 - pow(beta, 4))) / (8 * sin(radians(alpha) / 2));
