// One row of a line on a portable sheet: its calculation, and what it adds to the line.
import { g } from "../../hydraulics/constants";
import type { RowResult } from "../../hydraulics/line/profile";
import type { Kind } from "../../hydraulics/model/kinds";
import { domainFaults, everyFault, failureOf, firstFault, ruleFaults, type Fault } from "../formulas/checks";
import type { Context } from "./context";
import { inletOf, outletOf, type RowCells } from "./line-dimensions";
import { flashing, noteFaults } from "./line-faults";
import { gated, stepRows, unphysical } from "./steps";

/** The cells of the whole line that each row reads. */
export interface LineCells {
  places: Record<string, string>;
  gate: string;
}

/** The cells that a portable row hands on. */
export interface RowTotals extends RowCells {
  loss: string;
  lossSoFar: string;
  riseSoFar: string;
  staticSoFar: string;
  check: string;
  /** The value of `lossSoFar`, Pa. */
  lossNow: number;
}

/** ρV²/2 in a pipe, or 0 in a vessel. */
function velocityPressure(row: RowCells, end: "inlet" | "outlet", { Q, rho }: LineCells["places"]): string {
  return row.stage.model.vessel === end
    ? "0"
    : `${rho}*(${Q}/(PI()*${(end === "inlet" ? inletOf : outletOf)(row)}^2/4))^2/2`;
}

export function calculationRows(
  context: Context,
  line: LineCells,
  row: RowCells,
  now: RowResult,
  earlier: RowTotals[],
): RowTotals {
  const { page, outcome } = context;
  const { model, inputs } = row.stage;
  const { Q, rho, nu, p1 } = line.places;
  const before = earlier.at(-1);
  // The line looks for cavitation itself, so a row's own p1, pv and dz are not given.
  const own = { ...row.places, Q, rho, nu, p1: "0", pv: "0", dz: "0" };
  const refusals = ruleFaults(model.refusals, model, { inputs: own, steps: {} });
  const oneWay = domainFaults(model.parameters[0], Q).slice(1);
  const gate = page.statement("Input check", {
    formula: firstFault([failureOf(line.gate), ...row.faults, ...oneWay, ...refusals]),
    style: "check",
  });
  const omitted = model.outputs.filter(({ derive, needs }) => derive || needs).map(({ name }) => name);
  const places = stepRows(context, { model, inputs, places: own, gate }, [...omitted, "dPstatic"]);
  const beyond = unphysical(places);

  const total = (label: string, kind: Kind, formula: string, value: number): string =>
    page.value({ name: "", label, kind }, { formula: gated(gate, formula), now: value });
  const plus = (sofar: string | undefined, term: string): string =>
    sofar ? `IF(AND(ISNUMBER(${sofar}),ISNUMBER(${term})),${sofar}+${term},"")` : term;
  const { dP } = places.steps;
  const loss = total(
    "Loss of this row",
    "pressureDifference",
    `IF(${beyond.when},"",MAX(${row.places.n},1)*${dP})`,
    now.dP,
  );
  const lossNow = (before?.lossNow ?? 0) + now.dP;
  const lossSoFar = total("Loss so far", "pressureDifference", plus(before?.lossSoFar, loss), lossNow);
  const riseSoFar = total("Rise so far", "length", plus(before?.riseSoFar, row.places.dz), 10);
  const [entering, leaving] = [velocityPressure(earlier[0] ?? row, "inlet", own), velocityPressure(row, "outlet", own)];
  const drop = `IF(ISNUMBER(${lossSoFar}),${lossSoFar}+${rho}*${g}*${riseSoFar}+${leaving}-${entering},"")`;
  const staticSoFar = total("Static pressure difference so far", "pressureDifference", drop, now.pressureChange);

  const pressure = (label: string, change: string): string =>
    total(
      label,
      "pressure",
      `IF(AND(${p1}>0,ISNUMBER(${staticSoFar})),${p1}-${staticSoFar}${change},"")`,
      (outcome.inputs.p1 as number) + now.pressureChange,
    );
  const cavitation: Fault[] = [];
  if (model.jet) {
    const feeding = `IF(${Q}>0,${dP},${loss}+${rho}*${g}*${row.places.dz}-${dP})`;
    const jet = pressure(
      "Vena contracta pressure, absolute",
      `+${leaving}+${feeding}-${rho}*${places.steps[model.jet]}^2/2`,
    );
    cavitation.push(flashing("the vena contracta pressure", jet, line.places));
  }
  cavitation.push(flashing("the outlet pressure", pressure("Outlet pressure, absolute", ""), line.places));

  const warnings = everyFault([
    ...noteFaults(row, before),
    ...ruleFaults(model.validity, model, places),
    ...cavitation,
  ]);
  const check = page.statement(
    "Check of this row",
    { formula: firstFault([failureOf(gate), beyond], warnings), style: "check" },
    now.warnings.length + 1,
  );
  return { ...row, loss, lossSoFar, riseSoFar, staticSoFar, check, lossNow };
}
