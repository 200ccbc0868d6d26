// What any declaration gets from the cells: here one with a plain table, a report, and no fluid.
import { functionOf } from "../../src/cells/cell-function";
import { toCellError } from "../../src/cells/values";
import { SUBJECTS } from "../../src/hydraulics/catalogue";
import { HydraulicsError, orRefusal } from "../../src/hydraulics/model/errors";
import { toList } from "../../src/hydraulics/model/parameters";
import { flow, input, main, optional, output } from "../../src/hydraulics/model/quantities";
import { refuse, warn } from "../../src/hydraulics/model/rules";
import { calculation, subject } from "../../src/hydraulics/model/subject";
import { amount, say } from "../../src/hydraulics/wording/message";
import { exampleJob } from "../../src/jobs/examples";
import { subjectOf } from "../../src/jobs/job";
import { outcomeOf } from "../../src/jobs/outcome";
import { error } from "../support/cells";
import { near } from "../support/near";

const STEPS_TABLE = {
  label: "Steps",
  kind: "table",
  description: "A flow and a length for each step.",
  columns: toList({ Q: flow, L: optional(input("Length", "length")) }),
  mostRows: 3,
  example: [],
};

const declared = subject({
  id: "TRIAL",
  title: "Trial",
  method: "A sum",
  guide: { group: "Bends", summary: "", use: "", example: {}, assumptions: [] },
  inputs: { Q: flow, steps: STEPS_TABLE },
  outputs: { Qsum: main(output("Sum of flows", "flow")) },
  reports: [
    {
      name: "kept",
      title: "Steps above Q",
      columns: [
        { name: "Q", title: "Flow", kind: "flow" },
        { name: "check", title: "Check", kind: "check" },
      ],
    },
  ],
  calculator: ({ steps }) => ({
    cost: 1,
    run: (inputs) => ({
      inputs,
      values: { Qsum: steps.reduce((sum, row) => sum + row.inputs.Q, inputs.Q) },
      warnings: () => [
        { code: "last", weight: "note", reason: say`it carries ${amount("flow", 1)}`, row: steps.at(-1).place },
      ],
      report: () =>
        steps.filter((row) => row.inputs.Q > inputs.Q).map((row) => ({ cells: row.inputs, about: [row.place] })),
    }),
  }),
});

const TABLE = [
  ["Q [L/s]", "remark"],
  [1, "a"],
  [0, 0],
  ["18 m3/h", "b"],
];

function call(Q, table, asked = null) {
  const result = orRefusal(() => functionOf(declared).call([[[Q]], table, [[asked]]]));
  return result instanceof HydraulicsError ? [[toCellError(result)]] : result;
}

test("a plain table is read with its units, and a warning keeps its row", () => {
  expect(call(0.002, TABLE)).toEqual([[near(0.008)]]);
  expect(call(0.002, TABLE, "check")).toEqual([['steps, row 3: it carries 1 m³/s | column "remark" was passed over']]);
});

test("a report's length is a result, and each row has its own check", () => {
  const header = ["Flow [m³/h]", "Check"];
  expect(call(0.002, TABLE, "kept metric")).toEqual([header, [near(18), "it carries 3600 m³/h"]]);
  expect(call(0, TABLE, "kept metric")).toEqual([header, [near(3.6), "OK"], [near(18), "it carries 3600 m³/h"]]);
});

test.each([
  ["0.5 kg/s", TABLE, null, /^Q is "0.5 kg\/s": kg\/s needs a density/],
  [0, [["Q [kg/h]"], [5]], null, /^steps, row 1: Q is 5: kg\/h needs a density/],
  [0, TABLE, "Qsum t/h", /t\/h needs a density/],
])("with no density, a mass flow is refused and never read as a volume: %j, %j, %j", (Q, table, asked, message) => {
  expect(call(Q, table, asked)).toEqual([[error(message)]]);
});

test.each([
  [[["flow"], [1]], /steps has no header row: it needs the columns "Q"/],
  [[["Q"], [1], [1], [1], [1]], /steps has 4 rows, and the limit is 3/],
])("a faulty table is named: %j", (table, message) => {
  expect(call(0, table)).toEqual([[error(message)]]);
});

test("a subject of equations alone has its refusals and its warnings applied", () => {
  const surge = calculation({
    ...{ id: "SURGE", title: "", method: "", guide: declared.guide },
    inputs: { V: input("Velocity", "velocity") },
    outputs: { dP: output("Rise", "pressureDifference") },
    compute: ({ V }) => ({ dP: 1e6 * V }),
    refusals: [refuse("too fast", ["V", ">", 100])],
    validity: [warn("high", "too high", ["dP", ">", 5e6])],
  });
  expect(
    functionOf(surge)
      .call([[[1], [6], [200]], [["check"]]])
      .flat(),
  ).toEqual(["OK", expect.stringMatching(/too high$/), expect.stringMatching(/too fast$/)]);
});

test("an unknown id is an error, and is taken for no other subject", () => {
  expect(() => subjectOf({ subject: "PUMP_CURVE" })).toThrow(/no calculation PUMP_CURVE/);
});

test.each(SUBJECTS.map((item) => [item.id, item]))("%s leaves its inputs as they are", (id, item) => {
  const { tables, inputs, values } = outcomeOf(exampleJob(id, "SI"));
  const given = Object.freeze(Object.fromEntries(item.parameters.map(({ name }) => [name, inputs[name]])));
  expect(item.calculator(tables, given).run(given).values).toEqual(values);
});
