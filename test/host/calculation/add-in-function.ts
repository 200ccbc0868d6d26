import type { BaseValueObject } from "@univerjs/engine-formula";
import type { Cell } from "../cell";
import type { DeclaredFunction } from "../metadata";
import type { FunctionCaller } from "../wire/function-channel";
import { formula } from "./univer";
import { fromCells, toCells } from "./values";

const NAMESPACE = "HC";

/** One of the add-in's functions, as Univer's interpreter calls it. */
export class AddInFunction extends formula.BaseFunction {
  constructor(
    private readonly declared: DeclaredFunction,
    private readonly caller: FunctionCaller,
    private readonly blank: Cell,
  ) {
    super(`${NAMESPACE}.${declared.name}`.toUpperCase());
    this.minParams = declared.parameters.filter(({ optional, repeating }) => !optional && !repeating).length;
    this.maxParams = declared.parameters.at(-1)?.repeating ? Infinity : declared.parameters.length;
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...values: BaseValueObject[]): InstanceType<typeof formula.AsyncObject> {
    // A reference always comes as an array, so a bare null is a skipped slot and not a blank cell.
    const args = values.map((value) => (value.isNull() ? null : toCells(value, this.blank)));
    return new formula.AsyncObject(this.caller.call(this.declared.id, args).then(fromCells));
  }
}
