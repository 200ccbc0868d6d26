import { SIGNATURES } from "../../src/cells/signatures";
import { OTHER_PROGRAMS, PUBLISHED, RECOMPUTED } from "../../test/cases";
import { deviation, ourValue, type Case } from "../../test/cases/case";
import { BEVEL_MISSES } from "../../test/cases/pipe-flow-expert";
import { markdownTable } from "../reference/markdown";
import { KNOWN_DEVIATIONS, UNVERIFIED } from "./remarks";

/** Below this the digits depend on the processor. */
const NOISE = 1e-12;

const digits = (value: number): string => String(Number(value.toPrecision(8)));

function shownDeviation(size: number, absolute?: boolean): string {
  if (Math.abs(size) < NOISE) return "< 1e-12";
  return absolute ? `${size.toExponential(1)} (absolute)` : size.toExponential(1);
}

function caseTable(cases: Case[], theirs: string): string {
  const rows = cases.map((item) => {
    const ours = ourValue(item);
    return [
      item.source,
      item.quantity,
      digits(item.expected),
      digits(ours),
      shownDeviation(deviation(item, ours), item.absolute),
    ];
  });
  return markdownTable([["Source", "Quantity", theirs, "HC", "Deviation"], ...rows]);
}

const byFunction = (cases: Case[], theirs: string): string[] =>
  [...new Set(cases.map(({ call }) => call))].sort().flatMap((id) => [
    `### ${id}`,
    caseTable(
      cases.filter(({ call }) => call === id),
      theirs,
    ),
  ]);

function sweepTable(): string {
  const rows = OTHER_PROGRAMS.map((cases) => {
    const [{ call, quantity, source }] = cases;
    const worst = Math.max(...cases.map((item) => Math.abs(deviation(item, ourValue(item)))));
    return [call, quantity, source, String(cases.length), shownDeviation(worst)];
  });
  return markdownTable([["Function", "Quantity", "Program", "Cases", "Largest deviation"], ...rows]);
}

function coverageTable(): string {
  const kinds = [PUBLISHED, OTHER_PROGRAMS.flat(), RECOMPUTED];
  const counts = (id: string): string[] =>
    kinds.map((cases) => String(cases.filter(({ call }) => call === id).length || "–"));
  return markdownTable([
    ["Function", "Published", "Other programs", "Recomputed"],
    ...[...SIGNATURES.keys()].sort().map((id) => [id, ...counts(id)]),
  ]);
}

const list = (items: string[]): string => items.map((item) => `- ${item}`).join("\n");

export const verificationPage = (): string =>
  `${[
    "<!-- Written by npm run docs from test/cases/ and tools/verification/remarks.ts. -->",
    "# Verification",
    "The tests run every value on this page through the production bundle and Microsoft's office.js. A deviation is HC's value over the other, less 1, unless it is marked absolute. This table counts the values by the kind of evidence.",
    coverageTable(),
    "## Not verified",
    list(UNVERIFIED),
    "## Known deviations",
    list(KNOWN_DEVIATIONS),
    "These are the published values for the bevelled orifice that HC misses:",
    caseTable(BEVEL_MISSES, "Published"),
    "## Published values",
    ...byFunction(PUBLISHED, "Published"),
    "## Other programs",
    "`tools/verification/reference_values.py` takes these values over each correlation's range, and `test/cases/other-programs.json` holds every one.",
    sweepTable(),
    "## Our own recomputations",
    "These come from the same equations, but not from HC's code. They catch a slip in the code, and would not catch a wrong equation.",
    ...byFunction(RECOMPUTED, "Recomputed"),
  ].join("\n\n")}\n`;
