import { gridOf, MOST_CELLS } from "../cells/broadcast";
import { cellAddress, sizeOf, type Area, type SheetArea } from "../formula/address";
import { evaluate, type CellSource } from "../formula/evaluate";
import { readFormula } from "../formula/read";
import { FormulaError, ifReadable, nodesOf, type Name, type Node, type Reference } from "../formula/syntax";
import type { Cell, Grid } from "../cells/values";

/** Names may stand for other names, but not without end. */
const DEEPEST_NAME = 8;

const keyOf = (sheet: string, item = ""): string => `${sheet}!${item}`.toLowerCase();

/** What has been read of a workbook, for working formulas out without going back to Excel. */
export class Snapshot {
  /** By sheet, row and column. */
  private readonly cells = new Map<string, Cell[][]>();
  private readonly names = new Map<string, string>();
  private readonly spills = new Map<string, Area>();

  constructor(readonly sheets: string[]) {
    for (const sheet of sheets) this.cells.set(keyOf(sheet), []);
  }

  /** `sheet` is "" for a name of the whole workbook. */
  addName(sheet: string, name: string, formula: string): void {
    this.names.set(keyOf(sheet, name), formula);
  }

  addCells({ sheet, top, left }: SheetArea, grid: Grid): void {
    const rows = this.cells.get(keyOf(sheet)) as Cell[][];
    grid.forEach((cells, r) => cells.forEach((cell, c) => cell !== null && ((rows[top + r] ??= [])[left + c] = cell)));
  }

  addSpill(place: SheetArea): void {
    this.spills.set(keyOf(place.sheet, cellAddress(place.top, place.left)), place);
  }

  has(sheet: string): boolean {
    return this.cells.has(keyOf(sheet));
  }

  read(place: SheetArea): Grid {
    const { sheet, top, left, bottom, right } = place;
    const rows = this.cells.get(keyOf(sheet));
    if (!rows) throw new FormulaError(`there is no sheet "${sheet}"`);
    if (sizeOf(place) > MOST_CELLS) throw new FormulaError("it refers to more than 200,000 cells at once");
    return gridOf([bottom - top + 1, right - left + 1], (r, c) => rows[top + r]?.[left + c] ?? null);
  }

  private definitionOf({ name, sheet }: Name, home: string, depth: number): Node {
    const formula = this.names.get(keyOf(sheet ?? home, name)) ?? this.names.get(keyOf("", name));
    if (formula === undefined) throw new FormulaError(`the workbook has no name ${name}`);
    if (depth > DEEPEST_NAME) throw new FormulaError(`the name ${name} refers to itself`);
    const { root, text } = readFormula(formula);
    const isRelative = (node: Node): boolean =>
      node.type === "reference" &&
      /[!:][a-z]|[a-z]\d+(:|#?$)/i.test(text.slice(node.start, node.end).replace(/^.*!/, "!"));
    if (nodesOf(root).some(isRelative))
      throw new FormulaError(`the name ${name} means another cell wherever it is used`);
    return root;
  }

  /** The references of a formula on the sheet `home`, and those behind its names, as far as they can be followed. */
  referencesOf(root: Node, home: string, depth = 0): (SheetArea & Pick<Reference, "spill">)[] {
    return nodesOf(root).flatMap((node) => {
      if (node.type === "reference")
        return this.has(node.sheet ?? home) ? { ...node.area, sheet: node.sheet ?? home, spill: node.spill } : [];
      const definition = node.type === "name" && ifReadable(() => this.definitionOf(node, home, depth));
      return definition ? this.referencesOf(definition, home, depth + 1) : [];
    });
  }

  cellSource(home: string, depth = 0): CellSource {
    return {
      cellsOf: (place) => {
        if (place.type === "name")
          return evaluate(this.definitionOf(place, home, depth), this.cellSource(home, depth + 1));
        const { sheet = home, area, spill } = place;
        return this.read({
          ...((spill && this.spills.get(keyOf(sheet, cellAddress(area.top, area.left)))) || area),
          sheet,
        });
      },
    };
  }
}
