import { LIQUIDS } from "../../hydraulics/catalogue";
import type { Parameter } from "../../hydraulics/model/calculator";
import type { Unit } from "../../units/unit";
import { isSingle } from "../broadcast";
import { onSheet } from "../formula/address";
import { evaluate, NO_WORKBOOK, type Surroundings } from "../formula/evaluate";
import type { Formula } from "../formula/read";
import { hcId, nodesOf, type FunctionCall, type Node } from "../formula/syntax";
import { readOutput } from "../results/read-output";
import { byName } from "../signatures";
import type { Argument } from "../values";
import { fieldOfCell } from "./fields";
import { isProperty, type Field, type Fields, type JobLiquid } from "./job";
import { linkedField } from "./linked-fields";

export type Slot = Node | null | undefined;
export type Slots = Record<string, Slot>;

export interface Source {
  formula: Formula;
  surroundings?: Surroundings;
  /** The sheet that the formula stands on. */
  sheet?: string;
}

export const refersToCells = (slot: Slot): boolean =>
  nodesOf(slot ?? null).some(({ type }) => type === "reference" || type === "name");

/** Reads the arguments in a formula as fields, and nested liquid calls as a liquid. */
export class FieldReader {
  /** Whether any argument so far had more than one cell. */
  severalCases = false;

  constructor(private readonly source: Source) {}

  value(slot: Slot): Argument {
    return slot ? evaluate(slot, this.source.surroundings ?? NO_WORKBOOK) : null;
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
    const grid = this.value(slot) ?? [[null]];
    const [[cell]] = grid;
    const field = fieldOfCell(parameter, cell, assumed);
    if (!isSingle(grid)) this.severalCases = true;
    const linked = slot && isSingle(grid) && refersToCells(slot);
    return linked ? linkedField(parameter, { ...field, link: this.textOf(slot) }, cell) : field;
  }

  fields(parameters: Parameter[], slots: Slots): Fields {
    return Object.fromEntries(parameters.map((item) => [item.name, this.field(item, slots[item.name])]));
  }

  /** The liquid of a nested call such as HC.WATER(20, "nu"), if it gives `property` with no unit. */
  liquidCall(slot: Slot, property?: string): JobLiquid | undefined {
    const model = LIQUIDS.find(({ id }) => id === hcId(slot));
    if (!model) return undefined;
    const slots = byName(model.id, (slot as FunctionCall).args);
    const asked = this.value(slots.output) ?? [[null]];
    const request = readOutput(model, asked[0][0]);
    const gives = request.type === "value" && request.output.name === property && !request.unit && isSingle(asked);
    return gives || !property
      ? { id: model.id, fields: this.fields(model.parameters, slots), givesPv: false }
      : undefined;
  }

  liquid(parameters: Parameter[], slots: Slots): JobLiquid {
    const [rho, nu, pv] = ["rho", "nu", "pv"].map((name) => this.liquidCall(slots[name], name));
    // The vapour pressure does not depend on the pressure.
    const state = (liquid?: JobLiquid, skip = ""): string =>
      JSON.stringify({ ...liquid?.fields, [skip]: 0, id: liquid?.id });
    if (rho && state(rho) === state(nu))
      return { ...rho, givesPv: Boolean(slots.p1) && state(rho, "p") === state(pv, "p") };
    return { id: "", fields: this.fields(parameters.filter(isProperty), slots), givesPv: false };
  }
}
