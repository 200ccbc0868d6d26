// A new .xlsx file whose formulas call the add-in, in the form in which Excel saves one.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import writeExcelFile, { type SheetData } from "write-excel-file/universal";
import { sanitizeTextContent } from "write-excel-file/utility";
import { CellError, cellText, type Grid } from "../cells/values";
import { areaAddress, areaAt } from "../formula/address";
import release from "../generated/release.json";
import { escaped } from "../sheets/xlsx";

export interface PlainSheet {
  name: string;
  /** Its first row is a header. */
  grid: Grid;
  /** The formula in A1, where the grid is what that spills. */
  spill?: string;
}

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const MICROSOFT = "http://schemas.microsoft.com/office";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const [NARROWEST, WIDEST] = [9, 60];

/** Marks a formula whose result spills. */
const METADATA = `<metadata xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:xda="${MICROSOFT}/spreadsheetml/2017/dynamicarray"><metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>`;

const TASKPANES = `<wetp:taskpanes xmlns:wetp="${MICROSOFT}/webextensions/taskpanes/2010/11"><wetp:taskpane dockstate="right" visibility="0" width="350" row="0"><wetp:webextensionref xmlns:r="${RELATIONS}" r:id="rId1"/></wetp:taskpane></wetp:taskpanes>`;

const savedName = (id: string): string => `_xldudf_HC_${id}`;

function webExtension(ids: string[]): string {
  const drawing = 'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"';
  const list = ids.map((id) => `<we:customFunctionIds>${savedName(id)}</we:customFunctionIds>`).join("");
  return `<we:webextension xmlns:we="${MICROSOFT}/webextensions/webextension/2010/11" id="{${release.id.toUpperCase()}}"><we:reference id="${release.id}" version="${release.version}.0" store="developer" storeType="Registry"/><we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/><we:extLst><a:ext ${drawing} uri="{D87F86FE-615C-45B5-9D79-34F1136793EB}"><we:containsCustomFunctions/></a:ext><a:ext ${drawing} uri="{7C84B067-C214-45C3-A712-C9D94CD141B2}"><we:customFunctionIdList>${list}</we:customFunctionIdList></a:ext></we:extLst></we:webextension>`;
}

const relationship = (id: string, type: string, target: string): string =>
  `<Relationship Id="${id}" Type="${type}" Target="${target}"/>`;

function dataOf({ grid }: PlainSheet): SheetData {
  return grid.map((row, r) =>
    row.map((cell) => {
      const value = cell instanceof CellError ? cell.code : cell;
      const content =
        typeof value === "number" ? { type: Number, value } : { type: String, value: escaped(String(value ?? "")) };
      return value === "" ? null : { ...content, fontWeight: r || grid[0].length < 3 ? undefined : "bold" };
    }),
  );
}

function spillCell({ grid, spill = "" }: PlainSheet, style: string): string {
  const area = areaAddress(areaAt(0, 0, grid.length, grid[0].length));
  const formula = sanitizeTextContent(spill.replace(/^HC\.(\w+)/, (_, id: string) => savedName(id)));
  return `<c r="A1"${style} t="str" cm="1"><f t="array" ref="${area}">${formula}</f><v>${sanitizeTextContent(String(grid[0][0]))}</v></c>`;
}

/** `ids` are the functions that the sheets call. */
export async function addInWorkbook(sheets: PlainSheet[], ids: string[]): Promise<Uint8Array> {
  const widthOf = (grid: Grid, column: number): number =>
    grid.reduce((width, row) => Math.min(WIDEST, Math.max(width, cellText(row[column]).length + 2)), NARROWEST);
  const book = sheets.map((sheet) => ({
    sheet: sheet.name,
    data: dataOf(sheet),
    columns: sheet.grid[0].map((_, column) => ({ width: widthOf(sheet.grid, column) })),
    stickyRowsCount: 1,
  }));
  const files = unzipSync(new Uint8Array(await (await writeExcelFile(book).toBlob()).arrayBuffer()));
  const edit = (name: string, change: (xml: string) => string): void =>
    void (files[name] = strToU8(change(strFromU8(files[name]))));
  const append = (name: string, xml: string): void =>
    edit(name, (old) => old.replace(/<\/\w+>\s*$/, (end) => xml + end));
  function add(name: string, type: string, xml: string): void {
    files[name] = strToU8(XML + xml);
    if (type)
      append("[Content_Types].xml", `<Override PartName="/${name}" ContentType="application/vnd.${type}+xml"/>`);
  }

  sheets.forEach((sheet, i) => {
    if (sheet.spill)
      edit(`xl/worksheets/sheet${i + 1}.xml`, (xml) =>
        xml.replace(/<c r="A1".*?<\/c>/, (cell) => spillCell(sheet, / s="\d+"/.exec(cell)?.[0] ?? "")),
      );
  });
  // The schema allows no empty list.
  edit("xl/workbook.xml", (xml) => xml.replace("<definedNames/>", ""));
  add("xl/metadata.xml", "openxmlformats-officedocument.spreadsheetml.sheetMetadata", METADATA);
  append("xl/_rels/workbook.xml.rels", relationship("rIdMetadata", `${RELATIONS}/sheetMetadata`, "metadata.xml"));
  add("xl/webextensions/taskpanes.xml", "ms-office.webextensiontaskpanes", TASKPANES);
  append(
    "_rels/.rels",
    relationship(
      "rIdTaskpanes",
      `${MICROSOFT}/2011/relationships/webextensiontaskpanes`,
      "xl/webextensions/taskpanes.xml",
    ),
  );
  add("xl/webextensions/webextension1.xml", "ms-office.webextension", webExtension(ids));
  const toExtension = relationship("rId1", `${MICROSOFT}/2011/relationships/webextension`, "webextension1.xml");
  add(
    "xl/webextensions/_rels/taskpanes.xml.rels",
    "",
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${toExtension}</Relationships>`,
  );
  return zipSync(files);
}
