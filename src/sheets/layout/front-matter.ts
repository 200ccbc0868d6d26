import release from "../../generated/release.json";
import type { Segment } from "../../hydraulics/line/segment";
import { unknownOf } from "../../jobs/job";
import type { SheetCell } from "../sheet";
import { TITLE_FIELDS, type Context, type TitleBlock } from "./context";
import { text } from "./page";

/** In ISO's order, by the local clock. */
const today = (): string => new Date(Date.now() - 60_000 * new Date().getTimezoneOffset()).toISOString().slice(0, 10);

export function frontMatter({ page, job, subject, live }: Context, titleBlock: Partial<TitleBlock>): void {
  const { title, method } = subject;
  const unknown = unknownOf(job);
  page.fullWidth(unknown ? `${title}, solved for the ${unknown.label.toLowerCase()}` : title, "title");
  const fields = Object.entries(TITLE_FIELDS).map(([key, label]) => ({
    label,
    value: titleBlock[key as keyof TitleBlock] || (key === "date" ? today() : ""),
  }));
  for (let i = 0; i < fields.length; i += 2) {
    const [left, right] = fields.slice(i, i + 2);
    const entry = (value: string, span?: number): SheetCell => ({ ...text(value, "entry", span), numberFormat: "@" });
    page.add([
      text(left.label, "label"),
      entry(left.value, 3),
      undefined,
      undefined,
      text(right.label, "caption", 2),
      undefined,
      entry(right.value),
    ]);
  }
  page.add([], 0.4);
  page.statement("Method and source", text(method, "label"));
  const needs = live ? "Live form: it needs the HC add-in to recalculate." : "Portable form: it needs no add-in.";
  page.statement(
    "Made with",
    text(
      `HC ${release.version}. ${needs} Shaded cells are inputs. The equations work in SI units, with angles in degrees.`,
      "label",
    ),
  );
}

export function assumptions({ page, subject }: Context, specific: string[]): void {
  const all = [...(subject.fluid?.assumptions ?? []), ...specific];
  page.section("assumptions");
  if (all.length) page.heading("Assumptions");
  for (const assumption of all) page.fullWidth(assumption, "label");
}

/** Those of each component among some rows, once. */
export function assumptionsOfRows(segments: Segment[]): string[] {
  const models = new Map(segments.map(({ model }) => [model.id, model]));
  return [...models.values()].map(({ title, guide }) => `${title}: ${guide.assumptions.join(" ")}`);
}
