import type { ICellData } from "@univerjs/core";
import type { AstTreeBuilder, BaseFunction, BaseReferenceObject, BaseValueObject } from "@univerjs/engine-formula";
import { COLUMN_COUNT, ROW_COUNT } from "../address";
import type { Cell } from "../cell";
import type { Grid, Slot } from "./grid";
import { core, formula } from "./univer";
import { toCellData, toCells } from "./values";

export interface DefinedName {
  name: string;
  formula: string;
  /** Absent for the workbook's scope. */
  grid?: Grid;
}

type Tree = ReturnType<AstTreeBuilder["parse"]>;

const UNIT = "workbook";

/**
 * Univer's parser, interpreter and functions, for one formula at a time and a fixed set of sheets and names.
 * Its sheet model is left out, so results stay plain doubles and a saved value can be left stale.
 */
export class Evaluator {
  private readonly univer = new core.Univer({ logLevel: core.LogLevel.SILENT });
  private readonly services = this.univer.__getInjector();
  private readonly trees = new Map<string, Tree>();
  private read = new Set<Slot>();

  constructor(grids: Grid[], names: DefinedName[], functions: BaseFunction[]) {
    this.univer.registerPlugin(formula.UniverFormulaEnginePlugin);
    const builtIn = formula.ALL_IMPLEMENTED_FUNCTIONS.map(([Executor, name]) => new Executor(name));
    this.services.get(formula.IFunctionService).registerExecutors(...builtIn, ...functions);
    const config = this.services.get(formula.IFormulaCurrentConfigService);
    const size = { rowCount: ROW_COUNT, columnCount: COLUMN_COUNT, rowData: {}, columnData: {} };
    const sheets = grids.map((grid) => [grid.id, { ...size, cellData: this.watch(grid) }] as const);
    config.registerUnitData({ [UNIT]: Object.fromEntries(sheets) });
    config.registerSheetNameMap({ [UNIT]: Object.fromEntries(grids.map((grid) => [grid.name, grid.id])) });
    config.setSheetNameMap({ [UNIT]: Object.fromEntries(grids.map((grid) => [grid.id, grid.name])) });
    config.setExecuteUnitId(UNIT);
    for (const [i, { name, formula: formulaOrRefString, grid }] of names.entries()) {
      const definition = { id: String(i), name, formulaOrRefString, localSheetId: grid?.id };
      this.services.get(formula.IDefinedNamesService).registerDefinedName(UNIT, definition);
    }
  }

  /** Gives the formula's result, and every cell that was read for it. */
  async evaluate({ grid, row, column, formula: text = "" }: Slot): Promise<{ cells: Cell[][]; read: Set<Slot> }> {
    const runtime = this.services.get(formula.IFormulaRuntimeService);
    // Drops Univer's copies of ranges, which would hide both changes and reads.
    runtime.releaseCalculationCache?.();
    runtime.setCurrent(row, column, ROW_COUNT, COLUMN_COUNT, grid.id, UNIT);
    // Only now, because setCurrent reads the formula's own cell.
    const read = (this.read = new Set<Slot>());
    const node = this.parse(grid, text);
    if (!node) return { cells: [[{ error: "#NAME?" }]], read };
    const interpreter = this.services.get(formula.Interpreter);
    const result = await interpreter.executeAsync({ node, refOffsetX: 0, refOffsetY: 0 });
    const value = result.isReferenceObject() ? (result as BaseReferenceObject).toArrayValueObject() : result;
    return { cells: toCells(value as BaseValueObject, 0), read };
  }

  dispose(): void {
    this.univer.dispose();
  }

  private parse(grid: Grid, text: string): Tree {
    const key = grid.id + text;
    if (!this.trees.has(key)) {
      this.services.get(formula.IFormulaCurrentConfigService).setExecuteSubUnitId(grid.id);
      const tokens = this.services.get(formula.Lexer).treeBuilder(text);
      const isTree = tokens instanceof formula.LexerNode;
      this.trees.set(key, isTree ? this.services.get(formula.AstTreeBuilder).parse(tokens) : undefined);
    }
    return this.trees.get(key);
  }

  private watch(grid: Grid): InstanceType<typeof core.ObjectMatrix<ICellData>> {
    const getValue = (row: number, column: number): ICellData | undefined => {
      const slot = grid.slot(row, column);
      this.read.add(slot);
      return toCellData(slot.value);
    };
    const matrix = new core.ObjectMatrix<ICellData>();
    return Object.assign(matrix, { getValue });
  }
}
