import type { Guide } from "../hydraulics/model/guide";
import { KINDS } from "../hydraulics/model/kinds";
import { isNumeric, type ChoiceInput, type Parameter } from "../hydraulics/model/parameters";
import type { Subject } from "../hydraulics/model/subject";
import type { Table } from "../hydraulics/model/table";
import { callOf, type Call } from "./call";
import { runCall } from "./run-call";
import type { Argument, Result } from "./values";

export interface ArgumentSpec {
  name: string;
  /** What Excel says of it. */
  description: string;
  optional?: boolean;
  /** A range, unless it says otherwise. A repeating argument is the last, and takes any number of ranges. */
  form?: ChoiceInput | "text" | "repeating";
}

/** A function as a workbook knows it. Its wrapper and its reference page are written from this. */
export interface CellFunction {
  id: string;
  guide: Omit<Guide, "example">;
  arguments: ArgumentSpec[];
  subject?: Subject;
  /** For a function that is no subject's: an example, and the unit of its result. */
  example?: { formula: string; unit: string };
  /** Besides those of its subject. */
  warningCodes?: string[];
  /** Throws what spoils the whole call. */
  call(args: Argument[]): Result;
  /** For a function that works out a subject's cases. */
  bind?(args: Argument[]): Call;
  /** For one that does not: the unit of a cell of its result. */
  unitAt?(args: Argument[], row: number, column: number): string | undefined;
  /** All the calls that the arguments make, where they may make several. */
  calls?(args: Argument[]): Call[];
}

const inQuotes = (items: string[]): string => {
  const texts = items.map((item, i) => (i ? `"${item}"` : `"${item}" (default)`));
  return `${texts.slice(0, -1).join(", ")} or ${texts.at(-1)}`;
};

function describeInput(item: Parameter | Table): string {
  if (item.kind === "table") return item.description;
  const { description, label } = item;
  if (description) return description;
  if (!isNumeric(item))
    return `${label}: ${inQuotes([...item.options]).replace(item.optional ? "" : " (default)", "")}.`;
  const { hint } = KINDS[item.kind];
  return `${label}${label.includes(",") || !hint.startsWith("in ") ? "," : ""} ${hint}.`;
}

function argumentsOf({ order, parameters, tables, outputs, reports, defaultReport, guide }: Subject): ArgumentSpec[] {
  const inputs = order.map((name): ArgumentSpec => {
    const item = [...parameters, ...tables].find((each) => each.name === name) as Parameter | Table;
    return {
      name,
      description: describeInput(item),
      optional: item.optional,
      form: item.kind === "choice" && !item.varies ? item : undefined,
    };
  });
  const asked = new Set([
    defaultReport ?? outputs[0].name,
    ...(guide.outputHints ?? []),
    ...reports.map(({ name }) => name).filter((name) => name !== "all"),
    "check",
    "all",
  ]);
  const output = { name: "output", description: `What to give, such as ${inQuotes([...asked])}.`, optional: true };
  return [...inputs.filter(({ optional }) => !optional), output, ...inputs.filter(({ optional }) => optional)];
}

export const byName = <Item>(specs: ArgumentSpec[], args: Item[]): Record<string, Item | undefined> =>
  Object.fromEntries(specs.map(({ name }, i) => [name, args[i]]));

export function functionOf(subject: Subject): CellFunction {
  const specs = argumentsOf(subject);
  function bind(args: Argument[]): Call {
    const given = byName(specs, args);
    return callOf(subject, given, given.output ?? [[null]]);
  }
  return {
    id: subject.id,
    guide: subject.guide,
    arguments: specs,
    subject,
    bind,
    call: (args) => runCall(bind(args)),
    calls: (args) => [bind(args)],
  };
}
