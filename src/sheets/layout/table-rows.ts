// The rows of a table argument: as inputs on the page, and as the range that a live call reads.
import { areaAddress, areaAt } from "../../formula/address";
import { literal } from "../../formula/write";
import { HydraulicsError } from "../../hydraulics/model/errors";
import { isNumeric, type NumberParameter } from "../../hydraulics/model/parameters";
import { columnFor, donorAmong, UNKNOWN, type Row, type Table } from "../../hydraulics/model/table";
import { baseUnit } from "../../units/kinds";
import { firstFault, ruleFaults, type Fault } from "../formulas/checks";
import type { SheetCell } from "../sheet";
import type { Context } from "./context";
import { InputRows, SOLVED } from "./inputs";
import { SPILL_TOP } from "./live-call";
import { text } from "./page";

/** The check of more rows would not fit in one formula. */
const MOST_SHEET_ROWS = 100;

export interface RowCells {
  row: Row;
  /** The SI cells of its inputs. */
  addresses: Record<string, string>;
  /** What can be wrong with them. */
  faults: Fault[];
  unchanged: InputRows["unchanged"];
  /** The formulas that pass on those that are a multiple of another. */
  multiples: InputRows["multiples"];
}

export function sheetRowsOf({ outcome }: Context, { name }: Table): Row[] {
  const rows = outcome.tables[name];
  if (rows.length > MOST_SHEET_ROWS)
    throw new HydraulicsError(`a calc sheet holds a table of at most ${MOST_SHEET_ROWS} rows`);
  return rows;
}

export const rowTitle = ({ type, place, tag }: Row): string => `Row ${place.number}: ${type.title}${tag && `, ${tag}`}`;

export const handedOn = ({ row, addresses }: RowCells): string => addresses[row.type.handsOn ?? ""];

/** The SI cell of the unknown that stands in a table's rows. */
export function unknownCell(rows: RowCells[]): string | undefined {
  const first = rows.find(({ row }) => row.unknown);
  return first?.addresses[first.row.unknown as string];
}

/** What a row may need of its case: the cell of the density, and on a live sheet the formula that gives such an unknown. */
interface OfTheCase {
  rho?: string;
  solved?: string;
}

export function rowInputs(context: Context, row: Row, earlier: RowCells[], { rho, solved }: OfTheCase = {}): RowCells {
  const { type, copied, inputs, place } = row;
  const { fields } = context.job.tables[place.table][place.number - 1];
  const rows = new InputRows(context, false, `Row ${place.number}: `);
  if (rho) rows.addresses.rho = rho;
  for (const [name, value] of Object.entries(type.fixed ?? {})) rows.addresses[name] = literal(value);
  for (const parameter of type.parameters) {
    const { name } = parameter;
    const source = copied.includes(name) && type.copies?.[name];
    const following = (cell: string, origin: string): void => {
      if (isNumeric(parameter)) rows.calculated(parameter, cell, inputs[name] as number, origin);
      else rows.addresses[name] = cell;
    };
    if (name === row.unknown) {
      const found = unknownCell(earlier) ?? solved;
      if (found) following(found, SOLVED);
      else rows.preset(parameter as NumberParameter, inputs[name] as number, SOLVED);
    } else if (!source) rows.typed(parameter, fields[name]);
    else if (typeof source === "string") following(rows.addresses[source], `As ${source}`);
    else {
      const [donor, input] = donorAmong(earlier, source, (cells) => cells.row.type) as [RowCells, string];
      following(donor.addresses[input], `From ${source.from}`);
    }
  }
  const { addresses, faults, unchanged, multiples } = rows;
  const refusals = ruleFaults(
    type.refusals ?? [],
    { parameters: type.parameters, outputs: [] },
    { inputs: addresses, steps: {} },
    context.scales,
  );
  return { row, addresses, unchanged, multiples, faults: [...faults, ...refusals] };
}

/** Gives the address of a cell that says what is wrong with a row's inputs, after the `earlier` faults. */
export const rowInputCheck = ({ page }: Context, { row, faults }: RowCells, earlier: Fault[] = []): string =>
  page.aside("iterations", () =>
    page.statement(`Row ${row.place.number}: input check`, {
      formula: firstFault([...earlier, ...faults]),
      style: "check",
    }),
  );

/** Writes the range in the working area, and gives its address. */
export function liveTable({ page }: Context, { types }: Table, rows: RowCells[]): string {
  const titles = new Map<string, string>([...(types ? [types.column] : []), "tag"].map((name) => [name, name]));
  const cells = rows.map(({ row: { type, tag, unknown, copied }, addresses, multiples }) => {
    const own = new Map([
      [types?.column, text(type.id)],
      ["tag", text(tag)],
    ]);
    // The add-in copies and multiplies by itself, since what is copied may be the unknown that it finds.
    for (const parameter of type.parameters.filter(({ name }) => !copied.includes(name))) {
      const name = columnFor(type, parameter);
      const unit = isNumeric(parameter) && baseUnit(parameter.kind).label;
      titles.set(name, unit ? `${name} [${unit}]` : name);
      own.set(
        name,
        parameter.name === unknown
          ? text(UNKNOWN)
          : { formula: multiples[parameter.name] ?? addresses[parameter.name], style: "plain" },
      );
    }
    return own;
  });
  const left = page.reserve(titles.size);
  [...titles].forEach(([name, title], column) => {
    page.put(SPILL_TOP, left + column, text(title, "aside"));
    cells.forEach(
      (own, i) =>
        own.has(name) && page.put(SPILL_TOP + rows[i].row.place.number, left + column, own.get(name) as SheetCell),
    );
  });
  return areaAddress(areaAt(SPILL_TOP, left, (rows.at(-1)?.row.place.number ?? 0) + 1, titles.size));
}
