// LibreOffice recalculates the real .xlsx files. Their saved values are removed first, or it would keep them.

import fs from "node:fs";
import path from "node:path";

import { strFromU8, strToU8, zipSync } from "fflate";
import { cellAddress } from "../../src/formula/address";
import { xlsxFile } from "../../src/sheets/xlsx";
import { scratchFolder } from "../support/scratch";
import { readXlsx } from "./read-xlsx";
import { expectAgreement, SCENARIOS } from "./scenarios";
import { resave } from "./soffice";

const SHEET = "xl/worksheets/sheet1.xml";
const folder = scratchFolder();

async function withoutSavedValues(sheet) {
  const { files } = readXlsx(await (await xlsxFile(sheet)).arrayBuffer());
  const stripped = zipSync({
    ...files,
    [SHEET]: strToU8(strFromU8(files[SHEET]).replace(/<\/f><v>[^<]*<\/v>/g, "</f>")),
  });
  expect(
    Object.values(readXlsx(stripped).cells).filter(({ formula, value }) => formula && value !== undefined),
  ).toEqual([]);
  return stripped;
}

test.each(SCENARIOS)(
  "LibreOffice agrees with the add-in to 1e-12 on %s",
  async (title, makeScenarios) => {
    const scenarios = makeScenarios();
    const names = scenarios.map((_, i) => `${title.replace(/\W+/g, "_")}-${i}.xlsx`);
    for (const [i, { sheet }] of scenarios.entries())
      fs.writeFileSync(path.join(folder, names[i]), await withoutSavedValues(sheet));
    resave(folder, names);
    scenarios.forEach((scenario, i) => {
      const { cells } = readXlsx(fs.readFileSync(path.join(folder, "out", names[i])));
      expectAgreement(scenario, (row, column) => cells[cellAddress(row, column)].value);
    });
  },
  300_000,
);
