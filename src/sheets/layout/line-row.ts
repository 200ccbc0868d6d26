// One row of a line on a sheet: its dimensions, and on a portable sheet its calculation and what it adds to the line.
import { literal } from "../../cells/formula/write";
import type { JobRow } from "../../cells/job/job";
import { rowParameters } from "../../cells/job/line-rows";
import { g } from "../../hydraulics/constants";
import {
  jointFault,
  REPEATED_STEP,
  RISE_OF_ROW,
  SAME_DIAMETER,
  UNCOUNTED_STEP,
  zeroNote,
} from "../../hydraulics/line/notes";
import { FLASHING, type RowResult } from "../../hydraulics/line/profile";
import type { Stage } from "../../hydraulics/line/stage";
import {
  domainFaults,
  everyFault,
  failureOf,
  firstFault,
  ruleFaults,
  stated,
  words,
  type Fault,
} from "../formulas/checks";
import { isNumeric, type NumberParameter } from "../../hydraulics/model/calculator";
import type { Kind } from "../../hydraulics/model/kinds";
import type { Context } from "./context";
import { InputRows } from "./inputs";
import { gated, stepRows, unphysical } from "./steps";

/** The cells of the whole line that each row reads. */
export interface LineCells {
  places: Record<string, string>;
  gate: string;
}

export interface RowCells {
  stage: Stage;
  /** The SI cells of its dimensions, n and dz. */
  places: Record<string, string>;
  faults: Fault[];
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

const inletOf = ({ stage, places }: RowCells): string => places[stage.model.ends[0]];
const outletOf = ({ stage, places }: RowCells): string => places[stage.model.ends[1]];

export function dimensionRows(context: Context, stage: Stage, { fields }: JobRow, before?: RowCells): RowCells {
  const { model, inherited, inputs } = stage;
  const rows = new InputRows(context, {}, false);
  for (const parameter of rowParameters(model)) {
    const { name } = parameter;
    if (!inherited.includes(name)) rows.typed(parameter, fields[name]);
    else if (name === model.ends[0])
      rows.calculated(
        parameter as NumberParameter,
        outletOf(before as RowCells),
        inputs[name] as number,
        "From the row before",
      );
    else
      rows.calculated(parameter as NumberParameter, rows.places[model.ends[0]], inputs[name] as number, "As upstream");
  }
  const { n } = rows.places;
  return {
    stage,
    places: rows.places,
    faults: [...rows.faults, { when: `${n}<>INT(${n})`, says: literal("n must be a whole number") }],
  };
}

function noteFaults(row: RowCells, before?: RowCells): Fault[] {
  const { stage, places } = row;
  const differ = (a: string, b: string): string => `ABS(${a}/${b}-1)>${SAME_DIAMETER}`;
  const joint = before && jointFault(before.stage, stage);
  const faults: Fault[] = joint ? [{ when: "1=1", says: literal(joint) }] : [];
  if (before && before.stage.model.vessel !== "outlet" && !stage.inherited.includes(stage.model.ends[0])) {
    const [from, to] = [outletOf(before), inletOf(row)];
    faults.push({
      when: differ(to, from),
      says: words(
        "the pipe goes from ",
        stated(from, "diameter"),
        " to ",
        stated(to, "diameter"),
        `: ${UNCOUNTED_STEP}`,
      ),
    });
  }
  if (inletOf(row) !== outletOf(row))
    faults.push({ when: `AND(${places.n}>1,${differ(inletOf(row), outletOf(row))})`, says: literal(REPEATED_STEP) });
  faults.push({ when: `AND(${places.n}>1,${places.dz}<>0)`, says: literal(RISE_OF_ROW) });
  for (const { name, zeroMeans } of stage.model.parameters.filter(isNumeric)) {
    if (zeroMeans) faults.push({ when: `${places[name]}=0`, says: literal(zeroNote(name, zeroMeans)) });
  }
  return faults;
}

const flashing = (where: string, pressure: string, { p1, pv }: LineCells["places"]): Fault => ({
  when: `AND(${p1}>0,${pressure}<=${pv})`,
  says: words(
    `${where} = `,
    stated(pressure, "pressure"),
    " is not above pv = ",
    stated(pv, "pressure"),
    `: ${FLASHING}`,
  ),
});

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
