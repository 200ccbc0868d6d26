import { COLUMN_COUNT, ROW_COUNT, type Area } from "../address";
import type { ConditionalFormat, Sheet } from "../workbook/sheet";
import { ExcelError } from "../wire/excel-error";
import { pascalCase } from "../wire/members";

type Write = (name: string, value: unknown) => void;

/** A wire object with these write-only properties, beside the given members. */
export function writable(names: string[], write: Write, members: object = {}): object {
  for (const name of names)
    Object.defineProperty(members, pascalCase(name), { set: (value: unknown) => write(name, value) });
  return members;
}

function borderArea(area: Area, side: string): Area {
  const areas: Record<string, Area | undefined> = {
    EdgeTop: { ...area, bottom: area.top },
    EdgeBottom: { ...area, top: area.bottom },
    EdgeLeft: { ...area, right: area.left },
    EdgeRight: { ...area, left: area.right },
    InsideHorizontal: area,
    InsideVertical: area,
  };
  if (!areas[side]) throw new ExcelError("InvalidArgument", `${side} is not a border.`);
  return areas[side];
}

export function formatWriter(sheet: Sheet, area: Area, prefix = ""): Write {
  return (name, value) => {
    sheet.requireUnprotected();
    const columns = name === "columnWidth" ? { top: 0, bottom: ROW_COUNT - 1 } : {};
    const rows = name === "rowHeight" ? { left: 0, right: COLUMN_COUNT - 1 } : {};
    sheet.formats.set({ ...area, ...columns, ...rows }, prefix + name, value);
  };
}

export function rangeFormat(sheet: Sheet, area: Area): object {
  const own = ["columnWidth", "rowHeight", "wrapText", "horizontalAlignment", "verticalAlignment", "indentLevel"];
  const border = (side: string): object =>
    writable(["style", "color", "weight"], formatWriter(sheet, borderArea(area, side), `borders.${side}.`));
  return writable(own, formatWriter(sheet, area), {
    Font: writable(["bold", "italic", "color", "size", "name"], formatWriter(sheet, area, "font.")),
    Fill: writable(["color"], formatWriter(sheet, area, "fill.")),
    Protection: writable(["locked"], formatWriter(sheet, area, "protection.")),
    Borders: { GetItem: border },
  });
}

export function customConditionalFormat(id: string, rule: ConditionalFormat): object {
  const part = (prefix: string, names: string[]): object =>
    writable(names, (name, value) => (rule.format[`${prefix}.${name}`] = value));
  return {
    Id: id,
    Custom: {
      Rule: writable(["formula"], (_name, value) => (rule.formula = String(value))),
      Format: { Font: part("font", ["bold", "italic", "color"]), Fill: part("fill", ["color"]) },
    },
  };
}
