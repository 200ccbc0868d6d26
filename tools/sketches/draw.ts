// Sketches are sections through the pipe, on a canvas of 240 × 130 with the axis at y = 65. The flow goes to the right.
import { symbolParts } from "../../src/hydraulics/wording/symbols";

export type Point = [x: number, y: number];

const AXIS = 65;
const round = (value: number): number => Math.round(10 * value) / 10;

const path = (style: string, data: string): string => `<path class="${style}" d="${data}"/>`;
export const liquid = (data: string): string => path("liquid", data);
export const wall = (data: string): string => path("wall", data);
export const solid = (data: string): string => path("solid", data);
export const guide = (data: string): string => path("guide", data);

/** A part, and its mirror image below the axis. */
export const mirrored = (...parts: string[]): string =>
  `${parts.join("")}<g transform="matrix(1 0 0 -1 0 ${2 * AXIS})">${parts.join("")}</g>`;

function arrowhead([x, y]: Point, [fromX, fromY]: Point): string {
  const length = Math.hypot(x - fromX, y - fromY);
  const [dx, dy] = [(x - fromX) / length, (y - fromY) / length];
  const corner = (side: number): string => `${round(x - 6 * dx + side * dy)} ${round(y - 6 * dy - side * dx)}`;
  return path("head", `M${x} ${y}L${corner(2.2)}L${corner(-2.2)}Z`);
}

/** What the pane highlights while the input `name` has the focus. */
export function dimension(name: string, [x, y]: Point, ...parts: string[]): string {
  const [base, subscript] = symbolParts(name);
  const lowered = subscript && `<tspan dy="3" font-size="9">${subscript}</tspan>`;
  return `<g class="dimension" data-input="${name}">${parts.join("")}<text x="${x}" y="${y}">${base}${lowered}</text></g>`;
}

export const line = (data: string): string => path("line", data);
export const arrow = (from: Point, to: Point): string =>
  line(`M${from.join(" ")}L${to.join(" ")}`) + arrowhead(to, from);
export const span = (from: Point, to: Point): string => arrow(from, to) + arrowhead(from, to);

export const diameter = (name: string, x: number, radius: number, labelSide = 1): string =>
  dimension(name, [x + 11 * labelSide, AXIS - 4], span([x, AXIS - radius], [x, AXIS + radius]));

/** A length along the pipe, drawn at height y, with lines up from the points that it measures. */
export const length = (name: string, [left, leftY]: Point, [right, rightY]: Point, y = 16): string =>
  dimension(
    name,
    [(left + right) / 2, y - 4],
    line(`M${left} ${leftY}V${y - 3}M${right} ${rightY}V${y - 3}`),
    span([left, y], [right, y]),
  );

/** A label that points at something. */
export const callout = (name: string, from: Point, to: Point): string =>
  dimension(name, [from[0] + 7 * Math.sign(from[0] - to[0]), from[1] + (from[1] > to[1] ? 8 : 0)], arrow(from, to));

export const flow = (x = 14, y = AXIS, name = "Q"): string =>
  dimension(name, [x + 10, y - 6], arrow([x, y], [x + 24, y]));

/** A straight-through passage, from the outline of its upper wall drawn left to right. */
export function passage(outline: string, [left, right] = [8, 232]): string {
  return (
    mirrored(liquid(`${outline}V${AXIS + 0.3}H${left}Z`), wall(outline)) + guide(`M${left - 4} ${AXIS}H${right + 4}`)
  );
}

/** The edge of the jet that leaves (x, y), narrows and spreads to the wall at `wallY`. */
export const jet = ([x, y]: Point, wallY: number): string =>
  mirrored(guide(`M${x} ${y}q8 5 22 5C${x + 50} ${y + 5} ${x + 60} ${wallY} ${x + 92} ${wallY}`));

export const svg = (parts: string[]): string =>
  `<svg class="sketch" xmlns="http://www.w3.org/2000/svg" viewBox="0 0 240 130">${parts.join("")}</svg>`;
