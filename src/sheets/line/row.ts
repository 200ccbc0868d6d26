// One row of a line on a portable sheet: its component's steps, and then those of the line's balance.
import { takesReverseFlow } from "../../hydraulics/components/component";
import { JET_BALANCE, ROW_BALANCE } from "../../hydraulics/line/balance";
import {
  endVelocity,
  NOT_GIVEN_TO_ROWS,
  segmentNames,
  segmentRules,
  type Segment,
} from "../../hydraulics/line/segment";
import type { Station } from "../../hydraulics/line/series";
import { forwardFlow } from "../../hydraulics/model/quantities";
import { warningsOfRow } from "../../hydraulics/wording/remarks";
import { domainFaults, everyFault, failureOf, firstFault, ruleFaults } from "../formulas/checks";
import type { Context } from "../layout/context";
import { passes, stepRows, unphysical } from "../layout/steps";
import { handedOn, type RowCells } from "../layout/table-rows";

/** The cells of the whole line that each row reads. */
export interface LineCells {
  addresses: Record<string, string>;
  inputCheck: string;
}

export interface WorkedRow extends RowCells {
  segment: Segment;
  /** The cells of its balance's inputs and steps. */
  balance: Record<string, string>;
  check: string;
}

const MEASURES = ["dH", "Wh", "G", "dPstatic"];

export function workedRow(
  context: Context,
  line: LineCells,
  cells: RowCells,
  station: Station,
  earlier: WorkedRow[],
): WorkedRow {
  const { page, outcome } = context;
  const { segment, inputs } = station;
  const { model } = segment;
  const { Q, rho, nu, p1, pv } = line.addresses;
  const before = earlier.at(-1);
  const oneWay = takesReverseFlow(model) ? [] : domainFaults({ ...forwardFlow, name: "Q" }, Q).slice(1);
  const inputCheck = page.statement("Input check", {
    formula: firstFault([failureOf(line.inputCheck), ...cells.faults, ...oneWay]),
    style: "check",
  });

  const notGiven = Object.fromEntries(Object.entries(NOT_GIVEN_TO_ROWS).map(([name, value]) => [name, String(value)]));
  const omitted = [...MEASURES, ...model.outputs.filter(({ needs }) => needs).map(({ name }) => name)];
  const given = { ...cells.addresses, Q, rho, nu, ...notGiven };
  const item = stepRows(context, { model, inputs, addresses: given, when: passes(inputCheck) }, omitted);
  const beyond = unphysical(model, item);

  const velocityAt = (end: "inlet" | "outlet"): string => item.steps[endVelocity(model, end) ?? ""] ?? "0";
  const balance: Record<string, string> = {
    ...{
      Q,
      rho,
      p1,
      pv,
      n: cells.addresses.n,
      dz: cells.addresses.dz,
      dPitem: item.steps.dP,
      Vjet: item.steps[model.jet ?? ""],
    },
    ...{ dPbefore: before?.balance.dPsum ?? "0", zBefore: before?.balance.z ?? "0" },
    ...{ Vin: before?.balance.Vin ?? velocityAt("inlet"), Vout: velocityAt("outlet") },
  };
  const when = `AND(NOT(${beyond.when}),ISNUMBER(${balance.dPbefore}))`;
  const pressureFaults = [ROW_BALANCE, ...(model.jet ? [JET_BALANCE] : [])].map((part) => {
    const written = stepRows(context, { model: part, inputs: station.balance, addresses: balance, when });
    Object.assign(balance, written.steps);
    return ruleFaults(part.validity, part, written);
  });

  const own = { inputs: { ...cells.addresses, ...(before && { dBefore: handedOn(before) }) }, steps: {} };
  const warnings = everyFault([
    ...ruleFaults(segmentRules(segment, before?.segment), segmentNames(segment), own),
    ...ruleFaults(model.validity, model, item),
    ...pressureFaults.reverse().flat(),
  ]);
  const check = page.statement(
    "Check of this row",
    { formula: firstFault([failureOf(inputCheck), beyond], warnings), style: "check" },
    warningsOfRow(outcome.warnings, segment.place).length + 1,
  );
  return { ...cells, segment, balance, check };
}
