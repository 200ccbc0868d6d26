import { invalid } from "../../hydraulics/model/errors";
import type { Output } from "../../hydraulics/model/parameters";
import type { Subject } from "../../hydraulics/model/subject";
import { symbolOf } from "../../hydraulics/wording/symbols";
import { findUnit, UNIT_SYSTEMS, unitFault, type UnitSystem } from "../../units/kinds";
import type { Unit } from "../../units/unit";
import { needsDensity } from "../arguments/read-number";
import { isNoUnit, plainName, splitNameAndUnit } from "../names";
import { CellError, checkLength, ErrorInInput, isBlank, quoted, type Cell } from "../values";

export interface ValueRequest {
  type: "value";
  output: Output;
  unit?: Unit;
}

export interface TableRequest {
  type: "table";
  /** "all", or a report's. */
  name: string;
  system: UnitSystem;
}

/** What an `output` cell asks for. */
export type OutputRequest = ValueRequest | TableRequest | { type: "check" } | { type: "method" };

const indexes = new WeakMap<Output[], Map<string, Output>>();

function outputNamed(outputs: Output[], name: string): Output | undefined {
  if (!indexes.has(outputs)) {
    // Names come last, so that they win over symbols.
    const entries = [symbolOf, String].flatMap((spell) =>
      outputs.map((item) => [plainName(spell(item.name)), item] as const),
    );
    indexes.set(outputs, new Map(entries));
  }
  return indexes.get(outputs)?.get(plainName(name));
}

export const tableNames = ({ reports }: Subject): string[] => [...new Set([...reports.map(({ name }) => name), "all"])];

export function readOutput(subject: Subject, cell: Cell, unitAlone = false): OutputRequest {
  const { id, outputs, density } = subject;
  if (cell instanceof CellError) throw new ErrorInInput(cell, "output");
  checkLength("output", cell);
  if (isBlank(cell)) return { type: "value", output: outputs[0] };
  const fault = (reason: string): Error => invalid("output", `output is ${quoted(cell)}: ${reason}`);
  const inUnit = (output: Output, unit: Unit): ValueRequest => {
    if (unit.densityPower && !density) throw fault(needsDensity(unit, output.kind));
    return { type: "value", output, unit };
  };
  const [name, unitText] = splitNameAndUnit(String(cell));
  const word = name.toLowerCase();
  if ((word === "check" || word === "method") && !unitText) return { type: word };
  if (tableNames(subject).includes(word)) {
    const system = UNIT_SYSTEMS.find((candidate) => candidate.toLowerCase() === (unitText.toLowerCase() || "si"));
    if (!system) throw fault(`the tables are "${word}", "${word} metric" and "${word} US"`);
    return { type: "table", name: word, system };
  }
  const ownUnit = unitAlone && findUnit(outputs[0].kind, String(cell).trim());
  if (ownUnit) return inUnit(outputs[0], ownUnit);
  const output = outputNamed(outputs, name);
  if (!output) {
    const names = [...outputs.map((item) => item.name), "check", "method", ...tableNames(subject)];
    throw fault(`${id} gives ${names.slice(0, -1).join(", ")} and ${names.at(-1)}`);
  }
  if (isNoUnit(unitText)) return { type: "value", output };
  const unit = findUnit(output.kind, unitText);
  if (!unit) throw fault(unitFault(output.kind, unitText));
  return inUnit(output, unit);
}
