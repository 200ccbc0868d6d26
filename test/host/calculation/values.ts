import type { ICellData } from "@univerjs/core";
import type { ArrayValueObject, BaseValueObject, ErrorType } from "@univerjs/engine-formula";
import { areaAt, mapArea } from "../address";
import { isErrorCell, type Cell } from "../cell";
import { core, formula } from "./univer";

export function toCellData(cell: Cell): ICellData | undefined {
  const { NUMBER, BOOLEAN, STRING, FORCE_STRING } = core.CellValueType;
  if (cell === null) return undefined;
  if (isErrorCell(cell)) return { v: cell.error, t: STRING };
  if (typeof cell === "string") return { v: cell, t: FORCE_STRING };
  return { v: Number(cell), t: typeof cell === "number" ? NUMBER : BOOLEAN };
}

function toValue(cell: Cell): BaseValueObject {
  if (isErrorCell(cell)) return formula.ErrorValueObject.create(cell.error as ErrorType);
  if (typeof cell === "string") return formula.StringValueObject.create(cell);
  if (typeof cell === "boolean") return formula.BooleanValueObject.create(cell);
  return formula.NumberValueObject.create(cell ?? 0);
}

export function fromCells(cells: Cell[][]): BaseValueObject {
  const [rowCount, columnCount] = [cells.length, cells[0]?.length ?? 0];
  if (columnCount === 0 || cells.some((row) => row.length !== columnCount)) return toValue({ error: "#CALC!" });
  if (rowCount * columnCount === 1) return toValue(cells[0][0]);
  const calculateValueList = cells.map((row) => row.map(toValue));
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return formula.ArrayValueObject.create({ calculateValueList, rowCount, columnCount, ...nowhere });
}

export function toCells(value: BaseValueObject, blank: Cell): Cell[][] {
  function toCell(item: BaseValueObject | null | void): Cell {
    if (!item || item.isNull()) return blank;
    return item.isError() ? { error: String(item.getValue()) } : item.getValue();
  }
  if (!value.isArray()) return [[toCell(value)]];
  const array = value as ArrayValueObject;
  return mapArea(areaAt(0, 0, array.getRowCount(), array.getColumnCount()), (row, column) =>
    toCell(array.get(row, column)),
  );
}
