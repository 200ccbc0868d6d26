import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";

/** The parts of an .xlsx file, and the cells of its first sheet by address. */
export function readXlsx(bytes) {
  const files = unzipSync(new Uint8Array(bytes));
  const part = (name) =>
    new DOMParser({ onError: (_, message) => expect(message).toBe("") }).parseFromString(
      strFromU8(files[`xl/${name}.xml`]),
      "text/xml",
    );
  const texts = [...part("sharedStrings").getElementsByTagName("si")].map((item) =>
    item.textContent.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );
  const worksheet = part("worksheets/sheet1");
  const cells = [...worksheet.getElementsByTagName("c")].map((cell) => {
    const [formula, saved] = ["f", "v"].map((tag) => cell.getElementsByTagName(tag)[0]?.textContent);
    const type = cell.getAttribute("t");
    const value =
      saved === undefined
        ? undefined
        : type === "s"
          ? texts[Number(saved)]
          : type === "str" || type === "e"
            ? saved
            : Number(saved);
    return [cell.getAttribute("r"), { formula, value }];
  });
  return { files, part, worksheet, cells: Object.fromEntries(cells) };
}
