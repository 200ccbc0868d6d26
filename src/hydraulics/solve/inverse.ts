import type { Guide } from "../model/guide";
import {
  choice,
  toList,
  type ChoiceOption,
  type Domain,
  type Input,
  type NumberParameter,
  type Parameter,
} from "../model/parameters";
import { givenDifference } from "../model/quantities";
import { codesOf, type Rule } from "../model/rules";
import type { Subject } from "../model/subject";

export interface BasisOption extends ChoiceOption {
  /** The output that `dP` then stands for. */
  output: string;
}

export const PERMANENT_LOSS = { name: "Loss", output: "dP", spellings: /^(permanent(pressure)?(loss)?|losses)$/ };

/** A subject whose input `unknown` is its first output, and which takes `given` in that input's place. */
export function withUnknown(forward: Subject, unknown: NumberParameter, given: Parameter[]): Subject {
  const { name, label, kind, isPartial } = unknown;
  const others = <Item extends { name: string }>(items: Item[]): Item[] => items.filter((item) => item.name !== name);
  const { id, title, method, guide, tables, fluid, density, reynolds, reports, charts, warningCodes, calculator } =
    forward;
  return {
    ...{ id, title, method, guide, tables, fluid, density, reynolds, reports, charts, warningCodes, calculator },
    state: forward.state,
    order: forward.order.flatMap((each) => (each === name ? given.map((item) => item.name) : each)),
    parameters: forward.parameters.flatMap((each) => (each === unknown ? given : each)),
    outputs: [{ name, label, kind, isPartial, main: true }, ...others(forward.outputs)],
    headline: [name, ...forward.headline.filter((each) => each !== name)],
    refusals: [],
    validity: [],
  };
}

interface Declaration extends Pick<Subject, "id" | "title" | "calculator"> {
  guide: Omit<Guide, "group" | "assumptions">;
  unknown: string;
  /** Of `dP`. */
  domain: Domain;
  basis: { listId: string; description: string; options: Record<string, BasisOption> };
  /** Besides those of the forward calculation. */
  validity?: Rule[];
  warningCodes?: string[];
}

/** A function of its own for a common inverse problem. */
export function inverse(
  of: Subject,
  { guide, unknown, domain, basis, warningCodes = [], ...traits }: Declaration,
): Subject {
  const given = toList<Input>({
    dP: givenDifference("Pressure difference", domain),
    basis: { ...choice("What dP stands for", basis.listId, basis.options), description: basis.description },
  });
  const targets = Object.fromEntries(Object.entries(basis.options).map(([option, { output }]) => [option, output]));
  return {
    ...withUnknown(of, of.parameters.find(({ name }) => name === unknown) as NumberParameter, given),
    ...traits,
    guide: { ...of.guide, ...guide },
    warningCodes: [...of.warningCodes, ...codesOf(traits.validity ?? []), ...warningCodes],
    inversion: { of, unknown, given: "dP", targets },
  };
}

/** The same where the target is one output, which follows the other required inputs under its own name. */
export function inverseFrom(
  of: Subject,
  target: NumberParameter,
  { guide, unknown, warningCodes = [], ...traits }: Omit<Declaration, "domain" | "basis">,
): Subject {
  const solved = withUnknown(of, of.parameters.find(({ name }) => name === unknown) as NumberParameter, []);
  return {
    ...solved,
    ...traits,
    order: [...solved.order, target.name],
    parameters: [...solved.parameters, target],
    guide: { ...of.guide, ...guide },
    warningCodes: [...of.warningCodes, ...warningCodes],
    inversion: { of, unknown, given: target.name, targets: { "": target.name } },
  };
}
