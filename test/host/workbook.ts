import { areaAt, contains, formatAddress, parseAddress, type Area } from "./address";
import type { Slot } from "./calculation/grid";
import { Engine, type EngineOptions } from "./engine";
import { ExcelError } from "./wire/excel-error";
import { parseEntry, readFormula, readType, readValue, type Entry } from "./workbook/entry";
import type { Format } from "./workbook/formats";
import { Sheet, type ConditionalFormat } from "./workbook/sheet";

export type { Entry } from "./workbook/entry";

export type SheetEvent = "changed" | "calculated";

export interface WorkbookTable {
  name: string;
  sheet: Sheet;
  area: Area;
}

const LONGEST_SHEET_NAME = 31;

const asMatrix = <T>(content: T | T[][]): T[][] => (Array.isArray(content) ? content : [[content]]);

/** The workbook as a test arranges and inspects it. An address without a sheet is on the active one. */
export class Workbook {
  readonly engine: Engine;
  readonly sheets: Sheet[];
  activeSheet: Sheet;
  structureProtected = false;
  readonly tables: WorkbookTable[] = [];
  /** Desktop Excel gives the formulas of names with the decimal mark of its own settings. */
  decimalMark = ".";
  /** How long an add-in's formula shows #BUSY! once the page has entered it. */
  busyMs = 150;
  private readonly busyUntil = new WeakMap<Slot, number>();
  /** The host sets this, to pass the event on to the page. */
  onSelectionChanged = async (): Promise<void> => {};
  /** The same for the events of worksheets. */
  onSheetEvent: (event: SheetEvent) => Promise<void> = async () => {};
  readonly watchedEvents = new Set<SheetEvent>();
  private readonly selections = new Map<Sheet, Area[]>();

  constructor(options: EngineOptions = {}) {
    this.engine = new Engine(options);
    this.activeSheet = new Sheet(this.engine.grids[0], this.engine);
    this.sheets = [this.activeSheet];
  }

  /** Enters cells as `Range.formulas` would, from the address's first cell on, whatever the protection. */
  set(address: string, content: Entry | null | (Entry | null)[][]): void {
    const { sheet, area } = this.locate(address);
    sheet.write(area, asMatrix(content));
  }

  /** Fires an event of the active sheet, if the page has registered for it. */
  async announce(event: SheetEvent): Promise<void> {
    if (this.watchedEvents.has(event)) await this.onSheetEvent(event);
  }

  /** Puts formulas in as a saved file does: each shows `saved`, such as 12.5 or "#NAME?", until it is entered again. */
  plant(address: string, formulas: string | string[][], saved: Entry): void {
    const { sheet, area } = this.locate(address);
    const { value } = parseEntry(saved, false);
    for (const [i, row] of asMatrix(formulas).entries()) {
      for (const [j, formula] of row.entries()) {
        this.engine.write(sheet.grid.slot(area.top + i, area.left + j), { value, formula, planted: true });
      }
    }
  }

  async value(address: string): Promise<Entry> {
    return (await this.values(address))[0][0];
  }

  async formula(address: string): Promise<Entry> {
    return (await this.formulas(address))[0][0];
  }

  values(address: string): Promise<Entry[][]> {
    return this.read(address, readValue);
  }

  formulas(address: string): Promise<Entry[][]> {
    return this.read(address, readFormula);
  }

  valueTypes(address: string): Promise<string[][]> {
    return this.read(address, readType);
  }

  /** The address of the cells with contents, or undefined for an empty sheet. */
  async usedRange(sheetName = this.activeSheet.name): Promise<string | undefined> {
    await this.engine.calculate();
    const area = this.sheet(sheetName).usedArea(this.locate("A:XFD").area, true);
    return area && formatAddress(sheetName, area);
  }

  format(address: string): Format {
    const { sheet, area } = this.locate(address);
    return sheet.formats.at(area.top, area.left);
  }

  conditionalFormats(sheetName = this.activeSheet.name): ConditionalFormat[] {
    return this.sheet(sheetName).conditionalFormats;
  }

  sheetNames(): string[] {
    return this.sheets.map((sheet) => sheet.name);
  }

  findSheet(nameOrId: string): Sheet | undefined {
    return this.sheets.find(({ name, grid }) => name.toLowerCase() === nameOrId.toLowerCase() || grid.id === nameOrId);
  }

  sheet(nameOrId: string): Sheet {
    const sheet = this.findSheet(nameOrId);
    if (!sheet) throw new ExcelError("ItemNotFound", `There is no sheet ${nameOrId}.`);
    return sheet;
  }

  addSheet(name: string): Sheet {
    if (name.length > LONGEST_SHEET_NAME || /^$|[[\]:*?/\\]|^'|'$|^history$/i.test(name)) {
      throw new ExcelError("InvalidArgument", `A sheet cannot be named ${name}.`);
    }
    if (this.findSheet(name)) throw new ExcelError("ItemAlreadyExists", `There is already a sheet ${name}.`);
    const sheet = new Sheet(this.engine.addSheet(name), this.engine);
    this.sheets.push(sheet);
    return sheet;
  }

  deleteSheet(name: string): void {
    const sheet = this.sheet(name);
    if (this.sheets.length === 1) throw new ExcelError("InvalidOperation", "A workbook needs at least one sheet.");
    const position = this.sheets.indexOf(sheet);
    this.sheets.splice(position, 1);
    this.engine.deleteSheet(sheet.grid);
    if (this.activeSheet === sheet) this.activeSheet = this.sheets[Math.min(position, this.sheets.length - 1)];
  }

  /** `formula` is such as "=Sheet1!$B$2". With `sheetName` the name has that sheet's scope. */
  addName(name: string, formula: string, sheetName?: string): void {
    this.engine.addName(name, formula, sheetName);
  }

  /** `address` includes the header. */
  addTable(name: string, address: string): void {
    this.tables.push({ name, ...this.locate(address) });
  }

  /** As far as the page can see, these cells of add-in formulas have no result for a while. */
  keepBusy(sheet: Sheet, area: Area): void {
    const slots = sheet.read(area, (slot) => slot).flat();
    for (const slot of slots) if (slot?.formula?.includes("HC.")) this.busyUntil.set(slot, Date.now() + this.busyMs);
  }

  /** A cell as the page sees it. A result cannot spill inside a table or over merged cells. */
  asSeen(sheet: Sheet, slot?: Slot): Slot | undefined {
    const anchor = slot?.spillParent ?? slot;
    if (!slot || !anchor?.formula) return slot;
    const obstacles = [
      ...sheet.merges,
      ...this.tables.filter((table) => table.sheet === sheet).map(({ area }) => area),
    ];
    const isBlocked = anchor.spilled.some(({ row, column }) => obstacles.some((area) => contains(area, row, column)));
    const error = Date.now() < (this.busyUntil.get(anchor) ?? 0) ? "#BUSY!" : isBlocked && "#SPILL!";
    return error ? { ...slot, value: slot === anchor ? { error } : null } : slot;
  }

  protectSheet(name: string, unlocked: string[] = []): void {
    const sheet = this.sheet(name);
    for (const address of unlocked) sheet.formats.set(this.locate(address).area, "protection.locked", false);
    sheet.protected = true;
  }

  protectStructure(): void {
    this.structureProtected = true;
  }

  get selectedAreas(): Area[] {
    return this.selections.get(this.activeSheet) ?? [areaAt(0, 0)];
  }

  get selection(): string {
    return this.selectedAreas.map((area) => formatAddress(this.activeSheet.name, area)).join(",");
  }

  /** Selects one area or several, on the first one's sheet, and fires the selection-changed event. */
  select(address: string, ...more: string[]): Promise<void> {
    this.activeSheet = this.locate(address).sheet;
    this.selections.set(
      this.activeSheet,
      [address, ...more].map((each) => this.locate(each).area),
    );
    return this.onSelectionChanged();
  }

  locate(address: string, home = this.activeSheet): { sheet: Sheet; area: Area } {
    const parsed = parseAddress(address);
    if (!parsed) throw new ExcelError("InvalidArgument", `${address} is not an address.`);
    return { sheet: parsed.sheetName === undefined ? home : this.sheet(parsed.sheetName), area: parsed.area };
  }

  dispose(): void {
    this.engine.dispose();
  }

  private async read<T>(address: string, reader: (slot: Slot | undefined) => T): Promise<T[][]> {
    const { sheet, area } = this.locate(address);
    await this.engine.calculate();
    return sheet.read(area, reader);
  }
}
