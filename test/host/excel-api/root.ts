import { ExcelError } from "../wire/excel-error";
import type { Workbook } from "../workbook";
import { readValue } from "../workbook/entry";
import { namedItems } from "./names";
import { Range } from "./range";
import { requireUnprotectedStructure, Worksheet } from "./worksheet";

class WorksheetCollection {
  constructor(private readonly workbook: Workbook) {}

  get _Items(): Worksheet[] {
    return this.workbook.sheets.map((sheet) => new Worksheet(this.workbook, sheet));
  }

  Add(name?: string | null): Worksheet {
    requireUnprotectedStructure(this.workbook);
    let number = this.workbook.sheets.length + 1;
    while (this.workbook.findSheet(`Sheet${number}`)) number++;
    return new Worksheet(this.workbook, this.workbook.addSheet(name ?? `Sheet${number}`));
  }

  GetItem(nameOrId: string): Worksheet {
    return new Worksheet(this.workbook, this.workbook.sheet(nameOrId));
  }

  GetItemOrNullObject(nameOrId: string): Worksheet | null {
    return this.workbook.findSheet(nameOrId) ? this.GetItem(nameOrId) : null;
  }

  _RegisterDataChangedEvent(): void {
    this.workbook.watchedEvents.add("changed");
  }

  _RegisterCalculatedEvent(): void {
    this.workbook.watchedEvents.add("calculated");
  }

  GetActiveWorksheet(): Worksheet {
    return new Worksheet(this.workbook, this.workbook.activeSheet);
  }
}

/** `context.workbook`, where every path of a batch starts. */
export class WorkbookRoot {
  constructor(private readonly workbook: Workbook) {}

  get Worksheets(): WorksheetCollection {
    return new WorksheetCollection(this.workbook);
  }

  get Names(): object {
    return namedItems(this.workbook);
  }

  get Tables(): object {
    const { workbook } = this;
    const _Items = workbook.tables.map(({ name, sheet, area }) => {
      const [titles] = sheet.read({ ...area, bottom: area.top }, readValue);
      return {
        ...{ Id: name, Name: name, ShowHeaders: true, ShowTotals: false },
        Worksheet: new Worksheet(workbook, sheet),
        Columns: { _Items: titles.map((title, Id) => ({ Id, Name: String(title) })) },
        GetRange: () => new Range(workbook, sheet, area),
      };
    });
    return { _Items, GetItem: (id: string) => _Items.find(({ Id }) => Id === id) };
  }

  get Protection(): object {
    return { Protected: this.workbook.structureProtected };
  }

  GetSelectedRange(): Range {
    const [area, ...others] = this.workbook.selectedAreas;
    if (others.length > 0) throw new ExcelError("InvalidSelection", "The selection has more than one area.");
    return new Range(this.workbook, this.workbook.activeSheet, area);
  }

  GetSelectedRanges(): object {
    const { selectedAreas, activeSheet, selection } = this.workbook;
    const _Items = selectedAreas.map((area) => new Range(this.workbook, activeSheet, area));
    return {
      AreaCount: _Items.length,
      Address: selection,
      Areas: { _Items, GetItemAt: (index: number) => _Items[index] },
    };
  }
}
