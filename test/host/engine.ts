import type { AddIn } from "./add-in";
import { mapArea, parseAddress, type Area } from "./address";
import { AddInFunction } from "./calculation/add-in-function";
import { Evaluator, type DefinedName } from "./calculation/evaluator";
import { Grid, type Slot } from "./calculation/grid";
import { Recalculation } from "./calculation/recalculation";
import type { Cell } from "./cell";

export interface EngineOptions {
  /** Answers `HC.*` formulas. Without it they give #NAME?. */
  addIn?: AddIn;
  /** What the add-in gets for a blank cell: 0 from desktop Excel (the default), null on the web. */
  blank?: 0 | null;
}

/** Sheets of cells that calculate, with no office.js. An address without a sheet is on the first, "Sheet1". */
export class Engine {
  readonly grids: Grid[] = [];
  readonly names: DefinedName[] = [];
  private readonly recalculation = new Recalculation();
  private evaluator?: Evaluator;
  private calculation = Promise.resolve();
  private sheetsAdded = 0;

  constructor(private readonly options: EngineOptions = {}) {
    this.addSheet("Sheet1");
  }

  addSheet(name: string): Grid {
    const grid = new Grid(`{00000000-0001-0000-${String(this.sheetsAdded++).padStart(4, "0")}-000000000000}`, name);
    this.grids.push(grid);
    this.dropEvaluator();
    return grid;
  }

  deleteSheet(grid: Grid): void {
    this.grids.splice(this.grids.indexOf(grid), 1);
    this.names.splice(0, Infinity, ...this.names.filter((name) => name.grid !== grid));
    for (const slot of grid.slots.values()) this.write(slot, { value: null });
    this.dropEvaluator();
  }

  findSheet(name: string): Grid | undefined {
    return this.grids.find((grid) => grid.name.toLowerCase() === name.toLowerCase());
  }

  /** `formula` is such as "=Sheet1!$B$2". With `sheetName` the name has that sheet's scope. */
  addName(name: string, formula: string, sheetName?: string): void {
    this.names.push({ name, formula, grid: sheetName === undefined ? undefined : this.sheet(sheetName) });
    this.dropEvaluator();
    const slots = this.grids.flatMap((grid) => [...grid.slots.values()]);
    this.recalculation.invalidate(slots.filter((slot) => slot.formula && !slot.planted));
  }

  /** Text that starts with "=" is a formula, and null clears. A matrix starts at the address's first cell. */
  set(address: string, content: Cell | Cell[][]): void {
    const { grid, area } = this.locate(address);
    for (const [i, row] of (Array.isArray(content) ? content : [[content]]).entries()) {
      for (const [j, cell] of row.entries()) {
        const isFormula = typeof cell === "string" && cell.startsWith("=");
        this.write(
          grid.slot(area.top + i, area.left + j),
          isFormula ? { value: null, formula: cell } : { value: cell },
        );
      }
    }
  }

  write(slot: Slot, content: Pick<Slot, "value" | "formula" | "planted">): void {
    this.recalculation.write(slot, content);
  }

  /** Brings every formula up to date. Rejects on a circular reference. */
  calculate(): Promise<void> {
    const run = (): Promise<void> => this.recalculation.run(() => this.currentEvaluator());
    return (this.calculation = this.calculation.then(run, run));
  }

  value(address: string): Cell {
    return this.values(address)[0][0];
  }

  values(address: string): Cell[][] {
    if (this.recalculation.stale.size > 0) throw new Error("Await calculate() before reading values.");
    const { grid, area } = this.locate(address);
    return mapArea(area, (row, column) => grid.find(row, column)?.value ?? null);
  }

  locate(address: string): { grid: Grid; area: Area } {
    const parsed = parseAddress(address);
    if (!parsed) throw new Error(`${address} is not an address.`);
    return { grid: parsed.sheetName === undefined ? this.grids[0] : this.sheet(parsed.sheetName), area: parsed.area };
  }

  sheet(name: string): Grid {
    const grid = this.findSheet(name);
    if (!grid) throw new Error(`There is no sheet ${name}.`);
    return grid;
  }

  dispose(): void {
    this.dropEvaluator();
  }

  private currentEvaluator(): Evaluator {
    if (this.evaluator) return this.evaluator;
    const { addIn, blank = 0 } = this.options;
    const functions = addIn?.metadata.functions.map((declared) => new AddInFunction(declared, addIn, blank)) ?? [];
    return (this.evaluator = new Evaluator(this.grids, this.names, functions));
  }

  private dropEvaluator(): void {
    this.evaluator?.dispose();
    this.evaluator = undefined;
  }
}
