// What a subject's equations take as inputs although the add-in works it out: a fluid's properties, and a value that takes iteration.
import { literal } from "../../formula/write";
import { ICE_POINT } from "../../hydraulics/constants";
import { isNumeric, type NumberParameter, type Output } from "../../hydraulics/model/parameters";
import { input } from "../../hydraulics/model/quantities";
import { hasEquations, outputOf } from "../../hydraulics/model/subject";
import { remarkText } from "../../hydraulics/wording/remarks";
import { stated, words, type Fault } from "../formulas/checks";
import type { Addresses } from "../formulas/expression";
import type { Context } from "./context";
import { InputRows } from "./inputs";
import { COLUMN, text } from "./page";
import { stepFormulas } from "./steps";

/** Properties count as those of a state while its pressure and absolute temperature stay within this part of it. */
const STATE_TOLERANCE = 0.01;
/** An iterated value counts as right while its equation is met within this part. */
const RESIDUAL_TOLERANCE = 1e-4;

const asParameter = ({ name, label, kind }: Output): NumberParameter => ({
  name,
  ...input(label, kind, kind === "pressureDifference" ? "nonNegative" : "positive"),
});

/** On a live sheet `valueNamed` reads an output of the call. */
export function stateRows(context: Context, rows: InputRows, valueNamed?: (name: string) => string): void {
  const { subject, outcome } = context;
  if (!subject.state || !hasEquations(subject)) return;
  for (const name of subject.state.properties) {
    const output = outputOf(subject, name) as Output;
    const now = outcome.inputs[name] as number;
    if (valueNamed) rows.addresses[name] = context.page.value(output, { formula: valueNamed(name), now });
    else rows.preset(asParameter(output), now, "By HC, for the state as it was given");
  }
  // A unit may convert through the density, whose own row comes later.
  rows.addresses.rho = valueNamed?.("rho") ?? stepFormulas({ model: subject, addresses: rows.addresses }, "rho").rho;
}

/** Where it is the job's target, that cell serves. */
export function iteratedRow(
  { page, subject, job, outcome }: Context,
  rows: InputRows,
  valueNamed?: (name: string) => string,
): void {
  const output = subject.iterated && outputOf(subject, subject.iterated.name);
  if (!output) return;
  const now = outcome.inputs[output.name] as number;
  if (job.goal?.output === output.name) rows.addresses[output.name] = rows.addresses.target;
  else if (valueNamed) rows.addresses[output.name] = page.value(output, { formula: valueNamed(output.name), now });
  else rows.preset(asParameter(output), now, "Found by HC, by iteration");
}

/** Writes the row to Goal Seek, and gives the fault of an iterated value that is no longer right. */
export function residualFaults({ page, subject, job, scales }: Context, { inputs, steps }: Addresses): Fault[] {
  if (!subject.iterated) return [];
  const { name, gives, needs } = subject.iterated;
  const { kind, label } = outputOf(subject, gives) as Output;
  const [given, needed, by, address] = [
    steps[gives],
    inputs[needs],
    job.goal?.unknown ?? name,
    page.address(COLUMN.si),
  ];
  const formula = `IF(ISNUMBER(${given}),ROUND(100*(${given}-${needed})/MAX(${needed},1E-12),6),NA())`;
  page.value(
    { name: "", label: `${label}, off ${needs}`, kind: "percent" },
    { formula, now: 0, remark: text(`After a change, Goal Seek ${address} to 0 by ${by}`, "note") },
  );
  const says = words(
    `the results no longer hold: this ${name} drives `,
    ...stated(given, kind, scales),
    `, and not ${needs} = `,
    ...stated(needed, kind, scales),
    `. Goal Seek ${address} to 0 by ${by}`,
  );
  return [{ when: `ABS(${address})>${100 * RESIDUAL_TOLERANCE}`, says }];
}

/** What the add-in said of the state, and that the properties are stale once it has moved and they have not. */
export function stateFaults({ subject, outcome, scales }: Context, { addresses, unchanged }: InputRows): Fault[] {
  const { state, parameters } = subject;
  if (!state) return [];
  const moved = parameters
    .filter(isNumeric)
    .filter(({ name }) => state.inputs.includes(name))
    .map(({ name, kind }) => {
      const now = outcome.inputs[name] as number;
      return `ABS(${addresses[name]}-(${literal(now)}))>${literal(STATE_TOLERANCE * (kind === "temperature" ? now + ICE_POINT : now))}`;
    });
  const stale = `the state has changed, but the fluid's properties are still those of the first: type in the new ones`;
  return [
    { when: `AND(OR(${moved}),${unchanged[state.properties[0]]})`, says: words(stale) },
    ...outcome.warnings
      .filter(({ code }) => state.warningCodes.includes(code))
      .map((warning) => ({ when: "TRUE", says: words(remarkText(warning, scales)) })),
  ];
}
