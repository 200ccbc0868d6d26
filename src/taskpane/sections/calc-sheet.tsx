import type { VNode } from "preact";
import { LONGEST_TEXT } from "../../cells/values";
import { subjectOf } from "../../jobs/job";
import { hasPortableSheet, TITLE_FIELDS, type SheetOptions, type TitleBlock } from "../../sheets/layout/context";
import type { Sheet } from "../../sheets/sheet";
import { Card, TaskButton } from "../controls/basics";
import { download } from "../controls/files";
import { usePane, type WorkbookAccess } from "../pane-context";

function TitleFields(): VNode {
  const { job, titleBlock: shared, update, edit } = usePane();
  const titleBlock: Partial<TitleBlock> = { ...shared, tag: job.tag };
  const type = (name: string, value: string): void =>
    name === "tag"
      ? edit({ tag: value })
      : update((state) => ({ ...state, titleBlock: { ...state.titleBlock, [name]: value } }));
  // All but the tag carry over to the next sheet, so they show even while the block is folded.
  const entered = Object.entries(TITLE_FIELDS).flatMap(([name, label]) => {
    const value = titleBlock[name as keyof TitleBlock]?.trim();
    return value ? `${label} ${value}` : [];
  });
  return (
    <details>
      <summary>
        Title block <span class="note">{entered.join(" · ")}</span>
      </summary>
      <div class="title-block">
        {Object.entries(TITLE_FIELDS).map(([name, label]) => (
          <label key={name}>
            {label}
            <input
              type="text"
              value={titleBlock[name as keyof TitleBlock] ?? ""}
              maxLength={LONGEST_TEXT}
              placeholder={name === "date" ? "today" : undefined}
              onInput={(event) => type(name, event.currentTarget.value)}
            />
          </label>
        ))}
      </div>
    </details>
  );
}

export function CalcSheetCard(): VNode | null {
  const { job, outcome, system, titleBlock, workbook, notify, currentJob } = usePane();
  const portable = hasPortableSheet(subjectOf(job));
  if (!outcome || !(portable || workbook)) return null;

  async function build(form: SheetOptions["form"]): Promise<Sheet> {
    const { calcSheet } = await import("../../sheets/calc-sheet");
    return calcSheet(await currentJob(), { form, system, titleBlock });
  }

  async function add(access: WorkbookAccess, form: SheetOptions["form"]): Promise<void> {
    notify({ tone: "success", text: `Added the sheet "${await access.writeSheet(await build(form))}".` });
  }

  async function save(): Promise<void> {
    const [sheet, { xlsxFile }] = await Promise.all([build("portable"), import("../../sheets/xlsx")]);
    download(`${sheet.name}.xlsx`, await xlsxFile(sheet));
  }

  return (
    <Card title="Calc sheet">
      <p class="note">
        A page to print and sign.
        {portable &&
          ` ${workbook ? "A portable sheet" : "It"} ${subjectOf(job).defaultReport ? "is a record of the results, which opens" : "has plain Excel formulas: anyone can change its inputs or use Goal Seek,"} with no add-in.`}
        {workbook && " A live sheet calls HC."}
      </p>
      <TitleFields />
      <div class="buttons">
        {workbook ? (
          <>
            {portable && <TaskButton task={() => add(workbook, "portable")}>Add portable sheet</TaskButton>}
            <TaskButton task={() => add(workbook, "live")}>Add live sheet</TaskButton>
          </>
        ) : (
          <TaskButton primary task={save}>
            Download .xlsx
          </TaskButton>
        )}
      </div>
    </Card>
  );
}
