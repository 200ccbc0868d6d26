// The check of a whole sheet. It has every warning that the add-in's check would have for the same case.
import { areaAddress, areaAt } from "../../formula/address";
import { literal } from "../../formula/write";
import { OTHER_ROOTS } from "../../hydraulics/solve/choose-root";
import { inWords } from "../../hydraulics/wording/message";
import { checkText, remarkText, saidOnce, type Warning } from "../../hydraulics/wording/remarks";
import { everyFault, failureOf, ruleFaults, shownIn, textIf, words, type Fault } from "../formulas/checks";
import type { Addresses } from "../formulas/expression";
import type { Context } from "./context";
import type { InputRows } from "./inputs";
import { COLUMN, PRINTED } from "./page";
import type { RowCells } from "./table-rows";

/** More would not fit in one formula. */
const MOST_NOTES = 100;

/** A doubt about how an input was read holds until that input is changed. */
export const noteFault = ({ scales, outcome }: Context, note: Warning, unchanged: Record<string, string>): Fault => ({
  when:
    unchanged[
      note.input === outcome.subject.inversion?.given && !unchanged[note.input ?? ""] ? "target" : (note.input ?? "")
    ] ?? "TRUE",
  says: words(remarkText(note, scales)),
  cause: inWords(note.reason),
});

/** The notes on reading, other than those that the rows of a portable sheet state themselves. */
export function readingFaults(context: Context, inputs: InputRows, rows: RowCells[] = []): Fault[] {
  const notes = saidOnce(context.outcome.readingNotes.filter(({ row }) => !row || rows.length));
  const unchanged = ({ row }: Warning): Record<string, string> =>
    row
      ? (rows.find((cells) => cells.row.place.table === row.table && cells.row.place.number === row.number)
          ?.unchanged ?? {})
      : inputs.unchanged;
  // One that speaks for several rows outlasts a change to the first.
  const faults = notes.map((note) =>
    noteFault(context, note, context.outcome.readingNotes.includes(note) ? unchanged(note) : {}),
  );
  const more = { when: "TRUE", says: literal(`${faults.length - MOST_NOTES} more notes on reading are left out`) };
  return faults.length > MOST_NOTES ? [...faults.slice(0, MOST_NOTES), more] : faults;
}

/** The rules of the fluid's role, and those of the inverse function that solved the job. */
export function outerFaults({ subject, outcome, scales }: Context, addresses: Addresses): Fault[] {
  const rules = [...(outcome.subject === subject ? [] : outcome.subject.validity), ...(subject.fluid?.doubts ?? [])];
  return ruleFaults(rules, subject, addresses, scales);
}

/** Only the add-in can find a goal's other solutions. A portable sheet names them while it holds the one found. */
export function otherSolutions(
  { job, outcome, scales }: Context,
  addresses: Record<string, string>,
  unknown = job.goal?.unknown ?? "",
): Fault[] {
  const found = outcome.inputs[unknown] as number;
  return outcome.warnings
    .filter(({ code }) => code === OTHER_ROOTS)
    .map(({ reason }) => ({
      when: `ABS(${addresses[unknown]}-${literal(found)})<=${literal(1e-9 * Math.abs(found))}`,
      says: words(inWords(reason, scales)),
    }));
}

/** The add-in's own check, with the notes on reading that its call, which is given clean numbers, would not have. */
export function liveVerdict(context: Context, formula: string, notes: Fault[]): string {
  const check = context.page.put(0, context.page.reserve(1), { formula, style: "aside" });
  const missing = notes.map(({ when, says, cause = "" }) => ({
    when: `AND(${when},ISERROR(FIND(${literal(cause.slice(0, 60))},${check})))`,
    says,
  }));
  return everyFault([...inCells(context, missing), failureOf(check)]);
}

/** Each fault's text in a cell of its own, which keeps the formula that joins them short. */
export function inCells({ page }: Context, faults: Fault[]): Fault[] {
  const [row, left] = [0, page.reserve(faults.length)];
  return faults.map((fault, i) => shownIn(page.put(row, left + i, { formula: textIf(fault), style: "aside" })));
}

/** Room for a check's text as it is now, and for the warnings that a change of inputs may bring. */
export const linesFor = ({ scales }: Context, warnings: Warning[], least = 1): number =>
  Math.max(least, Math.ceil(checkText(warnings, scales).length / 85));

export function verdictRows(context: Context, formula: string): void {
  const { page, outcome } = context;
  page.section("verdict");
  page.heading("Verdict");
  page.statement("Validity check", { formula, style: "check" }, linesFor(context, outcome.warnings, 2) + 1);
  if (!page.has("options")) return;
  const blanks = areaAddress(areaAt(page.startOf("options"), COLUMN.value, Math.max(1, page.lengthOf("options"))));
  const filled = "Options that were blank have been filled in since. They stand below the printed part of this sheet.";
  page.add([{ formula: `IF(COUNT(${blanks})>0,${literal(filled)},"")`, style: "total", span: PRINTED }]);
}
