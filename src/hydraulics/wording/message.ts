// A message keeps its numbers as values, so that each reader can have them in their own units.
import { rounded } from "../../numerics/rounding";
import { KINDS, type Kind } from "../model/kinds";

/** An SI value in a message. */
export interface Amount {
  kind: Kind;
  value: number;
  /** Significant ones, where the usual five would not do. */
  digits?: number;
}

export type Message = readonly (string | Amount)[];

export const MESSAGE_DIGITS = 5;

export const amount = (kind: Kind, value: number, digits?: number): Amount => ({ kind, value, digits });

/** Builds a message from a template: say`d is ${amount("diameter", d)}`. */
export function say(texts: TemplateStringsArray, ...parts: (string | Amount | Message)[]): Message {
  const message: (string | Amount)[] = [texts[0]];
  parts.forEach((part, i) => message.push(...(Array.isArray(part) ? part : [part]), texts[i + 1]));
  return message;
}

export const listed = (items: Message[]): Message => items.flatMap((item, i) => (i ? [", ", ...item] : item));

/** How values are stated: for each kind, the unit and the way there from SI. */
export type Scales = (kind: Kind) => { unit: string; factor: number; offset: number };

/** For a reader who has chosen no units. */
export const PLAIN_SCALES: Scales = (kind) => ({
  unit: KINDS[kind].stated[0],
  factor: KINDS[kind].stated[1],
  offset: 0,
});

/** What follows a number. */
export const unitSuffix = (unit: string): string => (unit === "" || unit === "°" ? unit : ` ${unit}`);

export function formatAmount({ kind, value, digits = MESSAGE_DIGITS }: Amount, scales = PLAIN_SCALES): string {
  const { unit, factor, offset } = scales(kind);
  return rounded(value * factor + offset, digits) + unitSuffix(unit);
}

export function inWords(message: Message, scales?: Scales): string {
  let text = "";
  for (const part of message) text += typeof part === "string" ? part : formatAmount(part, scales);
  return text;
}
