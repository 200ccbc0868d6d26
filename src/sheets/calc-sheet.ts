import { subjectOf, type Job } from "../jobs/job";
import { outcomeOf } from "../jobs/outcome";
import { HydraulicsError } from "../hydraulics/model/errors";
import { hasEquations, type Subject } from "../hydraulics/model/subject";
import type { Context, OwnSheet, SheetOptions } from "./layout/context";
import { frontMatter } from "./layout/front-matter";
import { Page, text } from "./layout/page";
import { lineSheet } from "./line/sheet";
import type { Sheet } from "./sheet";
import { sheetName } from "./sheet-name";
import { subjectSheet } from "./subject-sheet";

/** The subjects that have a sheet of their own. */
const OWN_SHEETS: OwnSheet[] = [lineSheet];

const ownSheetOf = (subject: Subject): OwnSheet | undefined => OWN_SHEETS.find((own) => own.subject === subject);

/** Whether plain Excel formulas can work a subject out. */
export const hasPortableSheet = (subject: Subject): boolean =>
  hasEquations(subject) || ownSheetOf(subject) !== undefined;

/** The calc sheet of a job. Throws a HydraulicsError where the job has no result. */
export function calcSheet(job: Job, { form, system, titleBlock, remarks = [] }: SheetOptions): Sheet {
  const subject = subjectOf(job);
  const live = form === "live";
  if (!live && !hasPortableSheet(subject)) {
    throw new HydraulicsError(`plain Excel formulas cannot work out ${subject.id}: make a live sheet, in Excel`);
  }
  const context: Context = { page: new Page(system), job, subject, outcome: outcomeOf(job), live };
  frontMatter(context, titleBlock);
  for (const remark of remarks) context.page.statement("Remark on the formula given", text(remark, "label"));
  (ownSheetOf(subject)?.write ?? subjectSheet)(context);
  return context.page.finish(sheetName(titleBlock.tag?.trim() || subject.title));
}
