import { HC_FUNCTIONS } from "../../src/cells/call-function";
import { OTHER_PROGRAMS, PUBLISHED, RECOMPUTED } from "../../test/cases";
import { deviation, ourValue, type Case } from "../../test/cases/case";
import { LIMITS } from "../../test/cases/limits";
import { FROZEN_FRICTION } from "../../test/cases/networks";
import { BEVEL_MISSES } from "../../test/cases/pipe-flow-expert";
import { markdownTable } from "../reference/markdown";
import { KNOWN_DEVIATIONS, UNNOTICED, UNVERIFIED } from "./remarks";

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

const largestDeviation = (cases: Case[]): number =>
  Math.max(...cases.map((item) => Math.abs(deviation(item, ourValue(item)))));

function sweepTable(): string {
  const rows = OTHER_PROGRAMS.map((cases) => {
    const [{ call, quantity, source }] = cases;
    return [call, quantity, source, String(cases.length), shownDeviation(largestDeviation(cases))];
  });
  return markdownTable([["Function", "Quantity", "Program", "Cases", "Largest deviation"], ...rows]);
}

function recomputedTable(): string {
  const rows = RECOMPUTED.map((cases) => {
    const [{ call, source, tolerance }] = cases;
    const outputs = [...new Set(cases.map(({ quantity }) => quantity))].join(", ");
    // What is left below the tolerance is the rounding of the printed values.
    const worst = largestDeviation(cases);
    return [call, source, outputs, String(cases.length), worst < tolerance ? `< ${tolerance}` : shownDeviation(worst)];
  });
  return markdownTable([["Function", "Cases", "Quantities", "Values", "Largest deviation"], ...rows]);
}

function coverageTable(): string {
  const kinds = [PUBLISHED, OTHER_PROGRAMS.flat(), RECOMPUTED.flat()];
  const counts = (id: string): string[] =>
    kinds.map((cases) => String(cases.filter(({ call }) => call === id).length || "–"));
  return markdownTable([
    ["Function", "Published", "Other programs", "Recomputed"],
    ...[...HC_FUNCTIONS.keys()].sort().map((id) => [id, ...counts(id)]),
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
    "This operating point was published with a parabola through the curve's points, and with f held at its value for 1 cfs. HC takes f at the true flow:",
    caseTable(FROZEN_FRICTION, "Published"),
    "## Published values",
    ...byFunction(PUBLISHED, "Published"),
    "## Other programs",
    "`tools/verification/reference_values.py` takes these values over each correlation's range, and `test/cases/other-programs.json` holds every one.",
    sweepTable(),
    "## Our own recomputations",
    "`tools/verification/recompute.py` is this project's own second implementation of the same equations, in Python. It shares no code with HC, and solves Colebrook's equation and every inverse by bisection. It catches a slip in the code, and would not catch a wrong equation. `test/cases/recomputed.json` holds every value.",
    recomputedTable(),
    "## Limits",
    `\`test/cases/limits.ts\` has ${LIMITS.length} cases for the warnings, the refusals, the liquids' ranges and the pipe sizes that do not exist. They lie on, just inside and just outside the limits, each names who sets its limit, and the tests run them through the library.`,
    "## What the cases would notice",
    "`npm run mutate` changes each number in the models' source in turn, by 1 % or from 0 to 0.01, and lists those that no value or limit on this page notices. It leaves out the solvers and the code that runs a model, and it changes no operator.",
    UNNOTICED,
  ].join("\n\n")}\n`;
