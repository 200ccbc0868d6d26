import { checkLength } from "../cells/values";
import { evaluate, NO_WORKBOOK } from "../formula/evaluate";
import { readTypedFormula, type Formula } from "../formula/read";
import { remarkText, saidOnce } from "../hydraulics/wording/remarks";
import { outcomeOfCall } from "../jobs/implied";
import { outcomeOf } from "../jobs/outcome";
import { readJob, statesJob } from "../jobs/read-job";
import { calcSheet } from "../sheets/calc-sheet";
import type { TitleBlock } from "../sheets/layout/context";
import { xlsxFile } from "../sheets/xlsx";
import { scalesIn, type UnitSystem } from "../units/kinds";
import { Failure } from "./failure";
import { checkOutput, writeWhole } from "./files";

export interface SheetFlags extends Partial<TitleBlock> {
  out: string;
  units: UnitSystem;
  force?: boolean;
}

/** A job states every unit, so the guards against bare numbers have to speak first, whatever output is asked for. */
function refuseFaults({ root }: Formula): void {
  evaluate(root, { ...NO_WORKBOOK, onCall: (id, args) => statesJob(id) && outcomeOfCall(id, args) });
}

export async function sheetCommand(text: string, { out, units, force, ...titleBlock }: SheetFlags): Promise<void> {
  checkOutput(out, force);
  for (const [name, value] of Object.entries(titleBlock)) checkLength(`--${name}`, value);
  const formula = readTypedFormula(text);
  refuseFaults(formula);
  const { job, omissions, severalCases } = readJob({ formula });
  if (severalCases) throw new Failure("a calc sheet holds one case: give each argument a single value");
  const warnings = saidOnce(outcomeOf(job).warnings).map((warning) => remarkText(warning, scalesIn(units)));
  for (const remark of [...omissions, ...warnings]) console.error(remark);
  const file = await xlsxFile(calcSheet(job, { form: "portable", system: units, titleBlock, remarks: omissions }));
  writeWhole(out, new Uint8Array(await file.arrayBuffer()));
  console.log(`Wrote ${out}`);
}
