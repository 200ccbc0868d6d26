// What workbooks and programs may rely on.
import fs from "node:fs";
import { allRows } from "../../src/cells/results/all-table";
import { LINE_COLUMNS } from "../../src/cells/results/line-spill";
import { SIGNATURES } from "../../src/cells/signatures";
import { program } from "../../src/cli/program";
import * as library from "../../src/hydraulics";
import { CALCULATORS, COMPONENTS } from "../../src/hydraulics/catalogue";
import { LINE } from "../../src/hydraulics/line/line";
import { LINE_FLOW } from "../../src/hydraulics/line/line-flow";
import { DIMENSIONS } from "../../src/units/dimensions";

import { readMetadata, type FunctionMetadata } from "../site/metadata";

export const RECORD = "test/fixtures/contract.json";

type Lists = Record<string, string[]>;

export interface Contract {
  /** May not change at all. */
  exact: Lists;
  /** May grow at the end. */
  ordered: Lists;
  /** May grow anywhere. */
  unordered: Lists;
}

export function currentContract(): Contract {
  const calculators = [...CALCULATORS, LINE, LINE_FLOW];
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
      ...calculators.map(({ id, outputs }) => [`default output of ${id}`, [outputs[0].name]]),
      ...program.commands.map((command) => [
        `required flags of hc ${command.name()}`,
        command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
      ]),
    ]),
    ordered: Object.fromEntries([
      ...[...SIGNATURES].map(([id, names]) => [`arguments of ${id}`, names]),
      ...CALCULATORS.map((item) => [
        `rows of ${item.id}'s "all"`,
        allRows(item).map((row) => (typeof row === "string" ? row : row.name)),
      ]),
      [`columns of a line's "all"`, LINE_COLUMNS.map(([title]) => title)],
    ]),
    unordered: Object.fromEntries([
      ...[LINE, LINE_FLOW].map(({ id, outputs }) => [`outputs of ${id}`, outputs.map(({ name }) => name)]),
      ...calculators.flatMap(({ id, parameters }) =>
        parameters.flatMap((item) => ("options" in item ? [[`${item.name} of ${id}`, item.options]] : [])),
      ),
      ...COMPONENTS.map(({ id, validity }) => [
        `warning codes of ${id}`,
        [...new Set(validity.map(({ code }) => code))],
      ]),
      ...Object.entries(DIMENSIONS).map(([name, units]) => [`units of ${name}`, units.map(({ label }) => label)]),
      ["library exports", Object.keys(library).sort()],
      ...program.commands.map((command) => [`flags of hc ${command.name()}`, command.options.map(({ long }) => long)]),
      ["site addresses", siteFiles.filter((file) => /\.(html|png|xml)$|^functions\./.test(file)).sort()],
    ]),
  };
}

/** What of `record` the contract `now` no longer has. */
export function breaches(record: Contract, now: Contract): string[] {
  const keeps: Record<keyof Contract, (old: string[], list: string[]) => boolean> = {
    exact: (old, list) => String(old) === String(list),
    ordered: (old, list) => old.every((item, i) => item === list[i]),
    unordered: (old, list) => old.every((item) => list.includes(item)),
  };
  return (Object.keys(keeps) as (keyof Contract)[]).flatMap((kind) =>
    Object.entries(record[kind]).flatMap(([name, old]) =>
      now[kind][name] && keeps[kind](old, now[kind][name]) ? [] : name,
    ),
  );
}
