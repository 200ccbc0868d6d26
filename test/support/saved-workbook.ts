// Workbooks in the form in which Excel saves them, written by hand so that they owe nothing to HC's own writers.
import { strToU8, zipSync } from "fflate";
import { cellAddress, parseArea, type Area } from "../../src/formula/address";
import release from "../../src/generated/release.json";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const OFFICE = "http://schemas.microsoft.com/office";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** With no attributes a formula is a dynamic array of one cell. */
type SavedCell = number | string | { f?: string; v?: number | string; attributes?: string };
type Cells = Record<string, SavedCell>;

interface Book {
  sheets: Record<string, Cells>;
  names?: Record<string, string>;
  /** On the first sheet, with each column's formula. */
  table?: { name: string; ref: string; columns: Record<string, string> };
  /** The ids of those that the workbook refers to. */
  addIns?: string[];
}

const escaped = (text: string | number) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const relations = (list: string[][]) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list
    .map(([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

function cellXml(r: string, cell: SavedCell) {
  if (typeof cell === "number") return `<c r="${r}"><v>${cell}</v></c>`;
  if (typeof cell === "string") return `<c r="${r}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const { f = "", v, attributes = `t="array" ref="${r}"` } = cell;
  const type = typeof v === "string" ? ` t="${v.startsWith("#") ? "e" : "str"}"` : "";
  const value = v === undefined ? "" : `<v>${escaped(v)}</v>`;
  return `<c r="${r}"${type}><f ${attributes}>${escaped(f.replace(/HC\./g, "_xldudf_HC_"))}</f>${value}</c>`;
}

function sheetXml(cells: Cells, after: string) {
  const rows: string[][] = [];
  for (const [address, cell] of Object.entries(cells)) {
    const { top, left } = parseArea(address) as Area;
    (rows[top] ??= [])[left] = cellXml(address, cell);
  }
  const data = rows.map((row, i) => `<row r="${i + 1}">${row.join("")}</row>`).join("");
  return `<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheetData>${data}</sheetData>${after}</worksheet>`;
}

/** The cells of a grid, by address. */
export const placed = (corner: string, grid: SavedCell[][]): Cells => {
  const { top, left } = parseArea(corner) as Area;
  return Object.fromEntries(grid.flatMap((row, r) => row.map((cell, c) => [cellAddress(top + r, left + c), cell])));
};

export function savedParts({ sheets, names = {}, table, addIns = [release.id] }: Book): Record<string, string> {
  const titles = Object.keys(sheets);
  const defined = Object.entries(names).map(
    ([name, text]) => `<definedName name="${name}">${escaped(text).replace(/HC\./g, "_xldudf_HC_")}</definedName>`,
  );
  const parts: Record<string, string> = {
    "_rels/.rels": relations([
      [`${RELATIONS}/officeDocument`, "xl/workbook.xml"],
      [`${OFFICE}/2011/relationships/webextensiontaskpanes`, "xl/webextensions/taskpanes.xml"],
    ]),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${titles
      .map((name, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`)
      .join("")}</sheets>${defined.length ? `<definedNames>${defined.join("")}</definedNames>` : ""}</workbook>`,
    "xl/_rels/workbook.xml.rels": relations(
      titles.map((_, i) => [`${RELATIONS}/worksheet`, `worksheets/sheet${i + 1}.xml`]),
    ),
    "xl/webextensions/taskpanes.xml": `<wetp:taskpanes xmlns:wetp="${OFFICE}/webextensions/taskpanes/2010/11" xmlns:r="${RELATIONS}">${addIns
      .map(
        (_, i) =>
          `<wetp:taskpane dockstate="right" visibility="0" width="350" row="0"><wetp:webextensionref r:id="rId${i + 1}"/></wetp:taskpane>`,
      )
      .join("")}</wetp:taskpanes>`,
    "xl/webextensions/_rels/taskpanes.xml.rels": relations(
      addIns.map((_, i) => [`${OFFICE}/2011/relationships/webextension`, `webextension${i + 1}.xml`]),
    ),
  };
  const types: Record<string, string> = {
    "xl/workbook.xml": `${TYPE}.sheet.main+xml`,
    "xl/webextensions/taskpanes.xml": "application/vnd.ms-office.webextensiontaskpanes+xml",
  };
  const add = (name: string, type: string, xml: string) => ([parts[name], types[name]] = [xml, type]);
  addIns.forEach((id, i) =>
    add(
      `xl/webextensions/webextension${i + 1}.xml`,
      "application/vnd.ms-office.webextension+xml",
      `<we:webextension xmlns:we="${OFFICE}/webextensions/webextension/2010/11"><we:reference id="${id}"/></we:webextension>`,
    ),
  );
  titles.forEach((name, i) => {
    const after = table && !i ? '<tableParts count="1"><tablePart r:id="rId1"/></tableParts>' : "";
    add(`xl/worksheets/sheet${i + 1}.xml`, `${TYPE}.worksheet+xml`, sheetXml(sheets[name], after));
  });
  if (table) {
    const columns = Object.entries(table.columns).map(
      ([name, formula], i) =>
        `<tableColumn id="${i + 1}" name="${name}">${formula && `<calculatedColumnFormula>${escaped(formula).replace(/HC\./g, "_xldudf_HC_")}</calculatedColumnFormula>`}</tableColumn>`,
    );
    parts["xl/worksheets/_rels/sheet1.xml.rels"] = relations([[`${RELATIONS}/table`, "../tables/table1.xml"]]);
    add(
      "xl/tables/table1.xml",
      `${TYPE}.table+xml`,
      `<table xmlns="${MAIN}" id="1" name="${table.name}" displayName="${table.name}" ref="${table.ref}"><tableColumns count="${columns.length}">${columns.join("")}</tableColumns></table>`,
    );
  }
  const overrides = Object.entries(types).map(
    ([name, type]) => `<Override PartName="/${name}" ContentType="${type}"/>`,
  );
  return {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
    ...parts,
  };
}

export const zipped = (parts: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]),
    ),
  );

export const savedWorkbook = (book: Book) => zipped(savedParts(book));
