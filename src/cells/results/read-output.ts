import type { Calculator, Output } from "../../hydraulics/model/calculator";
import { invalid } from "../../hydraulics/model/errors";
import { symbolOf } from "../../hydraulics/model/symbols";
import { findUnit, UNIT_SYSTEMS, unitFault, type UnitSystem } from "../../units/kinds";
import { plainText } from "../../units/parse-number";
import type { Unit } from "../../units/unit";
import { CellError, checkLength, ErrorInInput, isBlank, quoted, type Cell } from "../values";

export interface ValueRequest {
  type: "value";
  output: Output;
  unit?: Unit;
}

/** What an `output` cell asks for. */
export type Request = ValueRequest | { type: "check" } | { type: "method" } | { type: "all"; system: UnitSystem };

/** The one spelling of a name or a symbol. */
export const keyOf = (name: string): string =>
  name.normalize("NFKC").replace("∆", "Δ").replace(/[_:]/g, "").toLowerCase();

const indexes = new WeakMap<Output[], Map<string, Output>>();

function outputNamed(outputs: Output[], name: string): Output | undefined {
  let index = indexes.get(outputs);
  if (!index) {
    // Names come last, so that they win over symbols.
    const entries = [symbolOf, String].flatMap((spell) =>
      outputs.map((item) => [keyOf(spell(item.name)), item] as const),
    );
    indexes.set(outputs, (index = new Map(entries)));
  }
  return index.get(keyOf(name));
}

/** "dP bar", "dP [bar]", "dP (bar)", "dP, bar" and "dP / bar" all give ["dP", "bar"]. */
export function splitNameAndUnit(written: string): [name: string, unit: string] {
  const [, name, rest] = /^([^\s[(,/]*)[\s,/]*(.*)$/.exec(plainText(written)) as string[];
  return [name, rest.replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2").trim()];
}

/** People write a dash for "no unit". */
export const isNoUnit = (text: string): boolean => text === "" || text === "-";

export function readOutput(calculator: Calculator, cell: Cell, unitAlone = false): Request {
  const { id, outputs } = calculator;
  if (cell instanceof CellError) throw new ErrorInInput(cell, "output");
  checkLength("output", cell);
  if (isBlank(cell)) return { type: "value", output: outputs[0] };
  const fault = (reason: string): Error => invalid("output", `output is ${quoted(cell)}: ${reason}`);
  const [name, unitText] = splitNameAndUnit(String(cell));
  const word = name.toLowerCase();
  if ((word === "check" || word === "method") && !unitText) return { type: word };
  if (word === "all") {
    const system = UNIT_SYSTEMS.find((candidate) => candidate.toLowerCase() === (unitText.toLowerCase() || "si"));
    if (!system) throw fault('the tables are "all", "all metric" and "all US"');
    return { type: "all", system };
  }
  const ownUnit = unitAlone && findUnit(outputs[0].kind, String(cell).trim());
  if (ownUnit) return { type: "value", output: outputs[0], unit: ownUnit };
  const output = outputNamed(outputs, name);
  if (!output) {
    const names = outputs.map((item) => item.name).join(", ");
    throw fault(`${id} gives ${names}, check, method and all`);
  }
  if (isNoUnit(unitText)) return { type: "value", output };
  const unit = findUnit(output.kind, unitText);
  if (!unit) throw fault(unitFault(output.kind, unitText));
  return { type: "value", output, unit };
}
