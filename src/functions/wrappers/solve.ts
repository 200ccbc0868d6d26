import { respond } from "../respond";

/**
 * The input at which an output of a component meets a target. It needs no starting guess.
 * @customfunction SOLVE
 * @param component The component's function name, such as "ORIFICE_ROUND".
 * @param output The output that must meet the target, such as "dP".
 * @param target The value to meet, in SI units or as text such as "0.1 bar".
 * @param args The component's inputs in its own order and units, with "?" or "? mm" for the unknown.
 */
export function solve(component: string, output: any[][], target: any[][], args: any[][][]): any[][] {
  return respond("SOLVE", [component, output, target, ...(Array.isArray(args) ? args : [])]);
}
