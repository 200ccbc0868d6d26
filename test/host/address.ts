/** Zero-based, with both ends included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const ROW_COUNT = 1_048_576;
export const COLUMN_COUNT = 16_384;
export const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: ROW_COUNT - 1, right: COLUMN_COUNT - 1 };

export const height = (area: Area): number => area.bottom - area.top + 1;
export const width = (area: Area): number => area.right - area.left + 1;

export function areaAt(top: number, left: number, rows = 1, columns = 1): Area {
  return { top, left, bottom: top + rows - 1, right: left + columns - 1 };
}

export function contains(area: Area, row: number, column: number): boolean {
  return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

export function isOnSheet(area: Area): boolean {
  const { top, left, bottom, right } = area;
  const inside = contains(WHOLE_SHEET, top, left) && contains(WHOLE_SHEET, bottom, right);
  return inside && top <= bottom && left <= right && Object.values(area).every(Number.isInteger);
}

export function enclose(a: Area, b: Area): Area {
  const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
  return { top, left, bottom: Math.max(a.bottom, b.bottom), right: Math.max(a.right, b.right) };
}

export function overlap(a: Area, b: Area): Area | undefined {
  const [top, left] = [Math.max(a.top, b.top), Math.max(a.left, b.left)];
  const area = { top, left, bottom: Math.min(a.bottom, b.bottom), right: Math.min(a.right, b.right) };
  return isOnSheet(area) ? area : undefined;
}

export function mapArea<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  return Array.from({ length: height(area) }, (_, i) =>
    Array.from({ length: width(area) }, (_, j) => read(area.top + i, area.left + j)),
  );
}

function columnName(index: number): string {
  return index < 0 ? "" : columnName(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));
}

const columnIndex = (name: string): number =>
  [...name].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

function parseCorner(text: string): Area | undefined {
  const [, column, row] = /^(?:\$?([A-Z]{1,3}))?(?:\$?(\d+))?$/.exec(text.toUpperCase()) ?? [];
  if (!column && !row) return undefined;
  const rows = row ? { top: Number(row) - 1, bottom: Number(row) - 1 } : {};
  const columns = column ? { left: columnIndex(column), right: columnIndex(column) } : {};
  return { ...WHOLE_SHEET, ...rows, ...columns };
}

/** Reads `A1`, `$A$1:B2`, `A:B` or `1:2`, with or without a sheet. Undefined for anything else. */
export function parseAddress(address: string): { sheetName?: string; area: Area } | undefined {
  const [, quoted, plain, from = "", to] = /^(?:(?:'(.+)'|([^'!\s]+))!)?([\w$]+)(?::([\w$]+))?$/.exec(address) ?? [];
  const [first, last] = [parseCorner(from), parseCorner(to ?? from)];
  if (!first || !last || (!to && height(first) * width(first) > 1)) return undefined;
  const area = enclose(first, last);
  return isOnSheet(area) ? { sheetName: quoted?.replaceAll("''", "'") ?? plain, area } : undefined;
}

export function formatArea(area: Area): string {
  if (width(area) === COLUMN_COUNT) return `${area.top + 1}:${area.bottom + 1}`;
  if (height(area) === ROW_COUNT) return `${columnName(area.left)}:${columnName(area.right)}`;
  const [first, last] = [columnName(area.left) + (area.top + 1), columnName(area.right) + (area.bottom + 1)];
  return first === last ? first : `${first}:${last}`;
}

export function formatAddress(sheetName: string, area: Area): string {
  const likeReference = parseAddress(sheetName) !== undefined || /^(R\d*)?(C\d*)?$/i.test(sheetName);
  const plain = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheetName) && !likeReference;
  return `${plain ? sheetName : `'${sheetName.replaceAll("'", "''")}'`}!${formatArea(area)}`;
}
