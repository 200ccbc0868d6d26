import { HydraulicsError } from "../hydraulics/model/errors";
import type { Subject } from "../hydraulics/model/subject";
import { withImplied } from "../jobs/implied";
import { subjectOf, type Job } from "../jobs/job";
import { outcomeOf } from "../jobs/outcome";
import { scalesIn } from "../units/kinds";
import { hasPortableSheet, type Context, type OwnSheet, type SheetOptions } from "./layout/context";
import { frontMatter } from "./layout/front-matter";
import { Page, text } from "./layout/page";
import { lineSheet } from "./line/sheet";
import { networkSheet } from "./network/sheet";
import { pumpSheets } from "./pumps/sheets";
import type { Sheet } from "./sheet";
import { sheetName } from "./sheet-name";
import { stagesSheet } from "./stages-sheet";
import { subjectSheet } from "./subject-sheet";

/** The subjects that have a sheet of their own. */
const OWN_SHEETS: OwnSheet[] = [lineSheet, stagesSheet, ...pumpSheets, networkSheet];

const ownSheetOf = (subject: Subject): OwnSheet | undefined => OWN_SHEETS.find((own) => own.subject === subject);

/** The calc sheet of a job. Throws a HydraulicsError where the job has no result. */
export function calcSheet(stated: Job, { form, system, titleBlock: titles, remarks = [] }: SheetOptions): Sheet {
  const job = withImplied(stated);
  const titleBlock = { tag: job.tag, ...titles };
  const subject = subjectOf(job);
  const live = form === "live";
  if (!live && !hasPortableSheet(subject)) {
    throw new HydraulicsError(`plain Excel formulas cannot work out ${subject.id}: make a live sheet, in Excel`);
  }
  const outcome = outcomeOf(job);
  return Page.layOut(system, sheetName(titleBlock.tag?.trim() || subject.title), (page) => {
    const context: Context = { page, job, subject, outcome, live, scales: scalesIn(system) };
    frontMatter(context, titleBlock);
    for (const remark of remarks) page.statement("Remark on the formula given", text(remark, "label"));
    (ownSheetOf(subject)?.write ?? subjectSheet)(context);
  });
}
