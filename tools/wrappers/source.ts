// The `@customfunction` wrappers, which Microsoft's metadata tool needs spelled out.
import fs from "node:fs";
import { HC_FUNCTIONS } from "../../src/cells/call-function";
import type { ArgumentSpec, CellFunction } from "../../src/cells/cell-function";
import type { ChoiceInput } from "../../src/hydraulics/model/parameters";
import { RECORD } from "../contract/file";

export const WRAPPERS_FILE = "src/functions/wrappers.ts";

const camelCase = (id: string): string =>
  id.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

const docComment = (lines: string[]): string => ["/**", ...lines.map((line) => ` * ${line}`), " */"].join("\n");

function typeOf({ form }: ArgumentSpec): string {
  if (typeof form === "object") return form.listId;
  return form === "text" ? "string" : form === "repeating" ? "any[][][]" : "any[][]";
}

function enumOf({ label, listId, details }: ChoiceInput): string {
  const members = Object.entries(details).map(
    ([option, { name, meaning }]) => `  /** ${meaning} */\n  ${name} = ${JSON.stringify(option)},`,
  );
  return [docComment([`${label}.`, "@customenum {string}"]), `enum ${listId} {`, ...members, "}"].join("\n");
}

function wrapperOf({ id, guide, arguments: specs }: CellFunction): string {
  const tags = specs.map(({ name, optional, description }) => `@param ${optional ? `[${name}]` : name} ${description}`);
  const passed = specs.map(({ name, form }) =>
    form === "repeating" ? `...(Array.isArray(${name}) ? ${name} : [])` : name,
  );
  return [
    docComment([guide.summary, `@customfunction ${id}`, ...tags]),
    `export function ${camelCase(id)}(${specs.map((spec) => `${spec.name}${spec.optional ? "?" : ""}: ${typeOf(spec)}`).join(", ")}): any[][] {`,
    `  return respond("${id}", [${passed.join(", ")}]);`,
    "}",
  ].join("\n");
}

/** Those on record keep their places in functions.json, and new ones follow. */
function inRecordedOrder(): CellFunction[] {
  const recorded: string[] = JSON.parse(fs.readFileSync(RECORD, "utf8")).ordered["function ids"];
  return [...new Set([...recorded, ...HC_FUNCTIONS.keys()])].flatMap((id) => HC_FUNCTIONS.get(id) ?? []);
}

export function wrappersSource(): string {
  const functions = inRecordedOrder();
  const choices = functions.flatMap((item) =>
    item.arguments.flatMap(({ form }) => (typeof form === "object" ? form : [])),
  );
  const head = [
    "// Written by npm run update, from the declarations. The build appends the calls that associate these functions.",
    'import { respond } from "./respond";',
  ];
  // Two different lists under one name are both printed, and then do not compile.
  return `${[head.join("\n"), ...new Set(choices.map(enumOf)), ...functions.map(wrapperOf)].join("\n\n")}\n`;
}
