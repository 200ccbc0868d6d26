// What workbooks and programs may rely on.
import fs from "node:fs";
import { DOUBT_CODES } from "../../src/cells/arguments/doubts";
import { ACCEPTED_RANGES } from "../../src/cells/arguments/guards";
import { HC_FUNCTIONS } from "../../src/cells/call-function";
import { allRows } from "../../src/cells/results/tables";
import { TABLE_CODES } from "../../src/cells/tables/table-doubts";
import { program } from "../../src/cli/program";
import * as library from "../../src/hydraulics";
import { SUBJECTS } from "../../src/hydraulics/catalogue";
import { DIMENSIONS } from "../../src/units/dimensions";
import { readMetadata, type FunctionMetadata } from "../site/metadata";

type Lists = Record<string, string[]>;

export interface Contract {
  /** May not change at all. */
  exact: Lists;
  /** May grow at the end. */
  ordered: Lists;
  /** May grow anywhere. */
  unordered: Lists;
  /** May only widen. */
  ranges: Record<string, number[]>;
}

/** The fields of what the library gives, taken from a line with a warning. */
function libraryFields(): Lists {
  const { rows, warnings } = library.line({
    Q: 1e-3,
    rho: 1e3,
    nu: 1e-6,
    rows: [{ component: "FITTING", d: 0.05, K: 0 }],
  });
  return {
    "fields of a line's rows in the library": Object.keys(rows[0]),
    "fields of a warning in the library": Object.keys(warnings[0]),
  };
}

export function currentContract(): Contract {
  const { functions } = readMetadata();
  const manifest = fs.readFileSync("manifest.xml", "utf8");
  const siteFiles = (fs.readdirSync("dist/site", { recursive: true }) as string[]).map((file) =>
    file.replaceAll("\\", "/"),
  );
  const required = ({ parameters }: FunctionMetadata): string[] =>
    parameters.filter(({ optional }) => !optional).map(({ name }) => name);
  return {
    exact: Object.fromEntries([
      ["add-in id", [/<Id>(.*)<\/Id>/.exec(manifest)?.[1]]],
      ...functions.map((item) => [`required arguments of ${item.id}`, required(item)]),
      ...SUBJECTS.map(({ id, outputs }) => [`default output of ${id}`, [outputs[0].name]]),
      ...program.commands.map((command) => [
        `required flags of hc ${command.name()}`,
        command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
      ]),
    ]),
    ordered: Object.fromEntries([
      ["function ids", functions.map(({ id }) => id)],
      ...functions.map(({ id, parameters }) => [
        `arguments of ${id}`,
        parameters.flatMap(({ name, repeating }) => (repeating ? [] : name)),
      ]),
      ...SUBJECTS.filter(({ reports }) => !reports.some(({ name }) => name === "all")).map((item) => [
        `rows of ${item.id}'s "all"`,
        allRows(item).map((row) => (typeof row === "string" ? row : row.name)),
      ]),
      ...SUBJECTS.flatMap(({ id, reports }) =>
        reports.map(({ name, columns }) => [`columns of ${id}'s "${name}"`, columns.map(({ title }) => title)]),
      ),
    ]),
    unordered: Object.fromEntries([
      ...SUBJECTS.flatMap(({ id, parameters, tables, outputs, warningCodes }) => [
        ...parameters.flatMap((item) => ("options" in item ? [[`${item.name} of ${id}`, item.options]] : [])),
        ...tables.map(({ name, columns }) => [`columns of ${id}'s ${name}`, columns.map((column) => column.name)]),
        [`warning codes of ${id}`, warningCodes],
        [`kinds of ${id}'s outputs`, outputs.map(({ name, kind }) => `${name}: ${kind}`)],
      ]),
      ...[...HC_FUNCTIONS.values()].flatMap(({ id, warningCodes }) =>
        warningCodes ? [[`warning codes of ${id}`, warningCodes]] : [],
      ),
      ["warning codes of reading cells", [...DOUBT_CODES, ...TABLE_CODES]],
      ...Object.entries(libraryFields()),
      ...Object.entries(DIMENSIONS).map(([name, units]) => [`units of ${name}`, units.map(({ label }) => label)]),
      ["library exports", Object.keys(library).sort()],
      ...program.commands.map((command) => [`flags of hc ${command.name()}`, command.options.map(({ long }) => long)]),
      ["site addresses", siteFiles.filter((file) => /\.(html|png|xml)$|^functions\./.test(file)).sort()],
    ]),
    ranges: ACCEPTED_RANGES,
  };
}

/** What of `record` the contract `now` no longer has. */
export function breaches(record: Contract, now: Contract): string[] {
  const keeps: Record<keyof Contract, (old: unknown[], list: unknown[]) => boolean> = {
    exact: (old, list) => String(old) === String(list),
    ordered: (old, list) => old.every((item, i) => item === list[i]),
    unordered: (old, list) => old.every((item) => list.includes(item)),
    ranges: (old, list) => Number(list[0]) <= Number(old[0]) && Number(list[1]) >= Number(old[1]),
  };
  return (Object.keys(keeps) as (keyof Contract)[]).flatMap((kind) =>
    Object.entries(record[kind]).flatMap(([name, old]) =>
      now[kind][name] && keeps[kind](old, now[kind][name]) ? [] : name,
    ),
  );
}
