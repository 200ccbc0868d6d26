// Portable sheets with changed inputs, and what the add-in gives for each. Any engine can be held to these.
import STEPS from "../../src/generated/steps.json";
import { HydraulicsError } from "../../src/hydraulics";
import { COMPONENTS } from "../../src/hydraulics/components/all";
import { takesReverseFlow } from "../../src/hydraulics/components/component";
import { componentRow } from "../../src/hydraulics/line/row-names";
import { applies, isNumeric } from "../../src/hydraulics/model/parameters";
import { valueOf } from "../../src/hydraulics/model/subject";
import { teeJoin } from "../../src/hydraulics/tees/tee-join";
import { teeSplit } from "../../src/hydraulics/tees/tee-split";
import { valveKv } from "../../src/hydraulics/valves/valve-kv";
import { checkText } from "../../src/hydraulics/wording/remarks";
import { symbolOf } from "../../src/hydraulics/wording/symbols";
import { exampleJob } from "../../src/jobs/examples";
import { tryOutcome } from "../../src/jobs/outcome";
import { calcSheet } from "../../src/sheets/calc-sheet";
import { COLUMN } from "../../src/sheets/layout/page";
import { scalesIn, unitIn } from "../../src/units/kinds";
import { fromSI } from "../../src/units/unit";
import { jobOf, SPECIAL_FORMULAS, withRows } from "../support/jobs";
import { branchCases } from "../support/model-cases";
import { near } from "../support/near";

const SYSTEM = "US";
export const sheetOf = (job, form = "portable") => calcSheet(job, { form, system: SYSTEM, titleBlock: {} });

const sectionStart = (sheet, title) =>
  sheet.rows.findIndex(([first]) => first?.value?.startsWith?.(title) && /heading/.test(first.style));
const rowWith = (sheet, from, column, text) =>
  sheet.rows.findIndex((row, i) => i > from && row[column]?.value === text);

/** An option that is blank stands below the printed part, where its label says which row of a table it belongs to. */
export function inputRow(sheet, section, name) {
  const isIt = (row) =>
    row[COLUMN.symbol]?.value === symbolOf(name) && ["input", "entry"].includes(row[COLUMN.value]?.style);
  const prefix = section.startsWith("Row") ? section : "";
  const blank = sheet.rows.findIndex(
    (row, i) => i >= sheet.printedRows && isIt(row) && row[0].value.startsWith(prefix),
  );
  return blank >= 0 ? blank : sheet.rows.findIndex((row, i) => i > sectionStart(sheet, section) && isIt(row));
}

/** The same sheet, as if someone had typed into one of its input cells. */
export function typedInto(sheet, section, name, value) {
  const row = inputRow(sheet, section, name);
  expect(row).toBeGreaterThan(0);
  return {
    ...sheet,
    rows: sheet.rows.with(row, sheet.rows[row].with(COLUMN.value, { ...sheet.rows[row][COLUMN.value], value })),
  };
}

const withProperties = (job) => ({
  ...job,
  fluid: {
    id: "",
    givesExtras: false,
    fields: { rho: { text: "62", unit: "lb/ft³" }, nu: { text: "1", unit: "cSt" } },
  },
});

/** Makes the same change to a sheet and to its job. `value` is SI. */
function change({ sheet, job }, section, parameter, value, row) {
  const unit = isNumeric(parameter) && unitIn(SYSTEM, parameter.kind);
  const typed = unit ? (value === 0 && parameter.optional ? undefined : fromSI(value, unit, NaN)) : value;
  // The decimals say that a whole number of inches is no pipe size.
  const field = {
    [parameter.name]: {
      text: String(typed ?? "") + (Number.isInteger(typed) && unit.label === "in" ? ".0" : ""),
      unit: unit ? unit.label : "",
    },
  };
  const changed =
    row !== undefined
      ? withRows(
          job,
          job.tables.table.with(row, {
            ...job.tables.table[row],
            fields: { ...job.tables.table[row].fields, ...field },
          }),
        )
      : ["rho", "nu"].includes(parameter.name)
        ? { fluid: { ...job.fluid, fields: { ...job.fluid.fields, ...field } } }
        : { fields: { ...job.fields, ...field } };
  return { sheet: typedInto(sheet, section, parameter.name, typed), job: { ...job, ...changed } };
}

const start = (job) => ({ job, sheet: sheetOf(job) });

function componentScenarios(model) {
  const first = start(withProperties(exampleJob(model.id, SYSTEM)));
  const changed = branchCases(model, STEPS[model.id]).map((inputs) =>
    model.parameters.reduce((sofar, item) => change(sofar, "Inputs", item, inputs[item.name]), first),
  );
  return [start(exampleJob(model.id, SYSTEM)), ...changed];
}

/** A line with a row of every component, and then with changes that bring out each of its warnings. */
function lineScenarios() {
  const rows = COMPONENTS.map(({ id, guide }) => {
    const fields = Object.entries(exampleJob(id, SYSTEM).fields).filter(
      ([name]) => !["Q", "p1", "type"].includes(name),
    );
    return { type: componentRow(id, guide.example).id, tag: "", fields: Object.fromEntries(fields) };
  });
  const all = start(withProperties(withRows(exampleJob("LINE", SYSTEM), rows)));
  const both = start(
    withRows(
      all.job,
      rows.filter(({ type }) => takesReverseFlow(componentRow(type).model)),
    ),
  );
  const [Q, p1, pv] = [
    ["Q", "flow"],
    ["p1", "pressure"],
    ["pv", "pressure"],
  ].map(([name, kind]) => ({ name, kind, optional: name !== "Q" }));
  const inRow = (from, id, name, value) => {
    const index = from.job.tables.table.findIndex(({ type }) => type === id);
    return change(
      from,
      `Row ${index + 1}:`,
      componentRow(id).parameters.find((item) => item.name === name),
      value,
      index,
    );
  };
  const lowPressure = change(change(both, "Inputs", p1, 3e4), "Inputs", pv, 2e4);
  return [
    all,
    ...[0, 1e-4, -0.005].map((flow) => change(all, "Inputs", Q, flow)),
    change(all, "Inputs", p1, 0),
    inRow(inRow(all, "CONTRACTION_SHARP", "n", 2), "CONTRACTION_SHARP", "dz", 3),
    inRow(all, "PIPE", "roughness", 0),
    inRow(all, "ORIFICE_THICK", "t", 0.1),
    inRow(all, "PIPE", "n", 1.5),
    inRow(all, "ORIFICE_ISO", "d0", 0.1),
    inRow(inRow(lowPressure, "ORIFICE_ISO", "n", 2), "ORIFICE_ISO", "dz", 1),
    inRow(
      inRow(change(change(lowPressure, "Inputs", p1, 2.1e4), "Inputs", Q, -0.005), "ORIFICE_CRANE", "dz", 9),
      "ORIFICE_ISO",
      "n",
      2,
    ),
  ];
}

/** A curve is read anew on each of its stretches, and a duty follows its flow. */
function pumpScenarios() {
  const [curve, duty, point] = ["PUMP", "PUMP_DUTY", "PUMP_FLOW"].map((id) => start(exampleJob(id, SYSTEM)));
  const Q = { name: "Q", kind: "flow" };
  return [
    point,
    ...[0.004, 0.013, 0.03].flatMap((flow) => [curve, duty].map((first) => change(first, "Inputs", Q, flow))),
    change(curve, "Inputs", { name: "speed", kind: "speed" }, 1.3),
  ];
}

/** Each side of choking, thin and thick, and each kind of meter, gas and flow. */
export const GAS_FORMULAS = [
  '=HC.GAS_METER("4000 kg/h", "65 mm", "DN100 sch 40", "flange", "steam", "10 barg", "sat")',
  '=HC.GAS_METER("900 Nm3/h", "40 mm", "DN80 sch 40", "venturi machined", "methane 90 %, ethane 10 %", "4 barg", 15)',
  '=HC.GAS_METER_FLOW("200 mbar", "tap", "60 mm", "DN80 sch 40", "cone", "air", "4 barg", 15)',
  '=HC.GAS_METER_BORE("300 m3/h", "100 mbar", "loss", "DN80 sch 40", "wedge", "CO2", "4 barg", 15)',
  '=HC.GAS_ORIFICE(0.05, "10 mm", "DN50 sch 40", "20 mm", "air", "9 barg", 20)',
  '=HC.GAS_ORIFICE_FLOW("10 mm", "DN50 sch 40", "3 mm", "air", "9 barg", 20, "atm")',
  '=HC.GAS_ORIFICE_BORE("20 Nm3/h", "DN25 sch 40", "3 mm", "nitrogen", "7 barg", 20, "0.1 barg")',
  '=HC.GAS_PIPE("100 SCFM", "1 in sch 40", "75 ft", "steel", "air", "65 psig", "110 °F")',
  '=HC.GAS_PIPE_FLOW("DN50 sch 40", "10 m", "steel", "steam", "170 psia", "sat", "atm", , 2)',
  '=HC.GAS_VALVE_KV("3800 Nm3/h", "M 44.01, Z 0.988, kappa 1.3", 680000, 160, 310000, 0.6, , 0.05, 0.08, 0.1)',
  '=HC.GAS_VALVE_KV(1, "air", "9 barg", 20, "atm", 0.3)',
];

export const SCENARIOS = [
  ...COMPONENTS.map((model) => [model.id, () => componentScenarios(model)]),
  ["LINE", lineScenarios],
  ...[teeJoin, teeSplit, valveKv].map(({ model }) => [model.id, () => componentScenarios(model)]),
  ["pumps", pumpScenarios],
  ["gases", () => GAS_FORMULAS.map(jobOf).map(start)],
  ["solvers, liquids and odd units", () => SPECIAL_FORMULAS.map(jobOf).map(start)],
];

/** Engines write numbers into text each in their own way, and a sheet has its own order of warnings. */
export const plainCheck = (text) =>
  text
    .replace(/(?<== |from |to |of |above |below )-?[\d.]+(e[+-]?\d+)?/gi, (number) => Number(number).toPrecision(5))
    .split(" | ")
    .sort();

/** `valueAt(row, column)` reads the recalculated sheet. */
export function expectAgreement({ sheet, job }, valueAt, live = false) {
  const outcome = tryOutcome(job);
  const results = sectionStart(sheet, "Results");
  const check = valueAt(rowWith(sheet, results, COLUMN.label, "Validity check"), COLUMN.symbol);
  if (outcome instanceof HydraulicsError) {
    expect(check).toMatch(new RegExp(`\\b${outcome.input ?? "physical"}\\b|^${outcome.message.replace(/\W/g, ".")}$`));
    expect(valueAt(rowWith(sheet, results, COLUMN.symbol, "ΔP"), COLUMN.value)).toBe("");
    return;
  }
  const { subject, inputs, values, warnings } = outcome;
  expect(plainCheck(check)).toEqual(plainCheck(checkText(warnings, scalesIn(SYSTEM))));
  const isShown = (item) => (subject.picker ? item.main : !outcome.solution.stations || applies(item, inputs));
  // A pump's curve and a gas's state are rounded to 14 digits, so that they show as they were typed.
  const tolerance = outcome.solution.curve || subject.state ? 1e-10 : 1e-12;
  for (const output of subject.outputs.filter(isShown)) {
    const isPreset = subject.state?.properties.includes(output.name) || subject.iterated?.name === output.name;
    const row = rowWith(
      sheet,
      subject.headline.includes(output.name) ? results : isPreset ? 0 : sectionStart(sheet, "Calculation"),
      COLUMN.symbol,
      symbolOf(output.name),
    );

    const value = valueOf(output.name, { inputs, values });
    const shown = (unit) =>
      !applies(output, inputs) ? "" : Number.isFinite(value) ? near(fromSI(value, unit, NaN), tolerance) : "n/a";
    expect([output.name, valueAt(row, COLUMN.si), valueAt(row, COLUMN.value)]).toEqual([
      output.name,
      shown(unitIn("SI", output.kind)),
      shown(unitIn(SYSTEM, output.kind)),
    ]);
  }
  for (const [i, plate] of (live ? [] : (outcome.solution.plates ?? [])).entries()) {
    const from = sectionStart(sheet, `Plate ${i + 1}`);
    const cells = ["pOut", "sigmaLimit"].map((name) =>
      valueAt(rowWith(sheet, from, COLUMN.symbol, symbolOf(name)), COLUMN.si),
    );
    expect(cells).toEqual([near(plate.pOut, 1e-9), near(plate.sigmaLimit, 1e-9)]);
  }
  const stations = outcome.solution.stations?.();
  if (stations && !(live && outcome.solution.sides)) {
    const losses = stations.map(({ segment }) =>
      valueAt(
        rowWith(sheet, sectionStart(sheet, `Row ${segment.place.number}:`), COLUMN.label, "Loss of this row"),
        COLUMN.si,
      ),
    );
    expect(losses).toEqual(stations.map(({ balance }) => near(balance.dProw)));
  }
  if (subject.state && !live) {
    const residual = sheet.rows.findIndex(([first]) => first?.value?.endsWith?.(", off G"));
    if (subject.outputs.some(({ name }) => name === "Gpass")) expect(valueAt(residual, COLUMN.si)).toEqual(near(0));
  } else if (job.goal && !live) {
    const miss = sheet.rows.findIndex(([first]) => first?.value?.endsWith("less its target"));
    expect(Math.abs(valueAt(miss, COLUMN.si))).toBeLessThan(1e-10 * Math.abs(inputs.target ?? inputs.dP));
  }
}
