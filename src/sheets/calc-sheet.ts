import { componentOf, subjectOf, type Job } from "../cells/job/job";
import { outcomeOf } from "../cells/job/outcome";
import { componentSheet } from "./layout/component-sheet";
import type { Context, SheetOptions } from "./layout/context";
import { frontMatter } from "./layout/front-matter";
import { lineSheet } from "./layout/line-sheet";
import { Page, text } from "./layout/page";
import type { Sheet } from "./sheet";
import { sheetName } from "./sheet-name";

/** The calc sheet of a job. Throws a HydraulicsError where the job has no result. */
export function calcSheet(job: Job, { form, system, titleBlock, remarks = [] }: SheetOptions): Sheet {
  const context: Context = { page: new Page(system), job, outcome: outcomeOf(job), live: form === "live" };
  const model = componentOf(job.subject);
  frontMatter(context, titleBlock);
  for (const remark of remarks) context.page.statement("Remark on the formula given", text(remark, "label"));
  if (model) componentSheet(context, model);
  else lineSheet(context);
  return context.page.finish(sheetName(titleBlock.tag?.trim() || subjectOf(job).title));
}
