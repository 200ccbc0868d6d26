import { asOneList } from "../cells/arguments/restate";
import { isSingle } from "../cells/broadcast";
import { functionById } from "../cells/call-function";
import { byName } from "../cells/cell-function";
import { readOutput } from "../cells/results/read-output";
import type { Argument } from "../cells/values";
import { onSheet } from "../formula/address";
import { evaluate, NO_WORKBOOK, type CellSource } from "../formula/evaluate";
import type { Formula } from "../formula/read";
import { hcId, nodesOf, type FunctionCall, type Node } from "../formula/syntax";
import { subjectById } from "../hydraulics/catalogue";
import { isNumeric, type Parameter } from "../hydraulics/model/parameters";
import type { FluidRole } from "../hydraulics/model/subject";
import type { Unit } from "../units/unit";
import { bareNumber, fieldOfCell, restatedFields } from "./fields";
import { NO_FLUID, type Field, type Fields, type JobFluid } from "./job";
import { linkedField } from "./links";

export type Slot = Node | null | undefined;
export type Slots = Record<string, Slot>;

export interface Source {
  formula: Formula;
  cellSource?: CellSource;
  /** The sheet that the formula stands on. */
  sheet?: string;
}

export const refersToCells = (slot: Slot): boolean =>
  nodesOf(slot ?? null).some(({ type }) => type === "reference" || type === "name" || type === "columns");

/** A table's column may mean "in this row", and so something else wherever the formula is put. */
const canBeLinked = (slot: Node): boolean =>
  refersToCells(slot) && !nodesOf(slot).some(({ type }) => type === "columns");

/** Reads the arguments in a formula as fields, and nested calls of a fluid function as a fluid. */
export class FieldReader {
  /** Whether any argument so far had more than one cell. */
  severalCases = false;

  constructor(private readonly source: Source) {}

  value(slot: Slot): Argument {
    return slot ? evaluate(slot, this.source.cellSource ?? NO_WORKBOOK) : null;
  }

  /** The node's text, with its references tied to the formula's sheet. */
  private textOf(node: Node): string {
    const { formula, sheet } = this.source;
    let text = formula.text.slice(node.start, node.end);
    for (const inner of nodesOf(node).reverse()) {
      if (inner.type !== "reference" || inner.sheet || !sheet) continue;
      text = text.slice(0, inner.start - node.start) + onSheet(sheet, text.slice(inner.start - node.start));
    }
    return text;
  }

  field(parameter: Parameter, slot: Slot, assumed?: Unit): Field {
    const given = this.value(slot) ?? [[null]];
    const grid = asOneList(parameter, given);
    const [[cell]] = grid;
    const field = fieldOfCell(parameter, cell, assumed);
    if (isNumeric(parameter) && !assumed && field.unit && bareNumber(String(cell ?? ""))) field.bare = true;
    if (!isSingle(grid)) this.severalCases = true;
    const linked = slot && isSingle(given) && canBeLinked(slot);
    return linked ? linkedField(parameter, { ...field, link: this.textOf(slot) }, { cell }) : field;
  }

  fields(parameters: Parameter[], slots: Slots): Fields {
    return restatedFields(
      parameters,
      Object.fromEntries(parameters.map((item) => [item.name, this.field(item, slots[item.name])])),
    );
  }

  /** The fluid of a nested call such as HC.WATER(20, "nu"), if it gives `property` with no unit. */
  fluidCall(role: FluidRole | undefined, slot: Slot, property?: string): JobFluid | undefined {
    const source = role?.sources.find(({ id }) => id === hcId(slot));
    if (!source) return undefined;
    const slots = byName(functionById(source.id).arguments, (slot as FunctionCall).args);
    const asked = this.value(slots.output) ?? [[null]];
    const request = readOutput(source, asked[0][0]);
    const gives = request.type === "value" && request.output.name === property && !request.unit && isSingle(asked);
    return gives || !property
      ? { id: source.id, fields: this.fields(source.parameters, slots), givesExtras: false }
      : undefined;
  }

  /** `parameters` are those that the call is given. */
  fluid(role: FluidRole, parameters: Parameter[], slots: Slots): JobFluid {
    const callFor = (name: string): JobFluid | undefined => this.fluidCall(role, slots[name], name);
    const [first, ...others] = role.properties.map(callFor);
    if (!first || others.some((other) => !isSameState(first, other))) {
      return {
        ...NO_FLUID,
        fields: this.fields(
          parameters.filter(({ name }) => role.properties.includes(name)),
          slots,
        ),
      };
    }
    // An extra, such as the vapour pressure, does not depend on the fluid's optional inputs.
    const givesExtras = Object.entries(role.extras).every(
      ([name, needed]) => (slots[needed] || !(needed in slots)) && isSameState(first, callFor(name), true),
    );
    return { ...first, givesExtras };
  }
}

const isSameState = (a: JobFluid, b: JobFluid | undefined, requiredOnly = false): boolean =>
  a.id === b?.id &&
  subjectById(a.id).parameters.every(
    ({ name, optional }) =>
      (requiredOnly && optional) || JSON.stringify(a.fields[name]) === JSON.stringify(b.fields[name]),
  );
